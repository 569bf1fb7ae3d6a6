package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The movement authority and the borders that the track has told the train of. Locations are on the odometer. */
public record Authority(Run run) {
    static final int UNCONDITIONAL_STOP = 16;
    static final Set<Mode> MODES_WITH_MA = EnumSet.of(Mode.FS, Mode.OS, Mode.LS, Mode.AD, Mode.SM);

    private static final int REQUEST_TO_SHORTEN = 9;
    private static final int SHORTENING_GRANTED = 137;
    private static final int CONDITIONAL_STOP = 15;
    private static final int STOP_ACKNOWLEDGED = 147;
    private static final int STOP_ACCEPTED = 0;
    private static final long REJECTION = 1_500;
    private static final Set<String> REJECTIONS = Set.of("radio-message-error", "radio-sequence-error");
    /** At the RBC, the report of a rejection is late by the radio's delay both ways. */
    private static final long ERROR_REPORT = 5_000;
    /** M_ERROR for a consistency and a sequence error. */
    private static final Set<Long> RADIO_MESSAGE_ERRORS = Set.of(3L, 4L);
    /** One place, given from two groups or on two scales, differs by less than this many metres. */
    private static final double SAME_PLACE = 10;
    /** A handover concerns the train from this long before it is ordered, once the last border is this far behind. */
    private static final long HANDOVER_AHEAD = 15 * 60_000;

    private static final double BORDER_BEHIND = 1_000;
    private static final int NOW = 32767;
    private static final List<Mode> PROFILE_MODES = List.of(Mode.OS, Mode.SH, Mode.LS);

    /** A stretch of the MA that is run in another mode than FS (packet 80). */
    public record Profile(Mode mode, double start, double end) {}

    /**
     * A movement authority.
     *
     * @param end NaN if the group that it counts from is unknown
     * @param endSpeed in km/h; above 0 for a limit of authority
     * @param previousEnd of the MA that it replaced, or NaN
     * @param repeated true if it says the same as the last one
     */
    public record Ma(double end, double endSpeed, List<Profile> profiles, double previousEnd, boolean repeated) {}

    /** A level transition order (packet 41). */
    public record LevelOrder(Level level, double location, boolean immediate) {}

    /** The last MA that took effect, even if the train has since lost it. */
    public Signal<Ma> last() {
        return run.once("ma", () -> {
            Signal.Builder<Ma> signal = new Signal.Builder<>(run.primary().coverage());
            long previous = Signal.NEVER;
            for (Telegram telegram : run.received()) {
                Packet packet = maPacket(telegram);
                long effective = packet == null && telegram.number() != CONDITIONAL_STOP
                        ? Signal.NEVER
                        : effectiveFrom(telegram);
                if (effective < Signal.NEVER) {
                    Ma held = signal.current(effective);
                    Ma ma = packet == null ? stopped(telegram, held) : ma(telegram, packet, held);
                    // A repeat within one time stamp would hide that the MA was new.
                    if (!ma.repeated() || effective != previous) {
                        signal.set(effective, ma, packet == null ? telegram.row() : packet.row(), Origin.RECORDED);
                    }
                    previous = effective;
                }
            }
            return signal.build();
        });
    }

    private Ma ma(Telegram telegram, Packet packet, @Nullable Ma held) {
        double reference = run.odometer().reference(telegram);
        long length = Arrays.stream(packet.all("L_SECTION")).sum() + packet.first("L_ENDSECTION");
        Double speed = PositionReports.kmh(Math.max(packet.first("V_LOA"), packet.first("V_EMA")));
        return replacing(
                held, reference + packet.metres(length), speed == null ? 0 : speed, profiles(telegram, reference));
    }

    /** A conditional emergency stop that the train accepts is its new EOA, if it lies before the old one. */
    private Ma stopped(Telegram order, @Nullable Ma held) {
        double stop = run.odometer().reference(order)
                + Packet.metres(order.header("Q_SCALE"), order.header("D_EMERGENCYSTOP"));
        return held == null
                ? replacing(null, stop, 0, List.of())
                : replacing(held, Math.min(stop, held.end()), stop < held.end() ? 0 : held.endSpeed(), held.profiles());
    }

    private static Ma replacing(@Nullable Ma held, double end, double endSpeed, List<Profile> profiles) {
        if (held == null) {
            return new Ma(end, endSpeed, profiles, Double.NaN, false);
        }
        boolean samePlace = Math.abs(end - held.end()) < SAME_PLACE;
        boolean repeated = samePlace
                && endSpeed == held.endSpeed()
                && profiles.stream()
                        .map(Profile::mode)
                        .toList()
                        .equals(held.profiles().stream().map(Profile::mode).toList());
        return new Ma(end, endSpeed, profiles, repeated ? held.previousEnd() : samePlace ? end : held.end(), repeated);
    }

    /** The packet that gives an MA. A level 1 MA with V_MAIN 0 is a trip order instead. */
    static @Nullable Packet maPacket(Telegram telegram) {
        Packet packet = telegram.packet(telegram.number() == Telegram.BALISE ? 12 : 15);
        return packet == null || packet.first("V_MAIN") == 0 ? null : packet;
    }

    /** A request to shorten the MA, or a conditional stop, takes effect only when the train accepts it. */
    private long effectiveFrom(Telegram telegram) {
        if (isRejected(telegram) || isReportedAsFaulty(telegram)) {
            return Signal.NEVER;
        }
        if (telegram.number() != REQUEST_TO_SHORTEN && telegram.number() != CONDITIONAL_STOP) {
            return telegram.time();
        }
        for (Telegram answer : sentAfter(telegram, Run.REPORT_LAG)) {
            if (telegram.number() == REQUEST_TO_SHORTEN
                    ? answer.number() == SHORTENING_GRANTED
                    : answer.number() == STOP_ACKNOWLEDGED && answer.header("Q_EMERGENCYSTOP") == STOP_ACCEPTED) {
                return answer.time();
            }
        }
        return Signal.NEVER;
    }

    /** An error about a message or its sequence concerns the last message before it. */
    private boolean isRejected(Telegram telegram) {
        Rows errors = run.recorder().rows(Kind.RADIO_ERROR);
        for (int i = errors.ceiling(telegram.time());
                i < errors.size() && errors.time(i) <= telegram.time() + REJECTION;
                i++) {
            Telegram last = run.radio().lastReceived(errors.time(i));
            if (last != null
                    && last.row() == telegram.row()
                    && !Collections.disjoint(run.timeline().labels(errors.row(i)), REJECTIONS)) {
                return true;
            }
        }
        return false;
    }

    /** Where no radio errors are recorded, the train's error report (packet 4) tells of a rejection. */
    private boolean isReportedAsFaulty(Telegram telegram) {
        if (telegram.number() == Telegram.BALISE
                || (!run.recorder().isEmpty() && run.recorder().canHold(Kind.RADIO_ERROR))) {
            return false;
        }
        for (Telegram answer : sentAfter(telegram, ERROR_REPORT)) {
            Packet report = answer.packet(4);
            if (report != null && RADIO_MESSAGE_ERRORS.contains(report.first("M_ERROR"))) {
                return telegram.equals(run.radio().lastReceived(answer.time()));
            }
        }
        return false;
    }

    private List<Telegram> sentAfter(Telegram telegram, long within) {
        List<Telegram> sent = run.primary().telegrams(Kind.RADIO_TO_TRACK);
        return sent.subList(
                Telegram.ceiling(sent, telegram.time()), Telegram.ceiling(sent, telegram.time() + within + 1));
    }

    private static List<Profile> profiles(Telegram telegram, double reference) {
        Packet packet = telegram.packet(80);
        if (packet == null) {
            return List.of();
        }
        long[] distances = packet.all("D_MAMODE");
        long[] modes = packet.all("M_MAMODE");
        long[] lengths = packet.all("L_MAMODE");
        List<Profile> profiles = new ArrayList<>();
        double start = reference;
        for (int i = 0; i < Math.min(distances.length, Math.min(modes.length, lengths.length)); i++) {
            start += packet.metres(distances[i]);
            if (modes[i] < PROFILE_MODES.size()) {
                profiles.add(new Profile(PROFILE_MODES.get((int) modes[i]), start, start + packet.metres(lengths[i])));
            }
        }
        return profiles;
    }

    /** Whether the train holds an MA: in a mode that needs one, or with one received since the mode began. */
    public Signal<Boolean> held() {
        return run.once("ma-held", () -> {
            Signal<Mode> modes = run.onboard().mode();
            Signal<Ma> mas = last();
            return Signal.derive(List.of(modes, mas), time -> {
                Signal.Sample<Mode> mode = modes.at(time);
                Signal.Sample<Ma> ma = mas.at(time);
                if (mode == null) {
                    return null;
                }
                boolean needed = MODES_WITH_MA.contains(mode.value());
                if (ma != null && (needed || (ma.time() > mode.time() && mode.value() != Mode.TR))) {
                    return new Signal.Sample<>(time, true, ma.row(), Origin.RECORDED);
                }
                return new Signal.Sample<>(time, needed, mode.row(), Origin.INFERRED);
            });
        });
    }

    public Signal<LevelOrder> levelOrder() {
        return run.once("level-order", () -> {
            Signal.Builder<LevelOrder> signal = new Signal.Builder<>(Coverage.ALWAYS);
            for (Telegram telegram : run.received()) {
                Packet order = telegram.packet(41);
                Level level = order == null ? null : PositionReports.level(order.first("M_LEVELTR"));
                if (order != null && level != null) {
                    boolean immediate = order.first("D_LEVELTR") == NOW || order.first("D_LEVELTR") == 0;
                    signal.set(
                            telegram.time(),
                            new LevelOrder(level, location(telegram, order, "D_LEVELTR"), immediate),
                            order.row(),
                            Origin.RECORDED);
                }
            }
            return signal.build();
        });
    }

    /** Where the last level or RBC transition order (packet 41 or 131) puts the border. */
    public Signal<Double> border() {
        return run.once("border", () -> {
            Signal.Builder<Double> signal = new Signal.Builder<>(Coverage.ALWAYS);
            for (Telegram telegram : run.received()) {
                for (Packet order : telegram.packets()) {
                    if (order.number() == 41 || order.number() == 131) {
                        signal.set(
                                telegram.time(),
                                location(telegram, order, order.number() == 41 ? "D_LEVELTR" : "D_RBCTR"),
                                order.row(),
                                Origin.RECORDED);
                    }
                }
            }
            return signal.build();
        });
    }

    /**
     * The RBC border that the train approaches or has just passed. A border is a fixed place, so it is known even before
     * its order (packet 131) arrives. Without one, it lies where the MA ends as a second RBC is called. Infinite where no
     * handover lies ahead.
     */
    public Signal<Double> rbcBorder() {
        return run.once("rbc-border", () -> {
            Signal.Builder<Double> signal = new Signal.Builder<>(Coverage.ALWAYS);
            signal.set(run.start(), Double.POSITIVE_INFINITY, Timeline.ABSENT, Origin.INFERRED);
            long left = run.start();
            for (Telegram telegram : run.received()) {
                Packet order = telegram.packet(131);
                boolean implied = order == null && callsAnotherRbc(telegram);
                double place = order != null
                        ? location(telegram, order, "D_RBCTR")
                        : implied ? endAt(telegram.time()) : Double.NaN;
                if (!Double.isNaN(place)) {
                    long from = Math.min(telegram.time(), Math.max(left, telegram.time() - HANDOVER_AHEAD));
                    signal.set(
                            from,
                            place,
                            order == null ? telegram.row() : order.row(),
                            implied ? Origin.INFERRED : Origin.RECORDED);
                    left = run.odometer()
                            .timeAfter(
                                    telegram.time(),
                                    place + BORDER_BEHIND - run.odometer().interpolate(telegram.time()));
                }
            }
            return signal.build();
        });
    }

    /** An order to open a second session, where no transition order has named that RBC. */
    private boolean callsAnotherRbc(Telegram telegram) {
        Packet order = telegram.packet(42);
        if (order == null || order.first("Q_RBC") != 1) {
            return false;
        }
        int called = (int) (order.first("NID_C") << 14 | order.first("NID_RBC"));
        Set<Integer> open = Objects.requireNonNullElse(run.radio().sessions().value(telegram.time()), Set.of());
        return !open.isEmpty()
                && !open.contains(called)
                && !open.contains(Timeline.ABSENT)
                && run.radio().acceptingRbc().samples().stream().noneMatch(named -> named.value() == called);
    }

    private double endAt(long time) {
        Ma held = last().value(time);
        return held == null ? Double.NaN : held.end();
    }

    private double location(Telegram telegram, Packet order, String distance) {
        return order.first(distance) == NOW
                ? run.odometer().at(telegram.time())
                : run.odometer().reference(telegram) + order.metres(distance);
    }
}
