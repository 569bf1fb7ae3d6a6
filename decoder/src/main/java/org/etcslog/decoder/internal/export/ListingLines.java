package org.etcslog.decoder.internal.export;

import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.common.ControlCharacters;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.FieldTree;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.TypedTimes;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.timeline.EventBlock;
import org.etcslog.decoder.internal.timeline.EventObjects;
import org.etcslog.decoder.internal.timeline.EventStates;
import org.jspecify.annotations.Nullable;

/** The timeline for people: a line for each event, and under it its notes and, if wanted, its fields. */
final class ListingLines extends LineEncoder {
    private static final byte[] UNPRINTABLE = unusual("");
    private static final Piece END = new Piece(System.lineSeparator());
    private static final String INDENT = "    ";
    private static final int TIME = 24;
    private static final int ZONED_TIME = 29;
    private static final int LEVEL = 5;
    private static final int MODE = 4;
    private static final int SPEED = 4;
    private static final int POSITION = 18;
    private static final int KIND = 16;

    private static final Piece[] LEVELS = cells(EventColumn.LEVEL, LEVEL);
    private static final Piece[] MODES = cells(EventColumn.MODE, MODE);
    private static final Piece[] KINDS = cells(EventColumn.KIND, KIND);

    private final boolean details;
    private final boolean withSource;
    private final int placeWidth;
    private final @Nullable ZoneId zone;

    ListingLines(OutputStream out, boolean details, boolean withSource, @Nullable ZoneId zone) {
        super(out, details);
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
    void write(EventBlock block) {
        for (int row = 0; row < block.size(); row++) {
            write(block, row);
        }
    }

    private void write(EventBlock block, int row) {
        EventStates states = block.states();
        long time = states.time[row];
        if (time == Timeline.NO_TIME) {
            cell("clock not set", timeWidth());
        } else if (zone != null) {
            cell(TypedTimes.shown(Instant.ofEpochMilli(time), zone), timeWidth());
        } else {
            text.time(time);
            text.put(' ');
        }
        text.put(LEVELS[(int) states.level[row] + 1]);
        text.put(MODES[(int) states.mode[row] + 1]);
        long speed = states.speed[row];
        text.blanks(speed == Timeline.ABSENT ? SPEED : speed < 10 ? 3 : speed < 100 ? 2 : speed < 1000 ? 1 : 0);
        if (speed != Timeline.ABSENT) {
            text.unsigned(speed);
        }
        text.put(' ');
        position((int) states.lrbg[row], states.distance[row]);
        place(block, row);
        text.put(KINDS[(int) states.kind[row] + 1]);
        summary(block, row);
        text.put(END);
        List<String> notes = block.notes(row);
        for (int i = 0; i < notes.size(); i++) {
            line(INDENT + "note: " + notes.get(i));
        }
        if (details) {
            FieldTree.write(EventObjects.described(block, row), field -> line(INDENT + field));
        }
    }

    /** Each constant as its cell, after an empty one. */
    private static Piece[] cells(EventColumn column, int width) {
        return Stream.concat(Stream.of(""), column.constants().stream())
                .map(name -> new Piece(name.concat(" ".repeat(Math.max(0, width - name.length()) + 1))))
                .toArray(Piece[]::new);
    }

    private int timeWidth() {
        return zone == null ? TIME : ZONED_TIME;
    }

    private void position(int lrbg, long decimetres) {
        int start = text.size();
        if (lrbg != Timeline.ABSENT) {
            text.unsigned(EtcsId.country(lrbg));
            text.put('/');
            text.unsigned(EtcsId.number(lrbg));
            if (decimetres != TrainHeader.NO_DISTANCE) {
                long metres = Math.round(decimetres / 10.0);
                text.put(metres < 0 ? " " : " +");
                text.signed(metres);
                text.put(" m");
            }
        }
        pad(text.size() - start, POSITION);
    }

    private void place(EventBlock block, int row) {
        String source = withSource ? block.source(row) : "";
        if (withSource) {
            text(source);
        }
        int start = text.size();
        text.put(block.binary(row) ? '@' : ':');
        text.signed(block.states().place[row]);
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
        text(content);
        text.put(END);
    }

    @Override
    void text(String content) {
        int start = text.size();
        if (text.put(content, UNPRINTABLE) != 0) {
            text.cut(start);
            text.put(ControlCharacters.oneLine(content));
        }
    }
}
