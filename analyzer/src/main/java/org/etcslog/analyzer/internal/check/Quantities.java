package org.etcslog.analyzer.internal.check;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.etcslog.analyzer.Checkpoint.Interface;
import org.etcslog.analyzer.internal.display.Supervision;
import org.etcslog.analyzer.internal.onboard.Authorities;
import org.etcslog.analyzer.internal.onboard.MovementAuthority;
import org.etcslog.analyzer.internal.onboard.NationalValues;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.Restriction;
import org.etcslog.analyzer.internal.onboard.SpeedLimit;
import org.etcslog.analyzer.internal.onboard.TrackRestrictions;
import org.etcslog.analyzer.internal.onboard.TrackText;
import org.etcslog.analyzer.internal.onboard.TrainData;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.jspecify.annotations.Nullable;

/** Every quantity that packs can name. */
public final class Quantities {
    private static final double BASELINE_2_SPEED_STEP = 5;

    private static final Map<String, Function<Restriction, @Nullable Double>> OF_TSR = Map.of(
            "tsr-id",
            tsr -> (double) tsr.id(),
            "tsr-speed",
            Restriction::speed,
            "tsr-start",
            Restriction::start,
            "tsr-end",
            Restriction::end);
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
        shown("intervention", Dimension.SPEED, Supervision::intervention);
        shown("lssma", Dimension.SPEED, Supervision::lssma);
        shown("target-distance", Dimension.LENGTH, Supervision::targetDistance);
        add(new Quantity(
                "position", Dimension.PLACE, Interface.EVC, "lacks.position", Quantities::position, new Movement()));
        add(new Quantity("rear", Dimension.PLACE, Interface.EVC, "lacks.train-data", Quantities::rear, new Movement()));
        add(new Quantity("silence", Dimension.TIME, Interface.EVC, "lacks.telegram", new Silence(), new Silence()));
        told("text-start", Dimension.PLACE, OnboardModel::lastText, TrackText::startPlace);
        told(
                "text-end",
                Dimension.PLACE,
                OnboardModel::lastText,
                text -> text.isEndedByDistance() ? Double.valueOf(text.endPlace()) : null);
        safeFront("min-front", -1);
        safeFront("max-front", 1);
        add(new Quantity(
                "target-place",
                Dimension.PLACE,
                Interface.DMI,
                "lacks.display",
                Quantities::targetPlace,
                (run, time) -> new Supervision(run).targetDistance().nextChange(time)));
        ofMa("previous-ma-end", Dimension.PLACE, Authorities.Given::previousEnd);
        ofMa("ma-end-speed", Dimension.SPEED, given -> given.ma().endSpeed());
        ofMa("ma-end", Dimension.PLACE, given -> given.ma().end());
        ofProfile("profile-start", Dimension.PLACE, MovementAuthority.ModeArea::start);
        ofProfile("profile-end", Dimension.PLACE, MovementAuthority.ModeArea::end);
        ofProfile("profile-speed", Dimension.SPEED, MovementAuthority.ModeArea::speed);
        told("mode-speed", Dimension.SPEED, OnboardModel::modeSpeed, speed -> speed.isNaN() ? null : speed);
        told("most-restrictive-speed", Dimension.SPEED, OnboardModel::speedLimit, SpeedLimit::speed);
        told("border", Dimension.PLACE, model -> model.transitions().border(), place -> place);
        told("rbc-border", Dimension.PLACE, model -> model.transitions().rbcBorder(), place -> place);
        OF_TSR.keySet().forEach(name -> add(ofTsr(name, TrackRestrictions::lastTsr)));
        told("sessions", Dimension.NUMBER, model -> model.run().radio().sessions(), sessions ->
                (double) sessions.size());
        told("system-version", Dimension.NUMBER, model -> model.run().onboard().systemVersion(), version -> version);
        told("train-length", Dimension.LENGTH, OnboardModel::trainData, TrainData::length);
        add(measured(
                "ntc",
                Dimension.NUMBER,
                Interface.EVC,
                "lacks.record",
                run -> new OnboardModel(run).transitions().nationalSystem()));
        for (String name : NationalValues.NAMES) {
            Dimension dimension =
                    name.startsWith("V") ? Dimension.SPEED : name.startsWith("D") ? Dimension.LENGTH : Dimension.TIME;
            told(name, dimension, model -> model.nationalValues().value(name), value -> value);
        }
    }

    private Quantities() {}

    public static Map<String, Quantity> byName() {
        return Collections.unmodifiableMap(ALL);
    }

    private static void add(Quantity quantity) {
        ALL.put(quantity.name(), quantity);
    }

    public static boolean isOfTsr(Quantity quantity) {
        return OF_TSR.containsKey(quantity.name());
    }

    /** A quantity of the last TSR, for the one with this NID_TSR instead. */
    static Quantity ofTsr(Quantity quantity, int id) {
        return ofTsr(quantity.name(), restrictions -> restrictions.lastTsr(id));
    }

    private static Quantity ofTsr(String name, Function<TrackRestrictions, Signal<Restriction>> tsr) {
        Dimension dimension =
                name.equals("tsr-id") ? Dimension.NUMBER : name.equals("tsr-speed") ? Dimension.SPEED : Dimension.PLACE;
        return stored(
                name, dimension, model -> tsr.apply(model.restrictions()), Objects.requireNonNull(OF_TSR.get(name)));
    }

    private static void ofMa(String name, Dimension dimension, Function<Authorities.Given, @Nullable Double> figure) {
        told(name, dimension, model -> model.authorities().last(), figure);
    }

    private static void ofProfile(
            String name, Dimension dimension, Function<MovementAuthority.ModeArea, Double> figure) {
        ofMa(
                name,
                dimension,
                given -> given.ma().profile().isEmpty()
                        ? null
                        : figure.apply(given.ma().profile().get(0)));
    }

    private static void shown(String name, Dimension dimension, Function<Supervision, Signal<Double>> signal) {
        add(measured(name, dimension, Interface.DMI, "lacks.display", run -> signal.apply(new Supervision(run))));
    }

    /** NaN stands for "there is none", which no comparison meets. */
    private static Quantity measured(
            String name, Dimension dimension, Interface seenAt, String lacks, Function<Run, Signal<Double>> signal) {
        return new Quantity(
                name,
                dimension,
                seenAt,
                lacks,
                (run, time) -> {
                    Sample<Double> sample = signal.apply(run).at(time);
                    return sample == null ? null : new Amount(sample.value(), 0, sample.row(), sample.origin());
                },
                (run, time) -> signal.apply(run).nextChange(time));
    }

    private static <T> void told(
            String name,
            Dimension dimension,
            Function<OnboardModel, Signal<T>> signal,
            Function<T, @Nullable Double> figure) {
        add(stored(name, dimension, signal, figure));
    }

    /** A figure of null says that there is none, and NaN that it is unknown. */
    private static <T> Quantity stored(
            String name,
            Dimension dimension,
            Function<OnboardModel, Signal<T>> signal,
            Function<T, @Nullable Double> figure) {
        return new Quantity(
                name,
                dimension,
                Interface.EVC,
                "lacks.telegram",
                (run, time) -> {
                    Sample<T> sample = signal.apply(new OnboardModel(run)).at(time);
                    Double value = sample == null ? null : figure.apply(sample.value());
                    return sample == null || (value != null && value.isNaN())
                            ? null
                            : new Amount(value == null ? Double.NaN : value, 0, sample.row(), sample.origin());
                },
                (run, time) -> signal.apply(new OnboardModel(run)).nextChange(time));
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
        Sample<Double> distance = new Supervision(run).targetDistance().at(time);
        Amount front = distance == null ? null : position(run, distance.time());
        return distance == null || front == null
                ? null
                : new Amount(distance.value(), 0, distance.row(), distance.origin()).plus(1, front);
    }

    private static @Nullable Amount rear(Run run, long time) {
        Amount front = position(run, time);
        TrainData train = new OnboardModel(run).trainData().value(time);
        return front == null || train == null || Double.isNaN(train.length())
                ? null
                : front.plus(-1, Amount.exactly(train.length()));
    }
}
