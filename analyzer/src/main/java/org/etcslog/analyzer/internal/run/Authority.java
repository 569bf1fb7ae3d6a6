package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** The movement authority and the borders that the track has told the train of. Locations are on the odometer. */
public record Authority(Run run) {
    static final int UNCONDITIONAL_STOP = 16;
    static final Set<Mode> MODES_WITH_MA = EnumSet.of(Mode.FS, Mode.OS, Mode.LS, Mode.AD, Mode.SM);

    private static final int REQUEST_TO_SHORTEN = 9;
    private static final int SHORTENING_GRANTED = 137;
    private static final int NOW = 32767;
    private static final List<Mode> PROFILE_MODES = List.of(Mode.OS, Mode.SH, Mode.LS);

    /** A stretch of the MA that is run in another mode than FS (packet 80). */
    public record Profile(Mode mode, double start, double end) {}

    /** A movement authority; its end is NaN if the group that it counts from is unknown. */
    public record Ma(double end, List<Profile> profiles) {}

    /** A level transition order (packet 41). */
    public record LevelOrder(Level level, double location, boolean immediate) {}

    /** The last MA received, even if the train has since lost it. */
    public Signal<Ma> last() {
        return run.once("ma", () -> {
            Signal.Builder<Ma> signal = new Signal.Builder<>(run.primary().coverage());
            for (Telegram telegram : run.received()) {
                Packet packet = maPacket(telegram);
                long effective = packet == null ? Signal.NEVER : effectiveFrom(telegram);
                if (packet != null && effective < Signal.NEVER) {
                    double reference = run.odometer().reference(telegram);
                    long length = Arrays.stream(packet.all("L_SECTION")).sum() + packet.first("L_ENDSECTION");
                    signal.set(
                            effective,
                            new Ma(reference + packet.metres(length), profiles(telegram, reference)),
                            packet.row(),
                            Origin.RECORDED);
                }
            }
            return signal.build();
        });
    }

    /** The packet that gives an MA. A level 1 MA with V_MAIN 0 is a trip order instead. */
    static @Nullable Packet maPacket(Telegram telegram) {
        Packet packet = telegram.packet(telegram.number() == Telegram.BALISE ? 12 : 15);
        return packet == null || packet.first("V_MAIN") == 0 ? null : packet;
    }

    /** A request to shorten the MA takes effect only when the train grants it. */
    private long effectiveFrom(Telegram telegram) {
        if (telegram.number() != REQUEST_TO_SHORTEN) {
            return telegram.time();
        }
        List<Telegram> sent = run.primary().telegrams(Kind.RADIO_TO_TRACK);
        for (int i = Telegram.ceiling(sent, telegram.time());
                i < sent.size() && sent.get(i).time() <= telegram.time() + Run.REPORT_LAG;
                i++) {
            if (sent.get(i).number() == SHORTENING_GRANTED) {
                return sent.get(i).time();
            }
        }
        return Signal.NEVER;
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

    private double location(Telegram telegram, Packet order, String distance) {
        return order.first(distance) == NOW
                ? run.odometer().at(telegram.time())
                : run.odometer().reference(telegram) + order.metres(distance);
    }
}
