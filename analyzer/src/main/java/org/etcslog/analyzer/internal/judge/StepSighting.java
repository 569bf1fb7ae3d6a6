package org.etcslog.analyzer.internal.judge;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/** An occurrence of a stimulus, moment or response, and what shows it. */
record StepSighting(Match match, By by) {
    static final BlindSpot MANUAL = BlindSpot.of(Checkpoint.Doubt.MANUAL, "lacks.person");

    /** In falling order of weight. */
    enum By {
        RECORD,
        TESTER,
        STAND_IN
    }

    /** The times at which the run sheet says that a step's stimulus was given. */
    static Stream<StepSighting> stated(Sheet sheet, Pack pack, PackStep step, Run run) {
        return sheet.stimuli(pack.id(), step.id()).stream()
                .map(stamp -> new StepSighting(
                        new Match(run.steady(stamp.toEpochMilli()), Moment.STATED, List::of), By.TESTER));
    }

    /** Why the lack of a stimulus or moment in a window proves nothing; null if it does. */
    static @Nullable BlindSpot blind(Check lead, Scope scope, long from, long to) {
        return lead.pattern() == null ? MANUAL : lead.requirePattern().blind(scope, from, to);
    }

    long time() {
        return match.time();
    }

    /** {@code from} is where the search for it began. */
    Moment moment(PackStep step, Check check, Scope scope, long from) {
        return by == By.TESTER
                ? new Moment(scope, When.at(time()), time(), Moment.STATED, true, null)
                : Moment.of(
                        scope,
                        by == By.RECORD ? check.requirePattern() : Objects.requireNonNull(step.standIn()),
                        match,
                        from);
    }

    Outcome outcome(Run run) {
        if (by == By.TESTER) {
            return Outcome.unobserved(MANUAL, time()).confirmed(Words.of("stated", Words.clock(time())));
        }
        Outcome met = Outcome.met(run, time(), match.row(), match.facts().get(), null);
        return by == By.STAND_IN && met.holds() ? met.implied() : met;
    }
}
