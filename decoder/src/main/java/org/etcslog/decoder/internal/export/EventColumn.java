package org.etcslog.decoder.internal.export;

import java.util.Locale;
import java.util.Map;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.jspecify.annotations.Nullable;

/** The columns that say what an event is. In an export, the event's fields follow the last. */
public enum EventColumn {
    FORMAT,
    TIME,
    RECORDED_TIME,
    SOURCE,
    OFFSET,
    LINE,
    KIND,
    NID_MESSAGE,
    LEVEL,
    MODE,
    SPEED_KMH,
    NID_C,
    NID_BG,
    DISTANCE_M,
    DOUBT_OVER_M,
    DOUBT_UNDER_M,
    NID_ENGINE,
    DRIVER_ID,
    RBC_NID_C,
    NID_RBC,
    LABELS,
    TEXT,
    SUMMARY,
    NOTES,
    HEX;

    /** Raised when a column changes its meaning or goes; adding one does not raise it. */
    public static final int VERSION = 1;

    /** For Arrow and Parquet files. */
    public static final Map<String, String> METADATA = Map.of("etcslog.format", String.valueOf(VERSION));

    static final String FIELDS = "fields";

    private static final int ABSENT = Timeline.ABSENT;
    private static final int IDENTITY_BITS = 14;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    void write(EventCursor event, CellSink cell) {
        TrainHeader header = event.header();
        switch (this) {
            case FORMAT -> cell.integer(VERSION);
            case TIME -> time(event.time(), cell);
            case RECORDED_TIME -> time(event.recordedTime(), cell);
            case SOURCE -> cell.word(event.source());
            case OFFSET -> integer(event.binary() ? event.place() : ABSENT, cell);
            case LINE -> integer(event.binary() ? ABSENT : event.place(), cell);
            case KIND -> cell.word(event.kind().id());
            case NID_MESSAGE -> integer(event.number(), cell);
            case LEVEL -> name(event.level(), cell);
            case MODE -> name(event.mode(), cell);
            case SPEED_KMH -> integer(event.speed(), cell);
            case NID_C -> integer(country(header == null ? ABSENT : header.lrbg()), cell);
            case NID_BG -> integer(identity(header == null ? ABSENT : header.lrbg()), cell);
            case DISTANCE_M -> metres(header == null ? TrainHeader.NO_DISTANCE : header.distance(), cell);
            case DOUBT_OVER_M -> metres(header == null ? TrainHeader.NO_DISTANCE : header.doubtOver(), cell);
            case DOUBT_UNDER_M -> metres(header == null ? TrainHeader.NO_DISTANCE : header.doubtUnder(), cell);
            case NID_ENGINE -> integer(event.engine(), cell);
            case DRIVER_ID -> word(event.driverId(), cell);
            case RBC_NID_C -> integer(country(event.rbc()), cell);
            case NID_RBC -> integer(identity(event.rbc()), cell);
            case LABELS -> cell.texts(event.labels());
            case TEXT -> word(event.text(), cell);
            case SUMMARY -> cell.text(event.summary());
            case NOTES -> cell.texts(event.notes());
            case HEX -> hex(event, cell);
        }
    }

    static int country(int both) {
        return both == ABSENT ? ABSENT : both >> IDENTITY_BITS;
    }

    static int identity(int both) {
        return both == ABSENT ? ABSENT : both & ((1 << IDENTITY_BITS) - 1);
    }

    private static void integer(long value, CellSink cell) {
        if (value == ABSENT) {
            cell.none();
        } else {
            cell.integer(value);
        }
    }

    private static void time(long millis, CellSink cell) {
        if (millis == Timeline.NO_TIME) {
            cell.none();
        } else {
            cell.time(millis);
        }
    }

    private static void metres(int decimetres, CellSink cell) {
        if (decimetres == TrainHeader.NO_DISTANCE) {
            cell.none();
        } else {
            cell.tenths(decimetres);
        }
    }

    private static void name(@Nullable Enum<?> constant, CellSink cell) {
        word(constant == null ? null : constant.name(), cell);
    }

    private static void word(@Nullable String word, CellSink cell) {
        if (word == null) {
            cell.none();
        } else {
            cell.word(word);
        }
    }

    private static void hex(EventCursor event, CellSink cell) {
        if (event.rawLength() == 0) {
            cell.none();
        } else {
            cell.hex(event.raw(), event.rawLength());
        }
    }
}
