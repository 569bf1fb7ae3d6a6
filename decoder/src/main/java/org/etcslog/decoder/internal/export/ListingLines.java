package org.etcslog.decoder.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneId;
import org.etcslog.common.ControlCharacters;
import org.etcslog.decoder.FieldTree;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.TypedTimes;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.jspecify.annotations.Nullable;

/** The timeline for people: a line for each event, and under it its notes and, if wanted, its fields. */
final class ListingLines extends LineEncoder {
    private static final byte[] UNPRINTABLE = unusual("");
    private static final byte[] END = System.lineSeparator().getBytes(UTF_8);
    private static final String INDENT = "    ";
    private static final int TIME = 24;
    private static final int ZONED_TIME = 29;
    private static final int LEVEL = 5;
    private static final int MODE = 4;
    private static final int SPEED = 4;
    private static final int POSITION = 18;
    private static final int KIND = 16;

    private static final byte[][] LEVELS = cells(Level.values(), LEVEL);
    private static final byte[][] MODES = cells(Mode.values(), MODE);
    private static final byte[][] KINDS = cells(Kind.values(), KIND);

    private final boolean details;
    private final boolean withSource;
    private final int placeWidth;
    private final @Nullable ZoneId zone;

    ListingLines(OutputStream out, boolean details, boolean withSource, @Nullable ZoneId zone) {
        super(out);
        this.zone = zone;
        this.details = details;
        this.withSource = withSource;
        placeWidth = withSource ? 32 : 9;
    }

    @Override
    void heading() {
        cell("time", timeWidth());
        cell("level", LEVEL);
        cell("mode", MODE);
        cell("km/h", SPEED);
        cell("position", POSITION);
        cell("place", placeWidth);
        cell("kind", KIND);
        line("event");
    }

    @Override
    void write(EventCursor event) {
        if (event.time() == Timeline.NO_TIME) {
            cell("clock not set", timeWidth());
        } else if (zone != null) {
            cell(TypedTimes.shown(Instant.ofEpochMilli(event.time()), zone), timeWidth());
        } else {
            text.time(event.time());
            text.put(' ');
        }
        text.put(cell(LEVELS, event.level()));
        text.put(cell(MODES, event.mode()));
        int speed = event.speed();
        text.blanks(speed == Timeline.ABSENT ? SPEED : speed < 10 ? 3 : speed < 100 ? 2 : speed < 1000 ? 1 : 0);
        if (speed != Timeline.ABSENT) {
            text.unsigned(speed);
        }
        text.put(' ');
        position(event.header());
        place(event);
        text.put(cell(KINDS, event.kind()));
        line(event.summary().toString());
        for (String note : event.notes()) {
            line(INDENT + "note: " + note);
        }
        if (details) {
            FieldTree.write(event.described(), field -> line(INDENT + field));
        }
    }

    /** Each constant as its cell, after an empty one. */
    private static byte[][] cells(Enum<?>[] constants, int width) {
        byte[][] cells = new byte[constants.length + 1][];
        for (int i = 0; i < cells.length; i++) {
            String name = i == 0 ? "" : CellSink.name(constants[i - 1]);
            cells[i] = name.concat(" ".repeat(Math.max(0, width - name.length()) + 1))
                    .getBytes(UTF_8);
        }
        return cells;
    }

    @SuppressWarnings("EnumOrdinal") // Indexes a table in memory.
    private static byte[] cell(byte[][] cells, @Nullable Enum<?> constant) {
        return cells[constant == null ? 0 : constant.ordinal() + 1];
    }

    private int timeWidth() {
        return zone == null ? TIME : ZONED_TIME;
    }

    private void position(@Nullable TrainHeader header) {
        int start = text.size();
        if (header != null && header.lrbg() != Timeline.ABSENT) {
            text.unsigned(EventColumn.country(header.lrbg()));
            text.put('/');
            text.unsigned(EventColumn.identity(header.lrbg()));
            if (header.distance() != TrainHeader.NO_DISTANCE) {
                long metres = Math.round(header.distance() / 10.0);
                text.put(metres < 0 ? " " : " +");
                text.signed(metres);
                text.put(" m");
            }
        }
        pad(text.size() - start, POSITION);
    }

    private void place(EventCursor event) {
        String source = withSource ? event.source() : "";
        if (withSource) {
            printable(source);
        }
        int start = text.size();
        text.put(event.binary() ? '@' : ':');
        text.signed(event.place());
        pad(source.length() + text.size() - start, placeWidth);
    }

    private void cell(String content, int width) {
        text.put(content);
        pad(content.length(), width);
    }

    private void pad(int length, int width) {
        text.blanks(Math.max(0, width - length) + 1);
    }

    private void line(String content) {
        printable(content);
        text.put(END);
    }

    private void printable(String content) {
        int start = text.size();
        if (text.put(content, UNPRINTABLE) != 0) {
            text.cut(start);
            text.put(ControlCharacters.oneLine(content));
        }
    }
}
