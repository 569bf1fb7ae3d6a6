package org.etcslog.analyzer.internal.onboard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The telegrams that the on-board itself reports as inconsistent (3.16), by their first row. */
final class Inconsistencies {
    /** The error's record follows its telegram within this time. */
    private static final long DELAY = 1_500;

    /** At the RBC, the report of a rejection is late by the radio's delay both ways. */
    private static final long REPORT_DELAY = 5_000;

    private static final Set<String> ERRORS =
            Set.of("radio-message-error", "radio-sequence-error", "linked-message-error", "unlinked-message-error");

    private static final Map<Long, String> REPORTED = Map.of(3L, "radio-message-error", 4L, "radio-sequence-error");

    private final Run run;
    private final Map<Integer, Ruling> found = new HashMap<>();

    Inconsistencies(Run run) {
        this.run = run;
        recorded(Kind.BALISE_ERROR, Kind.BALISE);
        recorded(Kind.RADIO_ERROR, Kind.RADIO_TO_TRAIN);
        if (run.recorder().isEmpty() || !run.recorder().canHold(Kind.RADIO_ERROR)) {
            reported();
        }
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    @Nullable
    Ruling of(Telegram telegram) {
        return found.isEmpty() ? null : found.get(telegram.row());
    }

    /** An error concerns the last telegram before it. */
    private void recorded(Kind kind, Kind medium) {
        Rows errors = run.recorder().rows(kind);
        for (int i = 0; i < errors.size(); i++) {
            Telegram last = last(run.recorder().telegrams(medium), errors.time(i), DELAY);
            for (String label : run.timeline().labels(errors.row(i))) {
                if (last != null && concerns(label, run.timeline().payload(errors.row(i)), last)) {
                    add(last, kind, label, errors.row(i));
                }
            }
        }
    }

    /** A group that was missed or cannot be decoded leaves an error but no telegram. */
    private static boolean concerns(String label, Payload error, Telegram telegram) {
        long named = Math.max(error.first("NID_ERRORBG"), error.first("NID_BG"));
        boolean unnamed = named == Timeline.ABSENT || named == Telegram.UNKNOWN_GROUP;
        return unnamed
                ? ERRORS.contains(label)
                : named == telegram.nidBg() && (ERRORS.contains(label) || label.equals("linking-error"));
    }

    /** Where no radio errors are recorded, the train's error report (packet 4) tells of a rejection. */
    private void reported() {
        for (Telegram sent : run.primary().telegrams(Kind.RADIO_TO_TRACK)) {
            Packet report = sent.packet(4);
            String label = report == null ? null : REPORTED.get(report.first("M_ERROR"));
            Telegram last = label == null ? null : run.radio().lastReceived(sent.time());
            if (label != null && last != null && sent.time() - last.time() <= REPORT_DELAY) {
                add(last, Kind.RADIO_ERROR, label, sent.row());
            }
        }
    }

    private static @Nullable Telegram last(List<Telegram> telegrams, long time, long within) {
        int index = Telegram.ceiling(telegrams, time + 1) - 1;
        return index >= 0 && time - telegrams.get(index).completed() <= within ? telegrams.get(index) : null;
    }

    private void add(Telegram telegram, Kind kind, String label, int row) {
        Text error = Words.of(kind.id(), Words.label(kind.id(), label));
        found.putIfAbsent(telegram.row(), new Ruling(Ruling.Effect.IGNORED, Ruling.Ground.INCONSISTENT, error, row));
    }
}
