package org.etcslog.analyzer.internal.onboard;

import java.util.List;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** Sweeps along a run, and finds at each time the most restrictive of the speed restrictions in force. */
final class SpeedLimits {
    static final double LONGEST_TRAIN = 750;

    private final Run run;
    private final PlaceSweep sweep;
    private double doubt;
    private double slack;
    private double length;
    private double speed;
    private double least;
    private double lowest;
    private @Nullable Restriction cause;

    private SpeedLimits(Run run) {
        this.run = run;
        sweep = new PlaceSweep(run.odometer());
    }

    /** Only assumed while the train may hold a restriction that it received outside the recording. */
    static Signal<SpeedLimit> of(Run run) {
        return run.once("speed-limit", () -> new SpeedLimits(run).sweep());
    }

    /**
     * Whether the recording shows all TSRs that matter. After a gap that takes until they are deleted, or until the train
     * has left the first MA that it then gets, since the track gives a TSR with the MA that runs over it.
     */
    static Signal<Boolean> complete(Run run) {
        return run.once("tsrs-complete", () -> {
            Signal.Builder<Boolean> signal =
                    new Signal.Builder<Boolean>(run.primary().coverage()).assuming(false);
            long left = Signal.NEVER;
            long since = Signal.NEVER;
            List<Journal.Entry> entries = OnboardModel.journal(run).of(Information.TSR, Information.MOVEMENT_AUTHORITY);
            for (int i = 0; i <= entries.size(); i++) {
                long time = i < entries.size() ? entries.get(i).time() : run.end();
                if (left < Signal.NEVER && !run.primary().coverage().isComplete(since, Math.min(left, time))) {
                    left = Signal.NEVER;
                } else if (left <= time) {
                    signal.set(left, true, run.rowAt(left), Origin.INFERRED);
                    left = Signal.NEVER;
                }
                if (i < entries.size() && entries.get(i) instanceof Journal.Deleted deleted) {
                    signal.set(time, true, deleted.row(), Origin.INFERRED);
                    left = Signal.NEVER;
                } else if (i < entries.size()
                        && entries.get(i) instanceof Journal.Taken taken
                        && taken.datum().information() == Information.MOVEMENT_AUTHORITY
                        && left == Signal.NEVER
                        && !Boolean.TRUE.equals(signal.current(time))) {
                    since = time;
                    left = run.odometer().timeAt(MovementAuthority.supervisedEnd(taken.datum()), time);
                }
            }
            return signal.build();
        });
    }

    private Signal<SpeedLimit> sweep() {
        Signal.Builder<SpeedLimit> signal = new Signal.Builder<>(run.primary().coverage());
        RestrictionsInForce inForce = new RestrictionsInForce(run);
        Signal<Boolean> complete = complete(run);
        for (long time = run.start();
                time <= run.end();
                time = sweep.next(Math.min(inForce.until(), complete.nextChange(time)))) {
            inForce.moveTo(time);
            sweep.moveTo(time);
            Sample<Mode> mode = inForce.mode();
            if (mode == null) {
                signal.unknown(time);
                continue;
            }
            TrainData train = TrainData.of(run).value(time);
            SpeedLimit limit = measure(inForce, train, time);
            Restriction imposing = limit.cause();
            // Most trains can run as fast as the line allows, so without train data the line's speed is assumed.
            boolean assumed = imposing != null
                    && (!imposing.isCertainAt(run, time)
                            || (mode.value() != Mode.SH
                                    && (train == null || !Boolean.TRUE.equals(complete.value(time)))));
            signal.set(
                    time,
                    limit,
                    imposing == null ? mode.row() : imposing.row(),
                    assumed ? Origin.ASSUMED : Origin.INFERRED);
        }
        return signal.build();
    }

    private SpeedLimit measure(RestrictionsInForce inForce, @Nullable TrainData train, long time) {
        doubt = run.odometer().doubt(time);
        slack = OnboardModel.placeDoubt(run, time);
        length = train == null ? Double.NaN : train.length();
        speed = Double.POSITIVE_INFINITY;
        cause = null;
        List<Restriction> sections = inForce.sections();
        boolean described = !inForce.needsProfile()
                || (!sections.isEmpty()
                        && sweep.isWithin(
                                sections.get(0).start() - slack,
                                sections.get(sections.size() - 1).end() + slack));
        least = described ? speed : 0;
        lowest = least;
        for (Restriction one : inForce.others()) {
            apply(one);
        }
        for (Restriction one : sections) {
            apply(one);
        }
        return least < speed ? new SpeedLimit(Double.NaN, lowest, null) : new SpeedLimit(speed, lowest, cause);
    }

    /** A restriction holds from the max safe front end to the min safe front or rear end. */
    private void apply(Restriction one) {
        double known = one.untilRearPassed() && !Double.isNaN(length) ? length : 0;
        double longest = one.untilRearPassed() && Double.isNaN(length) ? LONGEST_TRAIN : known;
        boolean unplaced = Double.isNaN(one.start());
        if (unplaced || sweep.isWithin(one.start() - doubt - slack, one.end() + longest + doubt + slack)) {
            lowest = Math.min(lowest, one.lowest());
            if (unplaced || sweep.isWithin(one.start() - doubt, one.end() + longest + doubt)) {
                least = Math.min(least, one.lowest());
            }
            if (sweep.isWithin(one.start() - doubt, one.end() + known + doubt)
                    && one.highest() <= speed
                    && one.highest() < Double.POSITIVE_INFINITY) {
                speed = one.highest();
                cause = one;
            }
        }
    }
}
