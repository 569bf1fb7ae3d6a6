package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.common.Folding;
import org.etcslog.common.TextFiles;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;

/** The text messages that the track has sent to the train. */
public record TrackTexts(Run run) {
    private static final int NO_DISTANCE = 32767;

    /** How long before a text arrives the operator may have entered it. */
    private static final long ENTERED = 60_000;

    /** An RBC log's remark that begins with this many letters of a text quotes it. */
    private static final int QUOTED = 6;

    /** The words that the DMI should show, and the row that gives them. */
    public record Sent(String words, int row) {}

    /** Those received in a window, which includes both its ends. */
    public List<Sent> between(long from, long to) {
        List<Sent> texts = new ArrayList<>();
        List<Telegram> received = run.received();
        for (int i = Telegram.ceiling(received, from);
                i < received.size() && received.get(i).time() <= to;
                i++) {
            for (Packet packet : received.get(i).packets()) {
                if (packet.first("Q_TEXT") != Timeline.ABSENT) {
                    texts.add(new Sent(fixed(packet.first("Q_TEXT")), packet.row()));
                } else if (isText(packet)) {
                    texts.add(entered(
                            new Sent(packet.text(), packet.row()),
                            received.get(i).time()));
                }
            }
        }
        return texts;
    }

    /** Where the last text is to appear on the DMI. */
    public Signal<Double> start() {
        return place("text-start", this::start);
    }

    /** Where the last text is to go from the DMI; NaN if no distance ends it. */
    public Signal<Double> end() {
        return place("text-end", this::end);
    }

    private Signal<Double> place(String name, BiFunction<Telegram, Packet, Double> place) {
        return run.once(name, () -> {
            Signal.Builder<Double> signal = new Signal.Builder<>(Coverage.ALWAYS);
            for (Telegram telegram : run.received()) {
                for (Packet packet : telegram.packets()) {
                    if (isText(packet)) {
                        signal.set(telegram.time(), place.apply(telegram, packet), packet.row(), Origin.RECORDED);
                    }
                }
            }
            return signal.build();
        });
    }

    private double start(Telegram telegram, Packet packet) {
        return packet.first("D_TEXTDISPLAY") == NO_DISTANCE
                ? run.odometer().interpolate(telegram.time())
                : run.odometer().reference(telegram) + packet.metres("D_TEXTDISPLAY");
    }

    private double end(Telegram telegram, Packet packet) {
        return packet.first("L_TEXTDISPLAY") == NO_DISTANCE
                ? Double.NaN
                : start(telegram, packet) + packet.metres("L_TEXTDISPLAY");
    }

    private static boolean isText(Packet packet) {
        return packet.first("D_TEXTDISPLAY") != Timeline.ABSENT;
    }

    /** A fixed text goes by the words that the recorder's layout has for its number. */
    private String fixed(long number) {
        Rows rows = run.recorder().rows(Kind.TEXT_START);
        for (int i = 0; i < rows.size(); i++) {
            if (run.timeline().payload(rows.row(i)).first("Q_TEXT") == number) {
                return run.display().text(rows.row(i));
            }
        }
        return "Q_TEXT " + number;
    }

    /** The operator's own words, where the RBC log quotes them and the telegram departs from them. */
    private Sent entered(Sent sent, long time) {
        Rows events = run.rbc().rows(Kind.TRACKSIDE_EVENT);
        Sent other = sent;
        for (int i = events.ceiling(time - ENTERED);
                i < events.size() && events.time(i) <= time + Run.REPORT_LAG;
                i++) {
            int row = events.row(i);
            String detail = Objects.requireNonNullElse(run.timeline().text(row), "");
            if (run.timeline().labels(row).contains("text-sent")
                    && !TextFiles.isSpoilt(detail)
                    && beginAlike(detail, sent.words())) {
                if (quotes(detail, sent.words())) {
                    return sent;
                }
                other = new Sent(detail, row);
            }
        }
        return other;
    }

    private static boolean beginAlike(String detail, String words) {
        return Folding.fold(detail).regionMatches(0, Folding.fold(words), 0, QUOTED);
    }

    /** A log may add a remark after the text, set off by punctuation. */
    private static boolean quotes(String detail, String words) {
        String folded = Folding.fold(words);
        for (int end = detail.length(); end > 0; end--) {
            boolean breaks = end == detail.length() || "([;,|-".indexOf(detail.charAt(end)) >= 0;
            if (breaks && Folding.fold(detail.substring(0, end)).equals(folded)) {
                return true;
            }
        }
        return false;
    }
}
