package org.etcslog.analyzer.internal.judge;

import java.util.Objects;
import org.etcslog.analyzer.internal.check.Amount;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Gaps;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.jspecify.annotations.Nullable;

/**
 * A time that is known only to lie between two bounds, both included. A bound may be {@link Signal#NEVER} or its
 * negative.
 *
 * @param why what keeps it from being exact; null if and only if it is
 */
public record When(long earliest, long latest, @Nullable BlindSpot why) {
    static final When NEVER = at(Signal.NEVER);
    static final When EVER = at(-Signal.NEVER);

    public When {
        earliest = bounded(earliest);
        latest = bounded(Math.max(earliest, latest));
        why = earliest == latest ? null : Objects.requireNonNull(why);
    }

    /** What is added to a time without bounds leaves it so. */
    private static long bounded(long time) {
        return Math.abs(time) > Signal.NEVER / 2 ? Long.signum(time) * Signal.NEVER : time;
    }

    static When at(long time) {
        return new When(time, time, null);
    }

    When plus(long millis) {
        return new When(earliest + millis, latest + millis, why);
    }

    /** The sooner of the two, whenever each is. */
    When min(When other) {
        BlindSpot reason = earliest <= other.earliest ? why : other.why;
        return new When(Math.min(earliest, other.earliest), Math.min(latest, other.latest), reason);
    }

    /** The later of the two, whenever each is. */
    When max(When other) {
        BlindSpot reason = latest >= other.latest ? why : other.why;
        return new When(Math.max(earliest, other.earliest), Math.max(latest, other.latest), reason);
    }

    When widened(long sooner, long later, BlindSpot reason) {
        return new When(earliest - sooner, latest + later, BlindSpot.either(why, reason));
    }

    /** When a span of time or of track has passed. An unknown span may have any length. */
    When after(Scope scope, Expression span) {
        Amount amount = span.at(scope, earliest);
        if (amount == null) {
            return widened(0, Signal.NEVER, span.lacks(scope, earliest));
        }
        if (span.dimension() == Dimension.TIME) {
            return plus(Math.round(Math.min(amount.value() * 1000, 48.0 * Window.PATIENCE)));
        }
        When soonest = travelled(scope.run(), earliest, amount.value());
        When last = travelled(scope.run(), latest, amount.value());
        return new When(soonest.earliest, last.latest, BlindSpot.either(why, BlindSpot.either(soonest.why, last.why)));
    }

    /** A span of time sooner. */
    When before(Scope scope, Expression span) {
        Amount amount = span.at(scope, earliest);
        return amount == null
                ? widened(Signal.NEVER, 0, span.lacks(scope, earliest))
                : plus(-Math.round(amount.value() * 1000));
    }

    /** A train that stands is not waited for without end. */
    private static When travelled(Run run, long from, double metres) {
        long time = Math.abs(from) == Signal.NEVER ? from : run.odometer().timeAfter(from, metres);
        BlindSpot gap = Gaps.in(run.primary(), Math.min(time, run.end() + 1), Math.min(time, run.end() + 1));
        When reached = gap == null ? at(time) : new When(gap.from(), gap.to(), gap);
        return reached.max(at(from)).min(at(from + Window.PATIENCE));
    }

    /** When a pattern is first met from this time on; {@link #NEVER} if certainly not up to {@code limit}. */
    When first(Scope scope, Pattern pattern, long limit) {
        Match sure = pattern.first(scope, latest, limit);
        long last = sure == null ? Signal.NEVER : sure.time();
        Match possible = why == null ? sure : pattern.first(scope, earliest, limit);
        long soonest = possible == null ? Signal.NEVER : possible.time();
        BlindSpot blind = soonest == earliest ? null : pattern.blind(scope, earliest, Math.min(limit, soonest - 1));
        return blind == null ? new When(soonest, last, why) : new When(Math.max(earliest, blind.from()), last, blind);
    }
}
