package org.etcslog.analyzer.internal.display;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Radio;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.decoder.Kind;

/** The gaps in notes of the DMI: where the recorder has a change of a sort that the tester notes, and no note shows it. */
final class MissingNotes {
    private final Run run;
    private final Rows notes;
    private final List<Coverage.Gap> gaps = new ArrayList<>();

    private MissingNotes(Run run) {
        this.run = run;
        notes = run.observations().rows();
    }

    static List<Coverage.Gap> of(Run run) {
        MissingNotes missing = new MissingNotes(run);
        if (!missing.notes.isEmpty() && !run.recorder().isEmpty() && new Display(run).isCameraAligned()) {
            missing.symbols(Symbols.LEVELS, run.onboard().level());
            missing.symbols(Symbols.MODES, run.onboard().mode());
            missing.texts();
        }
        return missing.gaps;
    }

    private <T> void symbols(Map<T, String> codes, Signal<T> state) {
        if (!isNoted(row -> shows(row, codes.values()), -Signal.NEVER, Signal.NEVER)) {
            return;
        }
        for (Signal.Sample<T> sample : state.samples()) {
            String code = codes.get(sample.value());
            T before = state.value(sample.time() - 1);
            long slack = Display.OBSERVATION_SLACK;
            // Another symbol that is noted in its place is no omission.
            if (before != null
                    && !before.equals(sample.value())
                    && code != null
                    && !isNoted(row -> shows(row, codes.values()), sample.time() - slack, sample.time() + slack)) {
                expect(row -> shows(row, List.of(code)), sample.time(), state.nextChange(sample.time()));
            }
        }
    }

    private void texts() {
        if (run.observations().rows(Kind.OBSERVED_TEXT).isEmpty()) {
            return;
        }
        Rows starts = run.recorder().rows(Kind.TEXT_START);
        for (int i = 0; i < starts.size(); i++) {
            int start = starts.row(i);
            expect(
                    row -> run.timeline().kind(row) == Kind.OBSERVED_TEXT && new Display(run).isSameText(row, start),
                    starts.time(i),
                    starts.time(i) + Radio.QUIET_SESSION);
        }
    }

    /** A note that comes late is evidence of a late DMI, and a change too brief to be seen needs none. */
    private void expect(IntPredicate note, long from, long until) {
        long slack = Display.OBSERVATION_SLACK;
        if (until - from > slack && !isNoted(note, from - slack, until + slack)) {
            gaps.addAll(Coverage.around(notes, from - slack, from + slack));
        }
    }

    private boolean isNoted(IntPredicate note, long from, long to) {
        return IntStream.rangeClosed(notes.ceiling(from), notes.floor(to))
                .map(notes::row)
                .anyMatch(note);
    }

    private boolean shows(int row, Collection<String> codes) {
        return run.timeline().kind(row) == Kind.OBSERVED_SYMBOL
                && new Display(run).appears(row)
                && !Collections.disjoint(run.timeline().labels(row), codes);
    }
}
