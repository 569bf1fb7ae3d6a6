package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.etcslog.analyzer.internal.run.Onboard;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The restrictions that hold wherever the train is: those of its mode (3.11.7), of override and of the train itself. */
record ModeSpeeds(Run run) {
    /** Empty in a mode that supervises no speed. */
    Signal<List<Restriction>> restrictions() {
        return run.once("mode-speeds", this::fold);
    }

    private Signal<List<Restriction>> fold() {
        Signal<Mode> modes = run.onboard().mode();
        Signal<NationalValues.InForce> national = new NationalValues(run).inForce();
        Signal<Optional<MovementAuthority>> mas = new Authorities(run).inForce();
        Signal<Boolean> override = new Overrides(run).active();
        Signal<TrainData> train = TrainData.of(run);
        return Signal.derive(List.of(modes, national, mas, override, train, entered(), reversing()), time -> {
            Sample<Mode> mode = modes.at(time);
            if (mode == null) {
                return null;
            }
            List<Restriction> all = new ArrayList<>(2);
            Restriction own = switch (mode.value()) {
                case OS -> ordered(mas.at(time), Mode.OS, "V_NVONSIGHT", time);
                case LS -> ordered(mas.at(time), Mode.LS, "V_NVLIMSUPERV", time);
                case SH -> ordered(mas.at(mode.time() - 1), Mode.SH, "V_NVSHUNT", time);
                case SR -> staffResponsible(mode, time);
                case UN -> national(Restriction.Category.MODE, "V_NVUNFIT", time);
                case RV -> Objects.requireNonNullElse(reversing().value(time), unknown(mode));
                case SM -> unknown(mode);
                default -> null;
            };
            if (own != null) {
                all.add(own);
            }
            Sample<Boolean> overridden = override.at(time);
            if (own != null && overridden != null && overridden.value()) {
                Restriction limit = national(Restriction.Category.OVERRIDE, "V_NVSUPOVTRP", time);
                all.add(overridden.origin() == Origin.ASSUMED ? limit.doubted() : limit);
            }
            TrainData data = train.value(time);
            if (data != null
                    && mode.value() != Mode.SH
                    && (own != null || Onboard.MODES_WITH_MA.contains(mode.value()))) {
                all.add(Restriction.everywhere(Restriction.Category.TRAIN, data.maximumSpeed(), data.row(), true));
            }
            return new Sample<>(time, all, mode.row(), Origin.INFERRED);
        });
    }

    private static Restriction unknown(Sample<Mode> mode) {
        return Restriction.everywhere(Restriction.Category.MODE, Double.NaN, mode.row(), false);
    }

    /** The speed of the mode profile prevails over the national value. Of areas that differ, any may be meant. */
    private Restriction ordered(@Nullable Sample<Optional<MovementAuthority>> ma, Mode mode, String name, long time) {
        if (ma == null) {
            return Restriction.everywhere(Restriction.Category.MODE, Double.NaN, run.rowAt(time), false);
        }
        double front = run.odometer().interpolate(time) - OnboardModel.placeDoubt(run, time);
        Restriction found = null;
        for (MovementAuthority.ModeArea area :
                ma.value().map(MovementAuthority::profile).orElse(List.of())) {
            if (area.mode() == mode && (mode == Mode.SH || !(area.end() < front))) {
                Restriction one = Double.isNaN(area.speed())
                        ? national(Restriction.Category.MODE, name, time)
                        : Restriction.everywhere(
                                Restriction.Category.MODE, area.speed(), area.row(), ma.origin() != Origin.ASSUMED);
                found = found == null ? one : found.or(one);
            }
        }
        return found != null ? found : national(Restriction.Category.MODE, name, time);
    }

    /** The driver may enter another speed, which holds until SR is left or the RBC authorises it anew (4.4.11.1.6). */
    private Restriction staffResponsible(Sample<Mode> mode, long time) {
        Sample<Double> entered = entered().at(time);
        if (entered != null && entered.time() >= mode.time()) {
            return Restriction.everywhere(Restriction.Category.MODE, entered.value(), entered.row(), true);
        }
        Restriction national = national(Restriction.Category.MODE, "V_NVSTFF", time);
        return run.onboard().mode().at(mode.time() - 1) != null ? national : national.doubted();
    }

    private Signal<Double> entered() {
        return run.once("sr-speed", () -> {
            Signal.Builder<Double> signal = new Signal.Builder<>();
            Rows rows = run.recorder().rows(run.isBaseline2() ? Kind.DRIVER_ACTION : Kind.OTHER_RECORD);
            for (int i = 0; i < rows.size(); i++) {
                long speed = run.timeline().payload(rows.row(i)).first("V_SR");
                // Baseline 2 records that the speed was changed, but in no public layout to what.
                if (speed != Timeline.ABSENT
                        || (run.isBaseline2()
                                && run.timeline().labels(rows.row(i)).contains("change-sr-speed"))) {
                    signal.set(
                            rows.time(i),
                            speed == Timeline.ABSENT ? Double.NaN : (double) speed,
                            rows.row(i),
                            Origin.RECORDED);
                    signal.unknown(run.onboard().mode().nextChange(rows.time(i)));
                }
            }
            return signal.build();
        });
    }

    private Signal<Restriction> reversing() {
        return run.once("reversing-speed", () -> {
            Signal.Builder<Restriction> signal =
                    new Signal.Builder<>(run.primary().coverage());
            for (Journal.Taken taken : OnboardModel.journal(run).given(Information.REVERSING)) {
                Packet packet = taken.datum().packet();
                if (packet.number() == 139) {
                    signal.set(
                            taken.time(),
                            Restriction.everywhere(
                                    Restriction.Category.MODE, packet.kmh("V_REVERSE"), packet.row(), true),
                            packet.row(),
                            taken.origin());
                }
            }
            return signal.build();
        });
    }

    private Restriction national(Restriction.Category category, String name, long time) {
        Sample<NationalValues.InForce> set = new NationalValues(run).inForce().at(time);
        return set == null
                ? Restriction.everywhere(category, Double.NaN, run.rowAt(time), false)
                : Restriction.everywhere(category, set.value().get(name), set.row(), set.origin() != Origin.ASSUMED);
    }
}
