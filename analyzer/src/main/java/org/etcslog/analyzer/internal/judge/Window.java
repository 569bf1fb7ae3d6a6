package org.etcslog.analyzer.internal.judge;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Amount;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The times in which a check looks.
 *
 * @param soonest a match before this is too early
 * @param due a match up to this is certainly in time
 * @param to a match after this is certainly late
 * @param lacking why the window is unknown; the times then mean nothing
 */
record Window(
        Moment base,
        long from,
        long soonest,
        long due,
        long to,
        @Nullable Text lacking) {
    /** How long an attempt waits for what has no limit of its own. */
    static final long PATIENCE = 30 * 60_000;

    /** What a window without {@code within} allows: the DMI's reaction, and a step's response. */
    static final long REACTION = 3_000;

    static final long RESPONSE = 10_000;

    /** The train may react to a step this much before the record that places it. */
    static final long OVERLAP = 500;

    /** After a gap this long, the recording is of other driving. */
    private static final long BREAK = 5 * 60_000;

    /** {@code usual} is the length without {@code within}. */
    static Window of(Check check, Moment own, Map<String, Placed> placed, long usual) {
        Window whole = whole(check, own, placed, check.timing().isOpenEnded() ? PATIENCE : usual);
        return whole.lacking() != null
                ? whole
                : whole.before(check, own.scope()).recorded(check, own.scope()).upToAGap(check, own.scope());
    }

    /** A gap may hide what ends the window, so what must last cannot fail beyond it. */
    private Window upToAGap(Check check, Scope scope) {
        Coverage.Gap gap = scope.run().primary().coverage().gapIn(base.time(), to);
        return gap == null || check.timing().before() == null || check.demand() == Check.Demand.ONCE
                ? this
                : endingAt(Math.max(base.time(), gap.from() + 1));
    }

    private Window before(Check check, Scope scope) {
        Pattern before = check.timing().before();
        Match end = before == null ? null : before.first(scope, base.time(), to);
        if (end == null) {
            return this;
        }
        long margin = check.demand() == Check.Demand.ONCE ? 0 : check.demand() == Check.Demand.ALWAYS ? OVERLAP : 1;
        return endingAt(Math.max(base.time(), end.time() - margin));
    }

    /** With {@code at-least}, the window ends with a recording that covers that much of it and did not break off. */
    private Window recorded(Check check, Scope scope) {
        Expression atLeast = check.timing().atLeast();
        if (atLeast == null
                || atLeast.at(scope, base.time()) == null
                || scope.run().isCutShort()) {
            return this;
        }
        long enough = offset(scope, atLeast, base.latest());
        Window recorded = coveredBy(scope.run().primary().coverage(), enough);
        return check.at() == Checkpoint.Interface.RBC
                ? recorded.coveredBy(scope.run().rbc().coverage(), enough)
                : recorded;
    }

    private Window coveredBy(Coverage coverage, long enough) {
        for (Coverage.Gap gap = coverage.gapIn(enough, to); gap != null; gap = coverage.gapIn(gap.to(), to)) {
            if (gap.to() - gap.from() >= BREAK) {
                return gap.from() >= enough ? endingAt(gap.from()) : this;
            }
        }
        return this;
    }

    Window endingAt(long end) {
        return new Window(base, from, soonest, Math.min(due, end), Math.min(to, end), null);
    }

    private static Window whole(Check check, Moment own, Map<String, Placed> placed, long usual) {
        Check.Timing timing = check.timing();
        Moment base = own;
        long from = Signal.NEVER;
        for (String step : Stream.of(timing.of(), timing.sinceStep())
                .filter(Objects::nonNull)
                .toList()) {
            Placed other = placed.get(step);
            if (other == null || other.lost() != null) {
                return unknown(own, other == null ? Words.of("lacks.step", step) : other.lost());
            }
            base = step.equals(timing.of()) ? other.moment() : base;
            from = step.equals(timing.sinceStep()) ? other.begins() : from;
        }
        Scope scope = own.scope();
        for (Expression span : Stream.of(timing.within(), timing.after(), timing.since(), timing.hold())
                .filter(Objects::nonNull)
                .toList()) {
            if (span.at(scope, base.time()) == null) {
                return unknown(own, span.lacks(scope, base.time()));
            }
        }
        if (timing.since() != null) {
            from = Math.max(scope.run().start(), 2 * base.time() - offset(scope, timing.since(), base.time()));
        }
        long slack = slack(check, base);
        from = Math.min(from, base.time());
        from -= check.demand() == Check.Demand.ONCE ? slack : 0;
        long soonest = timing.after() == null ? from : offset(scope, timing.after(), base.earliest());
        // Without a recorder, a state is known only from the position report that follows it.
        long lag = scope.run().recorder().isEmpty()
                        && check.pattern() instanceof Condition
                        && check.demand() == Check.Demand.ONCE
                ? Run.REPORT_LAG
                : 0;
        if (timing.within() == null) {
            long to = Math.max(soonest, base.latest()) + usual + lag;
            return new Window(base, from, soonest, to, to, null);
        }
        return new Window(
                base,
                from,
                soonest,
                offset(scope, timing.within(), base.earliest()),
                offset(scope, timing.within(), base.latest()) + lag,
                null);
    }

    static Window unknown(Moment base, @Nullable Text why) {
        return new Window(base, base.time(), base.time(), base.time(), base.time(), why);
    }

    static Window between(Moment base, long from, long to) {
        return new Window(base, from, from, to, to, null);
    }

    /** What follows a step can seem to precede it, where the two come from files with different clocks. */
    private static long slack(Check check, Moment base) {
        Rows logged = base.run().rbc().rows();
        boolean trackside = check.at() == Checkpoint.Interface.RBC || check.at() == Checkpoint.Interface.CMI_IL;
        return base.uncertaintyAgainst(trackside && !logged.isEmpty() ? logged.row(0) : Timeline.ABSENT);
    }

    /** The time at which a span of time or of track has passed. */
    static long offset(Scope scope, Expression span, long from) {
        Amount amount = span.at(scope, from);
        double value = amount == null ? 0 : amount.value();
        if (span.dimension() == Dimension.TIME) {
            return from + Math.round(Math.min(value * 1000, 48.0 * PATIENCE));
        }
        return Math.min(scope.run().odometer().timeAfter(from, value), from + PATIENCE);
    }
}
