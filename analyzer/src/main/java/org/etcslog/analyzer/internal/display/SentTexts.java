package org.etcslog.analyzer.internal.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.TrackText;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.common.Folding;
import org.etcslog.common.TextFiles;
import org.etcslog.decoder.Kind;

/** The words in which the DMI should show the texts that the train had to take. */
public record SentTexts(Run run) {
    /** How long before a text arrives the operator may have entered it. */
    private static final long ENTERED = 60_000;

    /** An RBC log's remark that begins with this many letters of a text quotes it. */
    private static final int QUOTED = 6;

    /** The words that the DMI should show, and the row that gives them; {@code quoted} if the RBC log has them. */
    public record Sent(String words, int row, boolean quoted) {}

    /** Those received in a window, which includes both its ends. */
    public List<Sent> between(long from, long to) {
        List<Sent> texts = new ArrayList<>();
        for (TrackText text : new OnboardModel(run).texts()) {
            if (text.received() >= from && text.received() <= to) {
                texts.add(
                        text.isFixed()
                                ? new Sent(fixed(text.datum().packet().first("Q_TEXT")), text.row(), false)
                                : entered(new Sent(text.words(), text.row(), false), text.received()));
            }
        }
        return texts;
    }

    /** A fixed text goes by the words that the recorder's layout has for its number. */
    private String fixed(long number) {
        Rows rows = run.recorder().rows(Kind.TEXT_START);
        for (int i = 0; i < rows.size(); i++) {
            if (run.timeline().payload(rows.row(i)).first("Q_TEXT") == number) {
                return new Display(run).text(rows.row(i));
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
                    return new Sent(sent.words(), sent.row(), true);
                }
                other = new Sent(detail, row, true);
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
