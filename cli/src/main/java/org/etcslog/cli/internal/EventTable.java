package org.etcslog.cli.internal;

import java.io.PrintWriter;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Position;
import org.jspecify.annotations.Nullable;

/** The timeline for people: a line for each event, and under it its notes and, if wanted, its fields. */
final class EventTable implements Consumer<Event> {
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);
    private static final String INDENT = "    ";
    private static final int ROWS_BETWEEN_CHECKS = 1024;

    private final PrintWriter out;
    private final boolean details;
    private final boolean withSource;
    private long rows;

    EventTable(PrintWriter out, boolean details, boolean withSource) {
        this.out = out;
        this.details = details;
        this.withSource = withSource;
    }

    @Override
    public void accept(Event event) {
        if (rows++ == 0) {
            line("time", "level", "mode", "km/h", "position", "place", "kind", "event");
        }
        String place = event.offset() != null ? "@" + event.offset() : event.line() != null ? ":" + event.line() : "";
        line(
                event.time() == null ? "clock not set" : TIME.format(event.time()),
                Objects.toString(event.level(), ""),
                Objects.toString(event.mode(), ""),
                Objects.toString(event.speedKmh(), ""),
                position(event.position()),
                withSource ? event.source() + place : place,
                event.kind().id(),
                event.summary());
        event.notes().forEach(note -> out.println(Cells.printable(INDENT + "note: " + note)));
        if (details) {
            FieldTree.write(event.fields(), line -> out.println(INDENT + line));
        }
        if (rows % ROWS_BETWEEN_CHECKS == 0 && out.checkError()) {
            throw new Unwritable();
        }
    }

    boolean isEmpty() {
        return rows == 0;
    }

    private static String position(@Nullable Position position) {
        if (position == null) {
            return "";
        }
        String group = position.nidC() + "/" + position.nidBg();
        if (position.metres() == null) {
            return group;
        }
        long metres = Math.round(position.metres());
        return group + (metres < 0 ? " " : " +") + metres + " m";
    }

    private void line(
            String time,
            String level,
            String mode,
            String speed,
            String position,
            String place,
            String kind,
            String what) {
        out.println(Cells.printable(String.join(
                " ",
                Cells.left(time, 24),
                Cells.left(level, 5),
                Cells.left(mode, 4),
                Cells.right(speed, 4),
                Cells.left(position, 18),
                Cells.left(place, withSource ? 32 : 9),
                Cells.left(kind, 16),
                what)));
    }
}
