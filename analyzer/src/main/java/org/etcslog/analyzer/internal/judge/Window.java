package org.etcslog.analyzer.internal.judge;

import java.util.Objects;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Timeline;

/**
 * The times in which a check looks. Both its ends are intervals, so a time may lie certainly inside, possibly inside,
 * or outside.
 *
 * @param base the moment that it counts from
 * @param limit where its time or distance runs out, which is measured on a clock
 * @param end where something else ends it
 * @param strict false if the limit is only the usual allowance, and not worth a doubt about clocks
 */
record Window(Moment base, When from, When limit, When end, boolean strict) {
    /** How long an attempt waits for what has no limit at all. */
    static final long PATIENCE = 30 * 60_000;

    /** The usual allowances: for the DMI's reaction, and for a step's response. */
    static final long REACTION = 3_000;

    static final long RESPONSE = 10_000;

    /** The train may react to a step this much before the record that places it. */
    static final long OVERLAP = 500;

    /** One that no clock is needed for. */
    static Window between(Moment base, When from, When to) {
        return new Window(base, from, When.NEVER, to, false);
    }

    /** The window that a check's keys describe. {@code usual} is its length without {@code within}. */
    static Window of(Check check, Moment own, Course course, long usual) {
        Check.Timing timing = check.timing();
        Scope scope = own.scope();
        Moment base = timing.of() == null ? own : course.moment(timing.of(), own);
        When from = base.when();
        if (timing.sinceStep() != null) {
            Moment since = course.beginning(timing.sinceStep(), own);
            from = from.min(since.when());
            base = base.doubting(since.unsure());
        } else if (timing.since() != null) {
            from = from.min(from.before(scope, timing.since()).max(When.at(course.floor())));
        }
        When soonest = timing.after() == null ? base.when() : base.when().after(scope, timing.after());
        When limit = timing.within() != null
                ? base.when().after(scope, timing.within())
                : soonest.plus(timing.before() != null || timing.prompt() != null ? PATIENCE : usual);
        Check prompt = timing.prompt();
        Match prompted = prompt == null
                ? null
                : prompt.requirePattern().first(scope, base.when().latest(), limit.latest());
        if (prompt != null && prompted != null) {
            limit = limit.min(When.at(prompted.time())
                    .after(scope, Objects.requireNonNull(prompt.timing().within())));
        }
        boolean once = check.demand() == Check.Demand.ONCE;
        When end = When.NEVER;
        if (timing.before() != null) {
            long margin = once ? 0 : check.demand() == Check.Demand.ALWAYS ? OVERLAP : 1;
            end = base.when()
                    .first(scope, timing.before(), limit.latest())
                    .plus(-margin)
                    .max(base.when());
        }
        Window window = new Window(base, timing.after() == null ? from : soonest, limit, end, timing.within() != null);
        return once ? window.allowingForLag(check) : window;
    }

    /** What follows a step can seem to precede it on another file's clock, and an RBC learns of a state only later. */
    private Window allowingForLag(Check check) {
        Run run = base.run();
        Rows logged = run.rbc().rows();
        long slack = check.timing().after() != null
                ? 0
                : base.uncertaintyAgainst(
                        check.at().isTrackside() && !logged.isEmpty() ? logged.row(0) : Timeline.ABSENT);
        long lag = run.recorder().isEmpty() && check.pattern() instanceof Condition ? Run.REPORT_LAG : 0;
        When later = strict
                ? limit.widened(0, lag, BlindSpot.of(Checkpoint.Doubt.NO_SOURCE, "lacks.recorder"))
                : limit.plus(lag);
        return new Window(base, from.plus(-slack), later, end, strict);
    }

    Window endingAt(When other) {
        return new Window(base, from, limit, end.min(other), strict);
    }

    When to() {
        return limit.min(end);
    }

    /** As it is for a match whose time comes from this row's file. What is there at once needs no clock. */
    Window against(int row, long time) {
        Run run = base.run();
        long stepped = run.clockDoubt(Math.min(base.time(), time), Math.max(base.time(), time));
        long clocks = base.uncertaintyAgainst(row) + stepped;
        if (clocks == 0) {
            return this;
        }
        BlindSpot why = stepped == 0 && run.coarseness() > 0
                ? BlindSpot.of(Checkpoint.Doubt.CLOCK, "lacks.fractions")
                : BlindSpot.of(Checkpoint.Doubt.CLOCK, "lacks.exact-clock", Words.seconds(clocks));
        When begins = from.earliest() > base.when().earliest() ? from.widened(clocks, clocks, why) : from;
        When due = limit.widened(strict ? clocks : stepped, clocks, why)
                .max(When.at(base.when().earliest()));
        return new Window(base, begins, due, end, strict);
    }

    /** The most by which {@link #against} can move its ends. */
    long slack() {
        Run run = base.run();
        long files = Stream.of(run.rbc(), run.observations())
                .filter(log -> !log.isEmpty())
                .mapToLong(log -> base.uncertaintyAgainst(log.rows().row(0)))
                .reduce(base.uncertaintyAgainst(Timeline.ABSENT), Math::max);
        return files + run.clockDoubt(base.time(), to().latest() + RESPONSE);
    }
}
