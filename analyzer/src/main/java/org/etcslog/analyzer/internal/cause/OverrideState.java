package org.etcslog.analyzer.internal.cause;

import java.util.List;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Onset;
import org.etcslog.analyzer.internal.check.Probe;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.States;
import org.etcslog.analyzer.internal.display.Display;
import org.etcslog.analyzer.internal.onboard.NationalValues;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.Overrides;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** What had become of the last override when a trip came. Its time is that of the trip. */
record OverrideState(State state) implements Probe {
    /** An override selected longer ago than this has nothing to do with the trip. */
    private static final long LONG_AGO = 15 * 60_000;

    /** The on-board's own reaction lies within this, so nothing closer to a limit is held against anyone. */
    private static final long REACTION = 1_000;

    /** The values of {@code tripped-with-override}. */
    enum State {
        ACTIVE,
        EXPIRED_TIME,
        EXPIRED_DISTANCE
    }

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        return new Onset(States.mode(List.of(Mode.TR)))
                .all(scope, from, to)
                .flatMap(trip -> Stream.ofNullable(match(scope, trip.time())));
    }

    private @Nullable Match match(Scope scope, long trip) {
        Run run = scope.run();
        Overrides.Episode override = new OnboardModel(run)
                .overrides().episodes().stream()
                        .filter(episode -> episode.from() >= trip - LONG_AGO && episode.from() <= trip)
                        .reduce((earlier, later) -> later)
                        .orElse(null);
        if (override == null
                || !run.recorder().coverage().isComplete(override.from(), trip)
                || state(run, override, trip) != state
                || !isBorneOut(run, override, trip)) {
            return null;
        }
        Sample<NationalValues.InForce> limits = override.limits();
        Text elapsed = Words.of(
                "override.trip",
                Words.seconds(trip - override.from()),
                Dimension.LENGTH.show(
                        run.odometer().interpolate(trip) - run.odometer().interpolate(override.from())),
                Words.number(override.seconds(), "s"),
                Dimension.LENGTH.show(override.metres()));
        return Probe.match(
                trip,
                new Fact(elapsed, run.rowAt(trip), false),
                new Fact(Words.of("driver-action", Words.label("driver-action", "override")), override.row(), false),
                new Fact(
                        Words.of(limits == null ? "override.defaults" : "override.limits"),
                        limits == null ? override.row() : limits.row(),
                        limits == null));
    }

    /** Null if it is too close to call, or if a telegram or the former end of authority had used the override up. */
    private static @Nullable State state(Run run, Overrides.Episode override, long trip) {
        long slack = REACTION + run.coarseness();
        if (override.runsOut() > trip + slack) {
            // The order that trips the train, and the trip itself, end the override too.
            return override.to() >= trip - 3 * REACTION ? State.ACTIVE : null;
        }
        if (override.runsOut() >= trip - slack || override.to() < override.runsOut() - slack) {
            return null;
        }
        return override.runsOut() == override.from() + Math.round(override.seconds() * 1000)
                ? State.EXPIRED_TIME
                : State.EXPIRED_DISTANCE;
    }

    /** Where the limits are only the defaults, the symbol must agree with them, since the train may hold others. */
    private boolean isBorneOut(Run run, Overrides.Episode override, long trip) {
        Sample<Boolean> shown =
                new Display(run).symbol("MO03").at((state == State.ACTIVE ? trip : override.runsOut()) - 2 * REACTION);
        return override.limits() != null || (shown != null && shown.value() && shown.origin() == Origin.RECORDED);
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of("becomes", Words.of("mode", Mode.TR));
    }
}
