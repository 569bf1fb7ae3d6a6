package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.analyzer.internal.run.Odometer;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** Sweeps along a run, and finds at each time the most restrictive of the speed restrictions in force. */
final class SpeedLimits {
    static final double LONGEST_TRAIN = 750;

    /** The confidence interval grows as the train runs, so the restrictions are looked at at least this often. */
    private static final long STEP = 5_000;

    private static final long LEAST_STEP = 100;

    private final Run run;
    private final Odometer odometer;
    private final Signal<Mode> modes;
    private final Signal<TrainData> train;
    private final Signal<List<Restriction>> profile;
    private final Signal<List<Restriction>> tsrs;
    private final List<Signal<List<Restriction>>> underMa;
    private final Signal<List<Restriction>> byMode;
    private final Signal<Boolean> complete;
    private final List<Signal<?>> inputs = new ArrayList<>();

    private long time;
    private double front;
    private double doubt;
    private double slack;
    private double length;
    private double nextEdge;
    private double speed;
    private double lowest;
    private double highest;
    private @Nullable Restriction cause;
    private @Nullable Restriction ceiling;
    private boolean unsure;

    private SpeedLimits(Run run) {
        this.run = run;
        odometer = run.odometer();
        modes = run.onboard().mode();
        train = TrainData.of(run);
        TrackRestrictions track = new TrackRestrictions(run);
        profile = track.staticProfile();
        tsrs = track.tsrs();
        underMa = List.of(track.axleLoads(), track.levelCrossings(), track.signalSpeeds(), track.brakingDistances());
        byMode = new ModeSpeeds(run).fold();
        complete = complete(run);
        inputs.addAll(List.of(modes, profile, tsrs, byMode, complete));
        inputs.addAll(underMa);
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
        long change = run.start();
        for (time = run.start(); time <= run.end(); ) {
            if (time >= change) {
                change = Signal.NEVER;
                for (Signal<?> input : inputs) {
                    change = Math.min(change, input.nextChange(time));
                }
            }
            Sample<Mode> mode = modes.at(time);
            List<Restriction> own = byMode.value(time);
            nextEdge = Double.POSITIVE_INFINITY;
            if (mode == null || own == null) {
                signal.unknown(time);
            } else if (own.isEmpty() && !Authorities.MODES_WITH_MA.contains(mode.value())) {
                signal.set(time, SpeedLimit.NONE, mode.row(), Origin.INFERRED);
            } else {
                measure(mode.value(), own);
                signal.set(
                        time,
                        new SpeedLimit(speed, lowest, highest, cause, ceiling),
                        cause == null ? mode.row() : cause.row(),
                        unsure ? Origin.ASSUMED : Origin.INFERRED);
            }
            time = Math.min(change, nextLook());
        }
        return signal.build();
    }

    private long nextLook() {
        if (nextEdge == Double.POSITIVE_INFINITY) {
            return Signal.NEVER;
        }
        return odometer.interpolate(time + STEP) < nextEdge
                ? time + STEP
                : Math.max(time + LEAST_STEP, Math.min(time + STEP, odometer.timeAt(nextEdge, time) + 1));
    }

    /** Which restrictions a mode supervises is in 4.5.2. */
    private void measure(Mode mode, List<Restriction> own) {
        front = odometer.interpolate(time);
        doubt = odometer.doubt(time);
        slack = OnboardModel.placeDoubt(run, time);
        TrainData data = train.value(time);
        length = data == null ? Double.NaN : data.length();
        speed = Double.POSITIVE_INFINITY;
        lowest = speed;
        highest = speed;
        cause = null;
        ceiling = null;
        unsure = false;
        double least = apply(own);
        if (Authorities.MODES_WITH_MA.contains(mode)) {
            List<Restriction> sections = profile.value(time);
            if (sections == null
                    || sections.isEmpty()
                    || front + slack < sections.get(0).start()
                    || front - slack > sections.get(sections.size() - 1).end()) {
                least = 0;
                lowest = 0;
            } else {
                boundByProfile(sections);
            }
            least = Math.min(least, apply(sections));
            for (int i = 0; i < underMa.size(); i++) {
                least = Math.min(least, apply(underMa.get(i).value(time)));
            }
        }
        if (mode != Mode.SH && mode != Mode.RV) {
            least = Math.min(least, apply(tsrs.value(time)));
            unsure |= !Boolean.TRUE.equals(complete.value(time));
        }
        // Most trains can run as fast as the line allows, so without train data the line's speed is assumed.
        if (mode != Mode.SH && data == null) {
            unsure = true;
        }
        if (least < speed) {
            speed = Double.NaN;
            cause = null;
        }
    }

    /** Gives the lowest speed that those at the train can have. */
    private double apply(@Nullable List<Restriction> restrictions) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; restrictions != null && i < restrictions.size(); i++) {
            Restriction one = restrictions.get(i);
            double known = one.untilRearPassed() && !Double.isNaN(length) ? length : 0;
            double longest = one.untilRearPassed() && Double.isNaN(length) ? LONGEST_TRAIN : known;
            if (Double.isNaN(one.start())) {
                lowest = Math.min(lowest, one.lowest());
                least = Math.min(least, one.lowest());
                continue;
            }
            if (!isWithin(one.start() - doubt - slack, one.end() + longest + doubt + slack)) {
                continue;
            }
            lowest = Math.min(lowest, one.lowest());
            boolean certain = one.isCertainAt(run, time);
            if (isWithin(one.start() - doubt, one.end() + longest + doubt)) {
                least = Math.min(least, one.lowest());
            }
            if (isWithin(one.start() - doubt, one.end() + known + doubt) && one.highest() < speed) {
                speed = one.highest();
                cause = one;
                unsure |= !certain;
            }
            if (certain && isWithin(one.start() + slack, one.end() + known - slack)) {
                bound(one);
            }
        }
        return least;
    }

    /** The static profile leaves no stretch out, so near a change of speed the higher of the two still holds. */
    private void boundByProfile(List<Restriction> sections) {
        Restriction fastest = null;
        for (int i = 0; i < sections.size(); i++) {
            Restriction one = sections.get(i);
            if (isWithin(one.start() - slack, one.end() + slack)
                    && (fastest == null || one.highest() > fastest.highest())) {
                fastest = one;
            }
        }
        if (fastest != null
                && fastest.certain()
                && front - slack >= sections.get(0).start()) {
            bound(fastest);
        }
    }

    private void bound(Restriction one) {
        if (one.highest() < highest) {
            highest = one.highest();
            ceiling = one;
        }
    }

    private boolean isWithin(double from, double to) {
        nextEdge = Math.min(nextEdge, from > front ? from : to > front ? to : Double.POSITIVE_INFINITY);
        return from <= front && front < to;
    }
}
