package org.etcslog.analyzer.internal.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.etcslog.analyzer.internal.onboard.Information;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.run.Odometer;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.decoder.Kind;

/**
 * Baseline 2 has no record for a target that is no longer shown. One is taken to be gone once something may have ended
 * it and the recorder does not write it again.
 */
record TargetLapses(Run run) {
    /** A target that is still shown is written again within this time of a change. */
    private static final long REFRESH = 6_000;

    private static final double PASSED = 20;

    /** The figure as recorded, and "not shown" wherever its target has lapsed. */
    Signal<Double> apply(Signal<Double> figure) {
        if (run.recorder().rows(Kind.TARGET_SPEED, Kind.TARGET_DISTANCE).isEmpty()) {
            return figure;
        }
        Signal<Boolean> lapsed = run.once("target-lapsed", this::fold);
        return Signal.derive(List.of(figure, lapsed), time -> {
            Sample<Boolean> gone = lapsed.at(time);
            return gone == null || !gone.value() || figure.at(time) == null
                    ? figure.at(time)
                    : new Sample<>(time, Double.NaN, gone.row(), gone.origin());
        });
    }

    private Signal<Boolean> fold() {
        NavigableMap<Long, Origin> ends = new TreeMap<>();
        possibleEnds().forEach(time -> ends.put(time, Origin.ASSUMED));
        passings().forEach(time -> ends.put(time, Origin.INFERRED));
        Rows targets = run.recorder().rows(Kind.TARGET_SPEED, Kind.TARGET_DISTANCE);
        Rows permitted = run.recorder().rows(Kind.PERMITTED_SPEED);
        Signal.Builder<Boolean> signal = new Signal.Builder<>();
        long written = Signal.NEVER;
        boolean passed = false;
        for (Map.Entry<Long, Origin> end : ends.entrySet()) {
            long time = end.getKey();
            if (written <= time) {
                signal.set(written, false, run.rowAt(written), Origin.RECORDED);
                written = Signal.NEVER;
                passed = false;
            }
            long next = first(targets, time);
            long lapse = Math.min(first(permitted, time), time + REFRESH);
            if (next > time + REFRESH && lapse <= run.end() && !passed) {
                signal.set(lapse, true, run.rowAt(lapse), end.getValue());
                written = next;
                passed = end.getValue() == Origin.INFERRED;
            }
        }
        if (written < Signal.NEVER) {
            signal.set(written, false, run.rowAt(written), Origin.RECORDED);
        }
        return signal.build();
    }

    /** A longer MA, a revoked TSR and another mode may each end a target. */
    private List<Long> possibleEnds() {
        List<Long> times = new ArrayList<>();
        new OnboardModel(run)
                .authorities().last().samples().stream()
                        .filter(ma -> !ma.value().repeated()
                                && ma.value().ma().end() > ma.value().previousEnd())
                        .forEach(ma -> times.add(ma.time()));
        new OnboardModel(run)
                .heeded(Information.TSR_REVOCATION)
                .forEach(revoked -> times.add(revoked.telegram().time()));
        run.onboard().mode().samples().stream().skip(1).forEach(mode -> times.add(mode.time()));
        return times;
    }

    /** A target that the train has passed is gone for certain. */
    private List<Long> passings() {
        List<Long> times = new ArrayList<>();
        Odometer odometer = run.odometer();
        Rows distances = run.recorder().rows(Kind.TARGET_DISTANCE);
        for (int i = 0; i < distances.size(); i++) {
            long written = distances.time(i);
            long next = i + 1 < distances.size() ? distances.time(i + 1) : run.end();
            double ahead = Supervision.metres(run.timeline().payload(distances.row(i)));
            // A target of 0 at no distance stands for a stop at once, wherever the train comes to rest.
            boolean atOnce = ahead == 0 && isStop(written);
            if (!atOnce && odometer.interpolate(next) - odometer.interpolate(written) > ahead + PASSED) {
                times.add(odometer.timeAfter(written, ahead + PASSED));
            }
        }
        return times;
    }

    private boolean isStop(long time) {
        Rows speeds = run.recorder().rows(Kind.TARGET_SPEED);
        int index = speeds.floor(time);
        return index < 0 || run.timeline().payload(speeds.row(index)).first("V_LOA") == 0;
    }

    private static long first(Rows rows, long from) {
        int index = rows.ceiling(from);
        return index < rows.size() ? rows.time(index) : Signal.NEVER;
    }
}
