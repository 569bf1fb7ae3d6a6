package org.etcslog.decoder.internal.export;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Position;
import org.jspecify.annotations.Nullable;

/** One column of every export. The event's fields follow the last. */
record Column(String name, Type type, Function<Event, @Nullable Object> value) {
    /** Raised when a column changes its meaning or goes; adding one does not raise it. */
    static final int FORMAT = 1;

    /** The key of {@link #FORMAT} in the metadata of Arrow and Parquet files. */
    static final String FORMAT_KEY = "etcslog.format";

    static final String FIELDS = "fields";

    private static final DateTimeFormatter ISO_MILLIS =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    /** With the Java type of its values. */
    enum Type {
        /** Integer. */
        INT,
        /** Long. */
        LONG,
        /** Double. */
        DOUBLE,
        /** Instant. */
        TIME,
        /** String. */
        TEXT,
        /** A String of hex digits. */
        HEX,
        /** A List of String. */
        TEXTS
    }

    static final List<Column> ALL = List.of(
            new Column("format", Type.INT, event -> FORMAT),
            new Column("time", Type.TIME, Event::time),
            new Column("recorded_time", Type.TIME, Event::recordedTime),
            new Column("source", Type.TEXT, Event::source),
            new Column("offset", Type.LONG, Event::offset),
            new Column("line", Type.LONG, Event::line),
            new Column("kind", Type.TEXT, event -> event.kind().id()),
            new Column("nid_message", Type.INT, Event::nidMessage),
            new Column("level", Type.TEXT, event -> name(event.level())),
            new Column("mode", Type.TEXT, event -> name(event.mode())),
            new Column("speed_kmh", Type.INT, Event::speedKmh),
            position("nid_c", Type.INT, Position::nidC),
            position("nid_bg", Type.INT, Position::nidBg),
            position("distance_m", Type.DOUBLE, Position::metres),
            position("doubt_over_m", Type.DOUBLE, Position::doubtOver),
            position("doubt_under_m", Type.DOUBLE, Position::doubtUnder),
            new Column("nid_engine", Type.INT, Event::engine),
            new Column("driver_id", Type.TEXT, Event::driverId),
            new Column("rbc_nid_c", Type.INT, event -> part(event.rbc(), 0)),
            new Column("nid_rbc", Type.INT, event -> part(event.rbc(), 1)),
            new Column("labels", Type.TEXTS, Event::labels),
            new Column("text", Type.TEXT, Event::text),
            new Column("summary", Type.TEXT, Event::summary),
            new Column("notes", Type.TEXTS, Event::notes),
            new Column("hex", Type.HEX, event -> event.hex().isEmpty() ? null : event.hex()));

    static String iso(Object time) {
        return ISO_MILLIS.format((Instant) time);
    }

    private static Column position(String name, Type type, Function<Position, @Nullable Object> value) {
        return new Column(name, type, event -> event.position() == null ? null : value.apply(event.position()));
    }

    private static @Nullable String name(@Nullable Enum<?> constant) {
        return constant == null ? null : constant.name();
    }

    private static @Nullable Integer part(@Nullable String identity, int index) {
        return identity == null ? null : Integer.valueOf(identity.split("/", 2)[index]);
    }
}
