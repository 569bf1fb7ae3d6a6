package org.etcslog.decoder.internal.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.timeline.EventBlock;
import org.etcslog.decoder.internal.timeline.EventStates;
import org.jspecify.annotations.Nullable;

/** The columns that say what an event is. In an export, the event's fields follow the last. */
public enum EventColumn {
    FORMAT(Type.INTEGER),
    TIME(Type.TIME),
    RECORDED_TIME(Type.TIME),
    SOURCE(Type.WORD),
    OFFSET(Type.INTEGER),
    LINE(Type.INTEGER),
    KIND(Type.CONSTANT),
    NID_MESSAGE(Type.INTEGER),
    LEVEL(Type.CONSTANT),
    MODE(Type.CONSTANT),
    SPEED_KMH(Type.INTEGER),
    NID_C(Type.INTEGER),
    NID_BG(Type.INTEGER),
    DISTANCE_M(Type.METRES),
    DOUBT_OVER_M(Type.METRES),
    DOUBT_UNDER_M(Type.METRES),
    NID_ENGINE(Type.INTEGER),
    DRIVER_ID(Type.WORD),
    RBC_NID_C(Type.INTEGER),
    NID_RBC(Type.INTEGER),
    LABELS(Type.TEXTS),
    TEXT(Type.WORD),
    SUMMARY(Type.SUMMARY),
    NOTES(Type.TEXTS),
    HEX(Type.HEX);

    /** The first four have {@link #numbers}. */
    enum Type {
        INTEGER(ABSENT),
        /** In decimetres. */
        METRES(TrainHeader.NO_DISTANCE),
        TIME(Timeline.NO_TIME),
        /** An index of the {@link #constants}. */
        CONSTANT(ABSENT),
        /** A text that is likely to come again, as the same object. */
        WORD(ABSENT),
        TEXTS(ABSENT),
        SUMMARY(ABSENT),
        HEX(ABSENT);

        /** The number that stands for null. */
        final long absent;

        Type(long absent) {
            this.absent = absent;
        }
    }

    /** Raised when a column changes its meaning or goes; adding one does not raise it. */
    public static final int VERSION = 1;

    /** For Arrow and Parquet files. */
    public static final Map<String, String> METADATA = Map.of("etcslog.format", String.valueOf(VERSION));

    static final String FIELDS = "fields";

    private static final int ABSENT = Timeline.ABSENT;

    final Type type;

    EventColumn(Type type) {
        this.type = type;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The words of a column of constants; empty for any other. */
    public List<String> constants() {
        return switch (this) {
            case KIND -> Stream.of(Kind.values()).map(Kind::id).toList();
            case LEVEL -> Stream.of(Level.values()).map(Level::name).toList();
            case MODE -> Stream.of(Mode.values()).map(Mode::name).toList();
            default -> List.of();
        };
    }

    /** A number for each row. Those that the block does not hold as such are written into {@code room}. */
    long[] numbers(EventBlock block, long[] room) {
        EventStates states = block.states();
        return switch (this) {
            case FORMAT -> {
                Arrays.fill(room, VERSION);
                yield room;
            }
            case TIME -> states.time;
            case RECORDED_TIME -> states.recordedTime;
            case OFFSET, LINE -> places(block, this == OFFSET, room);
            case KIND -> states.kind;
            case NID_MESSAGE -> states.number;
            case LEVEL -> states.level;
            case MODE -> states.mode;
            case SPEED_KMH -> states.speed;
            case NID_C, NID_BG -> part(states.lrbg, block.size(), this == NID_C, room);
            case DISTANCE_M -> states.distance;
            case DOUBT_OVER_M -> states.doubtOver;
            case DOUBT_UNDER_M -> states.doubtUnder;
            case NID_ENGINE -> states.engine;
            case RBC_NID_C, NID_RBC -> part(states.rbc, block.size(), this == RBC_NID_C, room);
            case SOURCE, DRIVER_ID, LABELS, TEXT, SUMMARY, NOTES, HEX -> room;
        };
    }

    /** True only if all rows have the same cell. {@code numbers} are this column's. */
    boolean isConstant(EventBlock block, long[] numbers) {
        return switch (this) {
            case SOURCE -> block.hasOneSource();
            case DRIVER_ID -> block.hasOneDriver();
            case LABELS -> !block.mayHaveLabels();
            case TEXT -> !block.mayHaveText();
            case NOTES -> !block.mayHaveNotes();
            case SUMMARY, HEX -> false;
            default -> Arrays.equals(numbers, 0, block.size() - 1, numbers, 1, block.size());
        };
    }

    /** For a column of {@link Type#WORD}. */
    @Nullable
    String word(EventBlock block, int row) {
        return this == SOURCE ? block.source(row) : this == DRIVER_ID ? block.driverId(row) : block.text(row);
    }

    /** For a column of {@link Type#TEXTS}. */
    List<String> texts(EventBlock block, int row) {
        return this == LABELS ? block.labels(row) : block.notes(row);
    }

    private static long[] places(EventBlock block, boolean binary, long[] room) {
        for (int row = 0; row < block.size(); row++) {
            room[row] = block.binary(row) == binary ? block.states().place[row] : ABSENT;
        }
        return room;
    }

    private static long[] part(long[] both, int rows, boolean country, long[] room) {
        for (int row = 0; row < rows; row++) {
            int id = (int) both[row];
            room[row] = id == ABSENT ? ABSENT : country ? EtcsId.country(id) : EtcsId.number(id);
        }
        return room;
    }
}
