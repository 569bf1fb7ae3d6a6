package org.etcslog.analyzer.internal.judge;

import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.decoder.Timeline;

/** Judges the conditions for finding a case unasked. */
record Recognition(Approach approach) {
    /** Whether one fails that needs no later step. Most triggers are ordinary driving, and end here. */
    boolean isRuledOut() {
        return approach.pack().recognise().stream()
                .filter(Recognition::standsAlone)
                .anyMatch(check -> {
                    int misses = approach.scope().misses();
                    return !holds(check, new Course()) && approach.scope().misses() == misses;
                });
    }

    /** Whether the run nowhere shows what one of them needs, which spares a look at each of its triggers. */
    static boolean isNowhere(Pack pack, Scope scope) {
        return pack.recognise().stream()
                .filter(check -> check.demand() == Check.Demand.ONCE && check.inferredFrom() == null)
                .filter(check -> check.pattern() != null && standsAlone(check))
                .anyMatch(check -> {
                    int misses = scope.misses();
                    return check.requirePattern().first(scope, -Signal.NEVER, Signal.NEVER) == null
                            && scope.misses() == misses;
                });
    }

    boolean holds(Course course) {
        return course.placed().containsKey(approach.pack().trigger().id())
                ? approach.pack().recognise().stream().allMatch(check -> holds(check, course))
                : approach.pack().recognise().isEmpty();
    }

    private boolean holds(Check check, Course course) {
        Moment moment = Moment.at(approach.scope(), approach.trigger(), Timeline.ABSENT);
        Placed trigger = new Placed(approach.pack().trigger(), moment, moment.time(), true, null, null, null);
        return new Expectations(approach, course).judge(check, trigger).holds();
    }

    private static boolean standsAlone(Check check) {
        Check.Timing timing = check.timing();
        return timing.of() == null
                && timing.sinceStep() == null
                && timing.until() == null
                && !(check.pattern() instanceof Condition state && state.isSteady())
                && (check.inferredFrom() == null || standsAlone(check.inferredFrom()));
    }
}
