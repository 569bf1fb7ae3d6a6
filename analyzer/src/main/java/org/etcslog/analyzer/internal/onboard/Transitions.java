package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.PositionReports;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** The orders to change the level or the RBC, and their borders. */
public record Transitions(Run run) {
    /** A handover concerns the train from this long before it is ordered, once the last border is this far behind. */
    private static final long HANDOVER_AHEAD = 15 * 60_000;

    private static final double BORDER_BEHIND = 1_000;

    /** The order that waits to be carried out, or none. */
    public Signal<Optional<LevelOrder>> pending() {
        return run.once(
                "pending-level-order",
                () -> Journal.fold(
                        new Signal.Builder<>(run.primary().coverage()),
                        OnboardModel.journal(run).of(Information.LEVEL_ORDER, Information.CONDITIONAL_LEVEL_ORDER),
                        Optional.empty(),
                        (held, taken) -> Optional.ofNullable(LevelOrder.of(run, taken.datum(), taken.time()))
                                .filter(order ->
                                        order.level() != run.onboard().level().value(taken.time()))));
    }

    /** The last order (packet 41), even if it has since been carried out. */
    public Signal<LevelOrder> lastOrder() {
        return run.once("last-level-order", () -> {
            Signal.Builder<LevelOrder> signal = new Signal.Builder<>();
            for (Journal.Taken taken : OnboardModel.journal(run).given(Information.LEVEL_ORDER)) {
                LevelOrder order = LevelOrder.of(run, taken.datum(), taken.time());
                if (order != null) {
                    signal.set(
                            taken.time(),
                            order,
                            taken.datum().row(),
                            order.isCertain() ? taken.origin() : taken.origin().and(Origin.INFERRED));
                }
            }
            return signal.build();
        });
    }

    /** The RBC that the last transition order names. */
    public Signal<Integer> acceptingRbc() {
        return run.once(
                "accepting-rbc",
                () -> Journal.fold(
                        new Signal.Builder<>(),
                        OnboardModel.journal(run).given(Information.RBC_TRANSITION),
                        Timeline.ABSENT,
                        (held, taken) -> rbc(taken.datum().packet())));
    }

    /** The NID_NTC of the national system that is active; NaN in another level. */
    public Signal<Double> nationalSystem() {
        return run.once("national-system", () -> {
            Signal<Level> levels = run.onboard().level();
            Signal<Double> named = namedSystems();
            return Signal.derive(List.of(levels, named), time -> {
                Sample<Level> level = levels.at(time);
                Sample<Double> system = named.at(time);
                if (level == null || level.value() != Level.LNTC) {
                    return level == null ? null : new Sample<>(time, Double.NaN, level.row(), level.origin());
                }
                return system == null ? null : new Sample<>(time, system.value(), system.row(), system.origin());
            });
        });
    }

    /** By the recorder, by position reports, or else by the order that the train has reached. */
    private Signal<Double> namedSystems() {
        List<Sample<Long>> named = new ArrayList<>();
        for (Sample<LevelOrder> order : lastOrder().samples()) {
            long due = order.value().immediate()
                    ? order.time()
                    : run.odometer().timeAt(order.value().location() - StoredData.SAME_PLACE, order.time());
            if (order.value().level() == Level.LNTC && due < lastOrder().nextChange(order.time())) {
                named.add(new Sample<>(
                        due, order.value().system(), order.row(), order.origin().and(Origin.INFERRED)));
            }
        }
        Rows rows = run.recorder().rows(Kind.OTHER_RECORD);
        for (int i = 0; i < rows.size(); i++) {
            Payload fields = run.timeline().payload(rows.row(i));
            if (fields.size() == 1 && fields.name(0).equals("NID_NTC")) {
                named.add(new Sample<>(rows.time(i), fields.value(0), rows.row(i), Origin.RECORDED));
            }
        }
        for (Telegram sent : run.primary().telegrams(Kind.RADIO_TO_TRACK)) {
            Packet report = PositionReports.in(sent);
            if (report != null && report.first("NID_NTC") != Timeline.ABSENT) {
                named.add(new Sample<>(sent.time(), report.first("NID_NTC"), sent.row(), Origin.RECORDED));
            }
        }
        named.sort(Comparator.comparingLong(Sample::time));
        Signal.Builder<Double> signal = new Signal.Builder<Double>(run.primary().coverage()).retaining();
        for (Sample<Long> system : named) {
            if (system.value() == Timeline.ABSENT) {
                signal.unknown(system.time());
            } else {
                signal.set(system.time(), (double) system.value(), system.row(), system.origin());
            }
        }
        return signal.build();
    }

    /** Where the last level or RBC transition order puts the border. */
    public Signal<Double> border() {
        return run.once(
                "last-border",
                () -> Journal.fold(
                        new Signal.Builder<>(),
                        OnboardModel.journal(run).given(Information.LEVEL_ORDER, Information.RBC_TRANSITION),
                        Double.NaN,
                        (held, taken) -> place(
                                run,
                                taken.datum(),
                                taken.datum().information() == Information.LEVEL_ORDER ? "D_LEVELTR" : "D_RBCTR",
                                taken.time())));
    }

    /**
     * The RBC border that the train approaches or has just passed. A border is a fixed place, so it is known even before
     * its order arrives. Without one, it lies where the MA ends as a second RBC is called. Infinite where no handover
     * lies ahead.
     */
    public Signal<Double> rbcBorder() {
        return run.once("next-rbc-border", () -> {
            Signal.Builder<Double> signal = new Signal.Builder<>();
            signal.set(run.start(), Double.POSITIVE_INFINITY, Timeline.ABSENT, Origin.INFERRED);
            long left = run.start();
            for (Journal.Taken taken :
                    OnboardModel.journal(run).given(Information.RBC_TRANSITION, Information.SESSION_MANAGEMENT)) {
                boolean ordered = taken.datum().information() == Information.RBC_TRANSITION;
                double place = ordered
                        ? place(run, taken.datum(), "D_RBCTR", taken.time())
                        : callsAnotherRbc(taken) ? endOfMa(taken.time()) : Double.NaN;
                if (!Double.isNaN(place)) {
                    long from = Math.min(taken.time(), Math.max(left, taken.time() - HANDOVER_AHEAD));
                    signal.set(from, place, taken.datum().row(), ordered ? taken.origin() : Origin.INFERRED);
                    left = run.odometer().timeAt(place + BORDER_BEHIND, taken.time());
                }
            }
            return signal.build();
        });
    }

    /** An order to open a second session, where no transition order has named that RBC. */
    private boolean callsAnotherRbc(Journal.Taken taken) {
        Packet order = taken.datum().packet();
        if (order.first("Q_RBC") != 1) {
            return false;
        }
        int called = rbc(order);
        Set<Integer> open = Objects.requireNonNullElse(run.radio().sessions().value(taken.time()), Set.of());
        return !open.isEmpty()
                && !open.contains(called)
                && !open.contains(Timeline.ABSENT)
                && OnboardModel.journal(run).given(Information.RBC_TRANSITION).stream()
                        .noneMatch(named -> rbc(named.datum().packet()) == called);
    }

    static int rbc(Packet order) {
        return EtcsId.of(order.first("NID_C"), order.first("NID_RBC"));
    }

    private double endOfMa(long time) {
        Authorities.Given held = new Authorities(run).last().value(time);
        return held == null ? Double.NaN : held.ma().end();
    }

    static double place(Run run, Datum order, String distance, long time) {
        return order.packet().first(distance) == LevelOrder.NOW ? run.odometer().at(time) : order.place(distance);
    }
}
