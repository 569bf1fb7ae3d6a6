package org.etcslog.analyzer.internal.cause;

import java.util.List;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.LabelledEvent;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Onset;
import org.etcslog.analyzer.internal.check.Probe;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.States;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Phrases;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** What had become of the last override when a trip came. Its time is that of the trip. */
record OverrideState(State state) implements Probe {
    /** The defaults of SUBSET-026 A.3.2. */
    private static final double DEFAULT_SECONDS = 60;

    private static final double DEFAULT_METRES = 200;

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
        Match selected = new LabelledEvent(Kind.DRIVER_ACTION, List.of("override"), List.of())
                .last(scope, trip - LONG_AGO, trip);
        if (selected == null || !run.recorder().coverage().isComplete(selected.time(), trip)) {
            return null;
        }
        Signal.Sample<Double> time = run.nationalValues().value("T_NVOVTRP").at(selected.time());
        Signal.Sample<Double> distance = run.nationalValues().value("D_NVOVTRP").at(selected.time());
        double seconds = time == null ? DEFAULT_SECONDS : time.value();
        double metres = distance == null ? DEFAULT_METRES : distance.value();
        long byTime = selected.time() + Math.round(seconds * 1000);
        long byDistance = run.odometer().timeAfter(selected.time(), metres);
        long ends = Math.min(byTime, byDistance);
        long slack = REACTION + run.coarseness();
        State found = ends > trip + slack
                ? State.ACTIVE
                : ends >= trip - slack ? null : byTime <= byDistance ? State.EXPIRED_TIME : State.EXPIRED_DISTANCE;
        if (found != state || !isBorneOut(scope, selected.time(), trip, ends, time != null)) {
            return null;
        }
        Text elapsed = Phrases.of(
                "override.trip",
                Words.seconds(trip - selected.time()),
                Dimension.LENGTH.show(
                        run.odometer().interpolate(trip) - run.odometer().interpolate(selected.time())),
                Words.number(seconds, "s"),
                Dimension.LENGTH.show(metres));
        return Probe.match(
                trip,
                new Fact(elapsed, run.rowAt(trip), false),
                selected.facts().get().get(0),
                new Fact(
                        Phrases.of(time == null ? "override.defaults" : "override.limits"),
                        time == null ? selected.row() : time.row(),
                        time == null));
    }

    /**
     * A stop order or an MA uses the override up (5.8.4.1). Where the limits are only the defaults, the symbol must
     * agree with them, since the train may hold others.
     */
    private boolean isBorneOut(Scope scope, long selected, long trip, long ends, boolean limitsKnown) {
        Run run = scope.run();
        List<Telegram> received = run.received();
        long until = Math.max(selected, Math.min(ends, trip - 3 * REACTION));
        boolean usedUp =
                received.subList(Telegram.ceiling(received, selected), Telegram.ceiling(received, until)).stream()
                        .anyMatch(
                                telegram -> Stream.of(12, 15, 137).anyMatch(number -> telegram.packet(number) != null));
        Signal<Boolean> symbol = run.display().symbol("MO03");
        Signal.Sample<Boolean> shown = symbol.at(state == State.ACTIVE ? trip - 2 * REACTION : ends - 2 * REACTION);
        return !usedUp && (limitsKnown || (shown != null && shown.value() && shown.origin() == Signal.Origin.RECORDED));
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of("becomes", Words.of("mode", Mode.TR));
    }
}
