package org.etcslog.analyzer.internal.check;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.etcslog.analyzer.Checkpoint.Interface;
import org.etcslog.analyzer.internal.run.Authority;
import org.etcslog.analyzer.internal.run.NationalValues;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.run.SpeedProfile;
import org.etcslog.analyzer.internal.run.Supervision;
import org.etcslog.analyzer.internal.run.TrackTexts;
import org.jspecify.annotations.Nullable;

/** Every quantity that packs can name. */
public final class Quantities {
    private static final double BASELINE_2_SPEED_STEP = 5;

    private static final Map<String, Quantity> ALL = new TreeMap<>();

    static {
        add(new Quantity(
                "speed",
                Dimension.SPEED,
                Interface.EVC,
                "lacks.record",
                Quantities::speed,
                (run, time) -> run.onboard().speed().nextChange(time)));
        shown("permitted", Dimension.SPEED, Supervision::permitted);
        shown("target", Dimension.SPEED, Supervision::target);
        shown("release", Dimension.SPEED, Supervision::release);
        shown("target-distance", Dimension.LENGTH, Supervision::targetDistance);
        add(new Quantity(
                "position", Dimension.PLACE, Interface.EVC, "lacks.position", Quantities::position, new Movement()));
        add(new Quantity("rear", Dimension.PLACE, Interface.EVC, "lacks.train-data", Quantities::rear, new Movement()));
        add(new Quantity("silence", Dimension.TIME, Interface.EVC, "lacks.telegram", new Silence(), new Silence()));
        told("text-start", Dimension.PLACE, run -> new TrackTexts(run).start(), place -> place);
        told("text-end", Dimension.PLACE, run -> new TrackTexts(run).end(), place -> place);
        safeFront("min-front", -1);
        safeFront("max-front", 1);
        add(new Quantity(
                "target-place",
                Dimension.PLACE,
                Interface.DMI,
                "lacks.display",
                Quantities::targetPlace,
                (run, time) -> run.supervision().targetDistance().nextChange(time)));
        told("previous-ma-end", Dimension.PLACE, run -> run.authority().last(), Authority.Ma::previousEnd);
        told("ma-end-speed", Dimension.SPEED, run -> run.authority().last(), Authority.Ma::endSpeed);
        told("rbc-border", Dimension.PLACE, run -> run.authority().rbcBorder(), place -> place);
        told("ma-end", Dimension.PLACE, run -> run.authority().last(), Authority.Ma::end);
        told(
                "profile-start",
                Dimension.PLACE,
                run -> run.authority().last(),
                ma -> ma.profiles().isEmpty() ? null : ma.profiles().get(0).start());
        told(
                "profile-end",
                Dimension.PLACE,
                run -> run.authority().last(),
                ma -> ma.profiles().isEmpty() ? null : ma.profiles().get(0).end());
        told("profile-speed", Dimension.SPEED, run -> run.speedProfile().modeSpeed(), speed -> speed);
        told("border", Dimension.PLACE, run -> run.authority().border(), place -> place);
        told("tsr-speed", Dimension.SPEED, run -> run.speedProfile().lastTsr(), SpeedProfile.Restriction::speed);
        told("tsr-start", Dimension.PLACE, run -> run.speedProfile().lastTsr(), SpeedProfile.Restriction::start);
        told("tsr-end", Dimension.PLACE, run -> run.speedProfile().lastTsr(), SpeedProfile.Restriction::end);
        told("sessions", Dimension.NUMBER, run -> run.radio().sessions(), sessions -> (double) sessions.size());
        told("system-version", Dimension.NUMBER, run -> run.onboard().systemVersion(), version -> version);
        told("train-length", Dimension.LENGTH, run -> run.onboard().length(), metres -> metres);
        for (String name : NationalValues.NAMES) {
            Dimension dimension =
                    name.startsWith("V") ? Dimension.SPEED : name.startsWith("D") ? Dimension.LENGTH : Dimension.TIME;
            told(name, dimension, run -> run.nationalValues().value(name), value -> value);
        }
    }

    private Quantities() {}

    public static Map<String, Quantity> byName() {
        return Collections.unmodifiableMap(ALL);
    }

    private static void add(Quantity quantity) {
        ALL.put(quantity.name(), quantity);
    }

    private static void shown(String name, Dimension dimension, Function<Supervision, Signal<Double>> signal) {
        add(new Quantity(
                name,
                dimension,
                Interface.DMI,
                "lacks.display",
                (run, time) -> {
                    Sample<Double> sample = signal.apply(run.supervision()).at(time);
                    return sample == null ? null : new Amount(sample.value(), 0, sample.row(), sample.origin());
                },
                (run, time) -> signal.apply(run.supervision()).nextChange(time)));
    }

    private static <T> void told(
            String name, Dimension dimension, Function<Run, Signal<T>> signal, Function<T, @Nullable Double> figure) {
        add(new Quantity(
                name,
                dimension,
                Interface.EVC,
                "lacks.telegram",
                (run, time) -> {
                    Sample<T> sample = signal.apply(run).at(time);
                    Double value = sample == null ? null : figure.apply(sample.value());
                    return sample == null || value == null || value.isNaN()
                            ? null
                            : new Amount(value, 0, sample.row(), sample.origin());
                },
                (run, time) -> signal.apply(run).nextChange(time)));
    }

    private static @Nullable Amount speed(Run run, long time) {
        Sample<Double> sample = run.onboard().speed().at(time);
        return sample == null
                ? null
                : new Amount(
                        sample.value(),
                        run.isBaseline2() || run.recorder().isEmpty() ? BASELINE_2_SPEED_STEP : 0,
                        SignalCondition.witness(run, sample, time),
                        sample.origin());
    }

    private static @Nullable Amount position(Run run, long time) {
        double metres = run.odometer().at(time);
        return Double.isNaN(metres)
                ? null
                : new Amount(
                        metres,
                        run.odometer().doubt(time),
                        run.rowAt(time),
                        run.recorder().isEmpty() ? Origin.INFERRED : Origin.RECORDED);
    }

    /** The train's front at one end of its confidence interval. */
    private static void safeFront(String name, int side) {
        Quantity.Reading reading = (run, time) -> {
            Amount front = position(run, time);
            return front == null ? null : front.plus(side, Amount.exactly(front.resolution()));
        };
        add(new Quantity(name, Dimension.PLACE, Interface.EVC, "lacks.position", reading, new Movement()));
    }

    /** The target distance counts from where the train was when it was recorded. */
    private static @Nullable Amount targetPlace(Run run, long time) {
        Sample<Double> distance = run.supervision().targetDistance().at(time);
        Amount front = distance == null ? null : position(run, distance.time());
        return distance == null || front == null
                ? null
                : new Amount(distance.value(), 0, distance.row(), distance.origin()).plus(1, front);
    }

    private static @Nullable Amount rear(Run run, long time) {
        Amount front = position(run, time);
        Double length = run.onboard().length().value(time);
        return front == null || length == null ? null : front.plus(-1, Amount.exactly(length));
    }
}
