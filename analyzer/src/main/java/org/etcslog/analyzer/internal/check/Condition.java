package org.etcslog.analyzer.internal.check;

import java.util.List;
import java.util.function.Predicate;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Run;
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
    BlindSpot lacks(Scope scope, long time);

    /** Whether it is about the level or the mode only, which do not come and go within a reaction time. */
    default boolean isSteady() {
        return false;
    }

    /** The first time in the window with a wanted truth, or {@link Signal#NEVER}. Nothing is known in a gap. */
    default long find(Scope scope, long from, long to, Predicate<Truth> wanted) {
        for (long time = from; time <= to && time < Signal.NEVER; ) {
            Coverage.Gap gap = unrecorded(scope.run(), time, to);
            long recorded = gap == null ? to : gap.from();
            for (long t = time; t <= recorded && t < Signal.NEVER; t = nextChange(scope, t)) {
                if (wanted.test(test(scope, t))) {
                    return t;
                }
            }
            if (gap == null || wanted.test(Truth.UNKNOWN)) {
                return gap == null ? Signal.NEVER : Math.max(time, gap.from() + 1);
            }
            time = gap.to();
        }
        return Signal.NEVER;
    }

    /** The RBC's own state is known from its log, too. */
    private Coverage.@Nullable Gap unrecorded(Run run, long from, long to) {
        long since = Math.max(from, 1 - Signal.NEVER);
        Coverage.Gap gap = run.primary().coverage().gapIn(since, to);
        while (gap != null && seenAt() == Checkpoint.Interface.RBC) {
            Coverage.Gap unlogged =
                    run.rbc().coverage().gapIn(Math.max(since, gap.from() + 1), Math.min(to, gap.to() - 1));
            if (unlogged != null) {
                return new Coverage.Gap(
                        Math.max(gap.from(), unlogged.from()), Math.min(gap.to(), unlogged.to()), gap.rowAfter());
            }
            gap = gap.to() > to ? null : run.primary().coverage().gapIn(gap.to(), to);
        }
        return gap;
    }

    /** The stretch from a time on in which the state is neither shown nor refuted, up to {@code to} at most. */
    default BlindSpot whyUnknown(Scope scope, long time, long to) {
        BlindSpot gap = Gaps.in(scope.run().primary(), time, time);
        long known = find(scope, time, to, truth -> !truth.isUndecided());
        return (gap != null ? gap : lacks(scope, time)).over(time, Math.max(time, Math.min(to, known - 1)));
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
    default @Nullable BlindSpot blind(Scope scope, long from, long to) {
        long time = find(scope, from, to, Truth::isUndecided);
        return time == Signal.NEVER ? null : whyUnknown(scope, time, to);
    }

    @Override
    default List<Fact> instead(Scope scope, long from, long to) {
        return facts(scope, Math.min(to, scope.run().end()));
    }
}
