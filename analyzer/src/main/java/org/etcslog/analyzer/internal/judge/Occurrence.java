package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Gaps;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Rejections;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.Truth;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.run.Odometer;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;

/** Judges a check that must be met at some time in its window. */
final class Occurrence {
    /** How long after its window something is still looked for, to say by how much it was late. */
    private static final long LATE = 5 * 60_000;

    /** How much of a look back a recording must hold for a lack to count. */
    private static final long LEAD_IN = 60_000;

    private final Check check;
    private final Pattern pattern;
    private final Scope scope;
    private final Window window;
    private Set<Integer> taken = Set.of();
    private long lastsUntil = -Signal.NEVER;
    private long steady;
    private long steadyUntil;

    Occurrence(Check check, Scope scope, Window window) {
        this.check = check;
        this.pattern = check.requirePattern();
        this.scope = scope;
        this.window = window;
    }

    /** Rows that another step has used. */
    Occurrence without(Set<Integer> rows) {
        taken = rows;
        return this;
    }

    /** The state must then last up to this time. */
    Occurrence lasting(long until) {
        lastsUntil = until;
        return this;
    }

    /** The state must not be contradicted for this long, up to a time at most. */
    Occurrence steady(long millis, long until) {
        steady = millis;
        steadyUntil = until;
        return this;
    }

    Outcome judge() {
        if (window.lacking() != null) {
            return Outcome.unobserved(window.lacking(), window.from());
        }
        Outcome outcome = search().over(window.from(), window.to());
        Run run = scope.run();
        return outcome.status() == Status.FAILED && looksBackTooFar()
                ? outcome.as(Status.UNOBSERVED, Gaps.in(run.primary(), run.start() - 1, run.start()))
                : window.base().excusing(outcome);
    }

    /** What is looked back for may lie before a recording that has only just begun, or that begins mid-run. */
    private boolean looksBackTooFar() {
        Run run = scope.run();
        return (check.timing().since() != null || check.timing().sinceStep() != null)
                && window.from() <= run.start()
                && (window.base().latest() - run.start() < LEAD_IN || run.beginsLate());
    }

    private Outcome search() {
        Outcome broken = null;
        for (Match match = pattern.first(scope, window.from(), window.to());
                match != null;
                match = pattern.next(scope, match, window.to())) {
            if (taken.contains(match.row())) {
                continue;
            }
            Outcome end = pattern instanceof Condition state
                    ? endsEarly(state, match)
                    : rejected(check, scope, match, window.to());
            if (end == null) {
                return timed(match);
            }
            broken = broken == null || end.status() == Status.UNOBSERVED ? end : broken;
        }
        return broken != null ? broken : missing();
    }

    /** A telegram that the on-board throws away has not reached it. A gap up to {@code to} may hide a sound one. */
    static @Nullable Outcome rejected(Check check, Scope scope, Match match, long to) {
        Fact error = Rejections.of(scope.run(), match.row());
        if (error == null || check.at() == Checkpoint.Interface.RBC) {
            return null;
        }
        Text blind = check.requirePattern().blind(scope, match.time(), to);
        return blind != null
                ? Outcome.unobserved(blind, match.time())
                : Outcome.failed(
                        match.time(),
                        null,
                        Stream.concat(Stream.of(error), match.facts().get().stream())
                                .toList(),
                        null);
    }

    private @Nullable Outcome endsEarly(Condition state, Match match) {
        Expression hold = check.timing().hold();
        long demanded = Math.max(lastsUntil, hold == null ? lastsUntil : Window.offset(scope, hold, match.time()) - 1);
        long contradicted =
                state.find(scope, match.time(), Math.max(demanded, steadyUntil(match.time())), Truth.FALSE::equals);
        if (contradicted < Signal.NEVER) {
            List<Fact> facts = new ArrayList<>(state.facts(scope, contradicted));
            Text happened = Words.of(
                    "ends-after",
                    Words.seconds(contradicted - match.time()),
                    facts.isEmpty() ? Text.of("–") : facts.get(0).statement());
            facts.addAll(match.facts().get());
            return Outcome.failed(
                    contradicted,
                    happened,
                    facts,
                    demanded > contradicted ? Words.of("too-short", Words.seconds(demanded + 1 - contradicted)) : null);
        }
        long coarseness = scope.run().coarseness();
        long close = hold == null || coarseness == 0
                ? Signal.NEVER
                : state.find(scope, demanded, demanded + coarseness, Truth.FALSE::equals);
        if (close < Signal.NEVER) {
            return Outcome.unobserved(Words.of("whole-seconds", Words.seconds(close - match.time())), close);
        }
        long unknown = state.find(scope, match.time(), demanded, truth -> !truth.holds());
        return unknown == Signal.NEVER ? null : Outcome.unobserved(state.whyUnknown(scope, unknown), unknown);
    }

    /** What the driver does next may rightly end the state. */
    private long steadyUntil(long from) {
        Rows actions = scope.run().recorder().rows(Kind.DRIVER_ACTION);
        int next = actions.floor(from) + 1;
        return Math.min(
                Math.min(Math.min(from + steady, steadyUntil), scope.run().end()),
                next < actions.size() ? actions.time(next) - 1 : Signal.NEVER);
    }

    private Outcome timed(Match match) {
        List<Fact> facts = match.facts().get();
        Check.Timing timing = check.timing();
        Expression span = timing.within() != null ? timing.within() : timing.after();
        if (span == null || (match.time() <= window.base().time() && timing.after() == null)) {
            return Outcome.met(scope.run(), match.time(), match.row(), facts, null);
        }
        long clocks = window.base()
                .uncertaintyAgainst(facts.isEmpty() ? match.row() : facts.get(0).row());
        Text measured = measured(span, match);
        if (timing.after() != null && match.time() < window.soonest() - clocks) {
            return Outcome.failed(
                    match.time(),
                    noted(measured, match, window.soonest()),
                    facts,
                    Words.of("too-early", distance(timing.after(), match.time(), window.soonest())));
        }
        Outcome met = Outcome.met(
                scope.run(),
                match.time(),
                match.row(),
                facts,
                noted(
                        noted(measured, match, window.due()),
                        match,
                        timing.after() == null ? -Signal.NEVER : window.soonest()));
        long soonest = timing.after() == null
                ? -Signal.NEVER
                : window.soonest() + window.base().latest() - window.base().earliest();
        if (match.time() > window.due() - clocks || match.time() < soonest + clocks) {
            return met.as(Status.UNOBSERVED, untimed(measured, clocks));
        }
        // A state that holds from the end of a gap may have begun anywhere in it.
        Text gap = timing.after() == null ? null : Gaps.in(scope.run().primary(), window.from(), window.soonest());
        return gap == null ? met : met.as(Status.UNOBSERVED, gap);
    }

    private Text untimed(Text measured, long clocks) {
        Text doubt = window.base().doubt();
        if (doubt == null && scope.run().coarseness() > 0) {
            return Words.of("whole-seconds", measured);
        }
        return doubt != null
                ? doubt
                : clocks > 0 ? Words.of("clock-doubt", measured, Words.seconds(clocks)) : Words.of("untimed");
    }

    private Outcome missing() {
        Text blind = pattern.blind(scope, Math.max(window.from(), scope.run().start()), window.to());
        if (blind != null) {
            return Outcome.unobserved(blind, window.to());
        }
        List<Fact> instead = pattern.instead(scope, window.from(), window.to());
        Expression within = check.timing().within();
        Match late = within == null && pattern instanceof Condition
                ? null
                : pattern.first(scope, window.to() + 1, window.to() + LATE);
        if (late == null || (window.to() <= window.base().time() && within == null)) {
            return Outcome.failed(window.to(), null, instead, null);
        }
        List<Fact> facts = new ArrayList<>(late.facts().get());
        long clocks = window.base()
                .uncertaintyAgainst(facts.isEmpty() ? late.row() : facts.get(0).row());
        Text measured = measured(within, late);
        if (late.time() <= window.to() + clocks) {
            return new Outcome(
                    Status.UNOBSERVED, late.time(), late.row(), untimed(measured, clocks), facts, null, 0, 0);
        }
        facts.addAll(pattern instanceof Condition ? instead : List.of());
        return Outcome.failed(
                late.time(),
                noted(Words.of("only", measured), late, window.to()),
                facts,
                Words.of("too-late", distance(within, window.to(), late.time())));
    }

    private Text measured(@Nullable Expression span, Match match) {
        Text passed = distance(span, window.base().time(), match.time());
        return check.timing().of() == null
                ? Words.of("measured", passed)
                : Words.of("measured-of", passed, check.timing().of());
    }

    private Text distance(@Nullable Expression span, long from, long to) {
        Odometer odometer = scope.run().odometer();
        return span == null || span.dimension() == Dimension.TIME
                ? Words.seconds(to - from)
                : Dimension.LENGTH.show(odometer.interpolate(to) - odometer.interpolate(from));
    }

    private Text noted(Text measured, Match match, long limit) {
        long resolution = scope.run().resolution();
        return Math.abs(match.time() - limit) > resolution
                ? measured
                : Words.sentences(List.of(measured, Words.of("near-limit", Words.seconds(resolution))));
    }
}
