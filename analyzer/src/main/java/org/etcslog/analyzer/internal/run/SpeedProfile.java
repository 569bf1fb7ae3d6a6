package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Payload;
import org.jspecify.annotations.Nullable;

/** The static speed profile and the temporary speed restrictions (TSRs) that the train has received. */
public record SpeedProfile(Run run) {
    private static final int NOT_REVOCABLE = 255;
    private static final double LONGEST_TRAIN = 750;
    /** A TSR this far behind the train's front can no longer matter. */
    private static final double LEFT_BEHIND = 5_000;

    /** A speed in km/h between two locations on the odometer. */
    public record Restriction(int id, double start, double end, double speed, boolean untilRearPassed) {}

    /** The lowest and the highest speed that the track's data can mean for the train at one place. */
    public record Bounds(double lowest, double highest, int row) {}

    /** The TSRs received and not revoked, the newest last. */
    public Signal<List<Restriction>> tsrs() {
        return run.once("tsrs", () -> {
            Signal.Builder<List<Restriction>> signal =
                    new Signal.Builder<List<Restriction>>(run.primary().coverage()).assuming(List.of());
            List<Restriction> stored = new ArrayList<>();
            for (Telegram telegram : run.received()) {
                for (Packet packet : telegram.packets()) {
                    if (packet.number() == 65 || packet.number() == 66) {
                        double front = run.odometer().interpolate(telegram.time());
                        long id = packet.first("NID_TSR");
                        stored.removeIf(
                                tsr -> (tsr.id() == id && id != NOT_REVOCABLE) || !(tsr.end() > front - LEFT_BEHIND));
                        if (packet.number() == 65) {
                            stored.add(tsr(telegram, packet));
                        }
                        signal.set(telegram.time(), List.copyOf(stored), packet.row(), Origin.RECORDED);
                    }
                }
            }
            return signal.build();
        });
    }

    /** The last TSR received, even if it has since been revoked. */
    public Signal<Restriction> lastTsr() {
        return run.once("last-tsr", () -> {
            Signal.Builder<Restriction> signal = new Signal.Builder<>(Coverage.ALWAYS);
            for (Telegram telegram : run.received()) {
                Packet packet = telegram.packet(65);
                if (packet != null) {
                    signal.set(telegram.time(), tsr(telegram, packet), packet.row(), Origin.RECORDED);
                }
            }
            return signal.build();
        });
    }

    /** V_MAMODE of the last MA; NaN where it has no mode profile, or leaves the speed to the national value. */
    public Signal<Double> modeSpeed() {
        return run.once("mode-speed", () -> {
            Signal.Builder<Double> signal = new Signal.Builder<>(run.primary().coverage());
            for (Telegram telegram : run.received()) {
                if (Authority.maPacket(telegram) != null) {
                    Packet profile = telegram.packet(80);
                    Double speed = profile == null ? null : PositionReports.kmh(profile.first("V_MAMODE"));
                    signal.set(
                            telegram.time(),
                            speed == null ? Double.NaN : speed,
                            profile == null ? telegram.row() : profile.row(),
                            Origin.RECORDED);
                }
            }
            return signal.build();
        });
    }

    private Restriction tsr(Telegram telegram, Packet packet) {
        double start = run.odometer().reference(telegram) + packet.metres("D_TSR");
        return new Restriction(
                (int) packet.first("NID_TSR"),
                start,
                start + packet.metres("L_TSR"),
                (double) packet.first("V_TSR") * 5,
                packet.first("Q_FRONT") == 0);
    }

    /** Every speed of the static profile (packet 27), those for train categories included. */
    private Signal<List<Restriction>> staticProfile() {
        return run.once("static-profile", () -> {
            Signal.Builder<List<Restriction>> signal =
                    new Signal.Builder<>(run.primary().coverage());
            for (Telegram telegram : run.received()) {
                Packet packet = telegram.packet(27);
                if (packet != null) {
                    List<Restriction> before = signal.current(telegram.time());
                    signal.set(
                            telegram.time(),
                            replace(before == null ? List.of() : before, sections(telegram, packet)),
                            packet.row(),
                            Origin.RECORDED);
                }
            }
            return signal.build();
        });
    }

    private List<Restriction> sections(Telegram telegram, Packet packet) {
        Payload payload = run.timeline().payload(packet.row());
        List<Restriction> sections = new ArrayList<>();
        double start = run.odometer().reference(telegram);
        for (int i = packet.from(); i < packet.to(); i++) {
            String name = payload.name(i);
            Double speed =
                    name.equals("V_STATIC") || name.equals("V_DIFF") ? PositionReports.kmh(payload.value(i)) : null;
            if (name.equals("D_STATIC")) {
                start += packet.metres(payload.value(i));
            } else if (speed != null) {
                int next = payload.indexOf("D_STATIC", i);
                double length =
                        next < 0 || next >= packet.to() ? Double.POSITIVE_INFINITY : packet.metres(payload.value(next));
                sections.add(new Restriction(0, start, start + length, speed, true));
            }
        }
        return sections;
    }

    /** A new profile replaces the old one from where it starts. */
    private static List<Restriction> replace(List<Restriction> old, List<Restriction> fresh) {
        double from = fresh.isEmpty() ? Double.NaN : fresh.get(0).start();
        return Stream.concat(
                        old.stream()
                                .filter(section -> section.start() < from && section.end() > from - LEFT_BEHIND)
                                .map(section -> new Restriction(
                                        0, section.start(), Math.min(section.end(), from), section.speed(), true)),
                        fresh.stream())
                .toList();
    }

    /** Null if no static profile is known for the train's position. The lowest is 0 if the train's own limit is unknown. */
    public @Nullable Bounds bounds(long time) {
        Signal.Sample<List<Restriction>> profile = staticProfile().at(time);
        if (profile == null) {
            return null;
        }
        double front = run.odometer().at(time);
        double doubt = run.odometer().doubt(time) + 20;
        double length = Objects.requireNonNullElse(run.onboard().length().value(time), LONGEST_TRAIN);
        Predicate<Restriction> applies =
                r -> r.start() <= front + doubt && r.end() >= front - doubt - (r.untilRearPassed() ? length : 0);
        double[] speeds = profile.value().stream()
                .filter(applies)
                .mapToDouble(Restriction::speed)
                .sorted()
                .toArray();
        if (speeds.length == 0) {
            return null;
        }
        double lowest = speeds[0];
        double highest = speeds[speeds.length - 1];
        for (Restriction tsr : Objects.requireNonNullElse(tsrs().value(time), List.<Restriction>of())) {
            lowest = applies.test(tsr) ? Math.min(lowest, tsr.speed()) : lowest;
        }
        Double train = run.onboard().maximumSpeed().value(time);
        return train == null
                ? new Bounds(lowest, highest, profile.row())
                : new Bounds(Math.min(lowest, train), Math.min(highest, train), profile.row());
    }
}
