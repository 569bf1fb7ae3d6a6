package org.etcslog.analyzer.internal.judge;

import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Judges the checks that count from a placed step. */
record Expectations(Approach approach, Course course) {
    /** A level or mode that is gone within this time was not really taken up. */
    private static final long STEADY = 2_000;

    Outcome judge(Check check, Placed step) {
        Moment moment = step.moment();
        if (step.lost() != null) {
            return Outcome.unobserved(step.lost(), moment.time());
        }
        // What holds after a gap says nothing of a step that took place in it.
        if (moment.earliest() < moment.time()
                && moment.doubt() != null
                && check.timing().of() == null) {
            return Outcome.unobserved(moment.doubt(), moment.time());
        }
        Outcome outcome = borneOut(check, direct(check, step), step);
        Check provided = check.provided();
        return outcome.status() == Status.FAILED
                        && provided != null
                        && !direct(provided, step).holds()
                ? outcome.as(Status.UNOBSERVED, Words.of("lacks.provided", provided.describe(moment.scope())))
                : outcome;
    }

    /** What cannot be seen may follow from something else, but a gap in the recording stays one. */
    Outcome borneOut(Check check, Outcome outcome, Placed step) {
        Check other = check.inferredFrom();
        Run run = step.moment().run();
        if (outcome.status() != Status.UNOBSERVED
                || other == null
                || !run.primary()
                        .coverage()
                        .isComplete(Math.max(run.start(), outcome.from()), Math.min(run.end(), outcome.to()))) {
            return outcome;
        }
        Outcome implying = borneOut(other, direct(other, step), step);
        return implying.holds() && !wasSeenOtherwise(check, step.moment().scope(), implying.time())
                ? implying.implied()
                : outcome;
    }

    /** A reading off the video is too unsure to fail a check, but nothing is inferred against it. */
    private static boolean wasSeenOtherwise(Check check, Scope scope, long time) {
        return check.pattern() instanceof Condition state
                && !state.test(scope, time).holds()
                && state.facts(scope, time).stream()
                        .anyMatch(fact -> fact.row() != Timeline.ABSENT
                                && scope.run().sourceOf(fact.row()).type() == Source.Type.OBSERVATIONS);
    }

    private Outcome direct(Check check, Placed step) {
        Moment moment = step.moment();
        if (check.pattern() == null) {
            return Outcome.unobserved(Words.of("lacks.person"), moment.time());
        }
        boolean once = check.demand() == Check.Demand.ONCE;
        long usual = !once ? 0 : check.at() == Checkpoint.Interface.RBC ? Run.REPORT_LAG : Window.REACTION;
        boolean leading = isLeading(step)
                && check.timing().within() == null
                && !check.timing().isOpenEnded()
                && check.timing().of() == null;
        Window window = Window.of(check, moment, course.placed(), leading ? 0 : usual);
        if (leading && once && window.lacking() == null) {
            window = beforeTheFirstStep(window, step);
        }
        String until = check.timing().until();
        long end = until == null
                ? -Signal.NEVER
                : until(until, step) - (check.pattern() instanceof Condition ? Window.OVERLAP : 1);
        Outcome outcome;
        if (once) {
            Occurrence occurrence = new Occurrence(check, moment.scope(), window).lasting(end);
            boolean steady = !leading
                    && check.pattern() instanceof Condition state
                    && (state.isSteady() || step.step().equals(approach.pack().end()));
            outcome =
                    (steady ? occurrence.steady(STEADY, course.nextAfter(step) - Window.OVERLAP) : occurrence).judge();
        } else {
            long due = check.timing().within() == null ? end : Math.min(end, window.due());
            outcome = Persistence.judge(
                    check,
                    moment.scope(),
                    until == null
                            ? window
                            : new Window(window.base(), window.from(), window.soonest(), due, due, window.lacking()));
        }
        Placed last = until == null ? null : course.placed().get(until);
        Text untimed = last == null ? null : untimed(last);
        return outcome.status() != Status.UNOBSERVED && untimed != null
                ? outcome.as(Status.UNOBSERVED, untimed)
                : outcome;
    }

    /** Why nothing tells when a step began: it is lost, or is first seen at the end of a gap. */
    private static @Nullable Text untimed(Placed step) {
        Moment moment = step.moment();
        return step.lost() == null && moment.earliest() < step.begins() ? moment.doubt() : step.lost();
    }

    /** The start, and steps that only describe it, lie before anything that the testers do. */
    private boolean isLeading(Placed step) {
        return course.steps().stream()
                .takeWhile(other -> other.lead() == null && other.response() == null)
                .anyMatch(other -> other.step().equals(step.step()));
    }

    private Window beforeTheFirstStep(Window window, Placed step) {
        Run run = step.moment().run();
        long from = step.step().equals(approach.pack().start())
                ? window.from()
                : Math.min(window.from(), approach.start() - Window.REACTION);
        // Where nothing shows when the test began, the first records may not have given every value yet.
        long to = approach.unseen() == null ? approach.startEnd() : approach.start() + 2 * Run.REPORT_LAG;
        return Window.between(window.base(), Math.max(run.start(), from), to);
    }

    /** A step that was not reached ends what lasts until it where the attempt stopped. */
    private long until(String until, Placed step) {
        Placed other = course.placed().get(until);
        long time = until.equals("next")
                ? course.nextAfter(step)
                : other == null || other.isMissed() || (other.isFailed() && !other.own())
                        ? Signal.NEVER
                        : other.begins();
        return time < Signal.NEVER ? time : course.last().moment().time();
    }
}
