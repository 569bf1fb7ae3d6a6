package org.etcslog.reports.internal.figure;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.etcslog.analyzer.EventText;
import org.etcslog.analyzer.Traffic;
import org.etcslog.common.Lists;
import org.etcslog.decoder.Event;
import org.etcslog.reports.internal.figure.Drawing.Anchor;
import org.etcslog.reports.internal.figure.Drawing.Font;
import org.etcslog.reports.internal.figure.Drawing.Point;
import org.etcslog.reports.internal.text.DocumentWords;
import org.jspecify.annotations.Nullable;

/** The radio messages between the train and its RBCs, an arrow each, in pieces that fit a page. */
public final class SequenceChart {
    private static final int WIDTH = 760;
    private static final int TRAIN = 110;
    private static final int LAST_RBC = 570;
    private static final int DELAY = 675;
    private static final int HEAD = 28;
    private static final int ROW = 21;
    private static final int ROWS_PER_PIECE = 22;
    private static final Font SMALL = new Font(9, Drawing.MUTED, false);

    private final DocumentWords words;
    private final Function<Event, String> anchors;
    private final List<String> rbcs;

    private SequenceChart(List<Traffic.Message> messages, DocumentWords words, Function<Event, String> anchors) {
        this.words = words;
        this.anchors = anchors;
        List<String> named = messages.stream()
                .map(Traffic.Message::rbc)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        // A message that names no RBC gets a line of its own, unless there is only one that it can be from.
        boolean unnamed = named.size() != 1 && messages.stream().anyMatch(message -> message.rbc() == null);
        rbcs = unnamed ? Lists.concat(named, List.of("")) : named;
    }

    /** {@code anchors} gives the id of a record in the event list, or an empty text. */
    public static List<Drawing> of(
            List<Traffic.Message> messages, DocumentWords words, Function<Event, String> anchors) {
        SequenceChart chart = new SequenceChart(messages, words, anchors);
        List<Drawing> pieces = new ArrayList<>();
        for (int from = 0; from < messages.size(); from += ROWS_PER_PIECE) {
            pieces.add(chart.piece(messages.subList(from, Math.min(messages.size(), from + ROWS_PER_PIECE))));
        }
        return pieces;
    }

    /** The record on the sender's side, or else the receiver's. */
    public static Event record(Traffic.Message message) {
        return Objects.requireNonNull(message.sent() != null ? message.sent() : message.received());
    }

    private Drawing piece(List<Traffic.Message> messages) {
        Drawing drawing = new Drawing(words.get("sequence"), WIDTH, HEAD + messages.size() * ROW + 6);
        lifeline(drawing, TRAIN, words.get("train"));
        for (String rbc : rbcs) {
            lifeline(drawing, x(rbc), ("RBC " + rbc).strip());
        }
        drawing.label(DELAY, 14, words.get("delay"), SMALL, Anchor.END);
        for (int i = 0; i < messages.size(); i++) {
            arrow(drawing, messages.get(i), HEAD + (i + 1) * ROW - 5);
        }
        return drawing;
    }

    private static void lifeline(Drawing drawing, double x, String name) {
        Font font = new Font(9.5, Drawing.WHITE, true);
        double width = font.width(name) + 10;
        drawing.line(x, 18, x, drawing.height(), 0xa9b1bb, 1, 0);
        drawing.box(x - width / 2, 2, width, 17, Drawing.INK, Drawing.NONE);
        drawing.label(x, 14, name, font, Anchor.MIDDLE);
    }

    private void arrow(Drawing drawing, Traffic.Message message, double y) {
        Event record = record(message);
        boolean lost = message.fate() == Traffic.Fate.LOST;
        int colour = switch (message.fate()) {
            case LOST -> Drawing.RED;
            case DUPLICATE, REORDERED -> Drawing.AMBER;
            case DELIVERED, ONE_SIDED -> message.toTrain() ? Drawing.BLUE : Drawing.INK;
        };
        double rbc = x(message.rbc());
        double from = message.toTrain() ? rbc : TRAIN;
        double to = message.toTrain() ? TRAIN : rbc;
        double back = Math.signum(from - to);
        double tip = lost ? to + back * 16 : to;
        drawing.line(from, y, tip + back * 4, y, colour, lost ? 1.2 : 0.8, lost ? 4 : 0);
        if (lost) {
            drawing.line(tip - 4, y - 4, tip + 4, y + 4, colour, 1.8, 0);
            drawing.line(tip - 4, y + 4, tip + 4, y - 4, colour, 1.8, 0);
        } else {
            drawing.polygon(
                    colour, new Point(tip, y), new Point(tip + back * 8, y - 3), new Point(tip + back * 8, y + 3));
        }
        Font font = new Font(9, colour, lost);
        drawing.label(0, y + 2, words.clock(record.time()), SMALL, Anchor.START);
        drawing.label(
                TRAIN + 24,
                y - 4,
                font.fit(EventText.in(words.language(), record), LAST_RBC - TRAIN - 24),
                font,
                Anchor.START);
        drawing.label(DELAY, y + 2, words.seconds(delay(message)), SMALL, Anchor.END);
        if (message.fate() != Traffic.Fate.DELIVERED) {
            String fate = message.fate() == Traffic.Fate.ONE_SIDED
                    ? words.get((message.sent() != null) == message.toTrain() ? "seen_by_rbc" : "seen_by_train")
                    : words.name("fate", message.fate());
            drawing.label(
                    DELAY + 8, y + 2, fate, message.fate() == Traffic.Fate.ONE_SIDED ? SMALL : font, Anchor.START);
        }
        String anchor = anchors.apply(record);
        if (!anchor.isEmpty()) {
            drawing.link(y - ROW + 6, ROW, anchor, EventText.in(words.language(), record));
        }
    }

    private static @Nullable Duration delay(Traffic.Message message) {
        Instant sent = message.sent() == null ? null : message.sent().time();
        Instant received =
                message.received() == null ? null : message.received().time();
        return sent == null || received == null ? null : Duration.between(sent, received);
    }

    private double x(@Nullable String rbc) {
        int index = rbc == null ? rbcs.size() - 1 : rbcs.indexOf(rbc);
        double gap = Math.min(110.0, (LAST_RBC - TRAIN) / (double) rbcs.size());
        return LAST_RBC - (rbcs.size() - 1 - index) * gap;
    }
}
