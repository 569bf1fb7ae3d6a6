package org.etcslog.analyzer.internal.judge;

import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.pack.Check;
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
