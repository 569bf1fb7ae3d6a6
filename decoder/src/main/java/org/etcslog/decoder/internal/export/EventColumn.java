package org.etcslog.decoder.internal.export;

import java.util.Locale;
import java.util.Map;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.timeline.EventCursor;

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

    /** In the order of the constants. A loop over them would take a jump for each that the processor cannot foresee. */
    static void writeAll(EventCursor event, CellSink cells) {
        cells.integer(VERSION);
        cells.time(event.time());
        cells.time(event.recordedTime());
        cells.word(event.source());
        cells.integer(event.binary() ? event.place() : ABSENT);
        cells.integer(event.binary() ? ABSENT : event.place());
        cells.constant(event.kind());
        cells.integer(event.number());
        writeState(event, cells);
        cells.integer(event.engine());
        cells.word(event.driverId());
        writeIdentity(event.rbc(), cells);
        cells.texts(event.labels());
        cells.word(event.text());
        cells.summary(event);
        cells.texts(event.notes());
        cells.hex(event.raw(), event.rawLength());
    }

    private static void writeState(EventCursor event, CellSink cells) {
        TrainHeader header = event.header();
        cells.constant(event.level());
        cells.constant(event.mode());
        cells.integer(event.speed());
        writeIdentity(header == null ? ABSENT : header.lrbg(), cells);
        cells.metres(header == null ? TrainHeader.NO_DISTANCE : header.distance());
        cells.metres(header == null ? TrainHeader.NO_DISTANCE : header.doubtOver());
        cells.metres(header == null ? TrainHeader.NO_DISTANCE : header.doubtUnder());
    }

    private static void writeIdentity(int both, CellSink cells) {
        cells.integer(country(both));
        cells.integer(identity(both));
    }

    static int country(int both) {
        return both == ABSENT ? ABSENT : both >> IDENTITY_BITS;
    }

    static int identity(int both) {
        return both == ABSENT ? ABSENT : both & ((1 << IDENTITY_BITS) - 1);
    }
}
