package org.etcslog.analyzer.internal.check;

import java.util.List;
import java.util.function.Predicate;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** A state of the run, which holds at some times and not at others. */
public interface Condition extends Pattern {
    Truth test(Scope scope, long time);

    /** The first time after {@code time} at which the truth may change, or {@link Signal#NEVER}. */
    long nextChange(Scope scope, long time);

    /** The records that the truth at a time rests on. */
    List<Fact> facts(Scope scope, long time);

    /** Why the state is unknown at a time that the recording covers. */
    Text lacks(Scope scope, long time);

    /** Whether it is about the level or the mode only, which do not come and go within a reaction time. */
    default boolean isSteady() {
        return false;
    }

    /** The first time in the window with a wanted truth, or {@link Signal#NEVER}. */
    default long find(Scope scope, long from, long to, Predicate<Truth> wanted) {
        for (long time = from; time <= to && time < Signal.NEVER; time = nextChange(scope, time)) {
            if (wanted.test(test(scope, time))) {
                return time;
            }
        }
        return Signal.NEVER;
    }

    default Text whyUnknown(Scope scope, long time) {
        Text gap = Gaps.in(scope.run().primary(), time, time);
        return gap != null ? gap : lacks(scope, time);
    }

    @Override
    default @Nullable Match first(Scope scope, long from, long to) {
        long time = find(scope, from, to, Truth::holds);
        return time == Signal.NEVER ? null : new Match(time, Timeline.ABSENT, () -> facts(scope, time));
    }

    @Override
    default @Nullable Match next(Scope scope, Match previous, long to) {
        return first(scope, find(scope, previous.time(), to, truth -> !truth.holds()), to);
    }

    @Override
    default boolean isRecordable(Scope scope) {
        return find(scope, scope.run().start(), scope.run().end(), truth -> truth != Truth.UNKNOWN) < Signal.NEVER;
    }

    @Override
    default @Nullable Text blind(Scope scope, long from, long to) {
        long time = find(scope, from, to, truth -> truth != Truth.FALSE);
        return time == Signal.NEVER ? null : whyUnknown(scope, time);
    }

    @Override
    default List<Fact> instead(Scope scope, long from, long to) {
        return facts(scope, Math.min(to, scope.run().end()));
    }
}
