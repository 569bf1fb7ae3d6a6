package org.etcslog.samples.internal.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.Defect;
import org.etcslog.samples.internal.story.Start;
import org.jspecify.annotations.Nullable;

/** The MA and the TSRs, and the speeds that follow from them. Braking curves are plain parabolas. */
final class Supervision {
    private static final double CURVE = 0.62;
    private static final double DRIVERS_CURVE = 0.5;
    private static final double INDICATION_SECONDS = 9;
    private static final double DRIVERS_DISTANCE = 12;
    private static final double INTERVENTION_MARGIN = 5.5;

    private record Target(double at, double kmh, boolean released) {}

    private final World world;
    private final Map<Integer, Content.Tsr> tsrs = new TreeMap<>();
    private @Nullable Double end;
    private double endSpeed;
    private boolean release;
    private Content.@Nullable Profile profile;

    Supervision(World world) {
        this.world = world;
    }

    @Nullable
    Double end() {
        return end;
    }

    Content.@Nullable Profile profile() {
        return profile;
    }

    void accept(Content content) {
        if (content.ma() != null) {
            end = content.ma();
            endSpeed = content.endSpeed();
            release = endSpeed == 0;
            profile = content.profile();
        }
        if (content.tsr() != null && !world.has(Defect.NO_TSR)) {
            tsrs.put(content.tsr().id(), content.tsr());
        }
        if (content.revoke() != null && !world.has(Defect.TSR_STAYS)) {
            tsrs.remove(content.revoke().intValue());
        }
    }

    void withdraw() {
        end = null;
        profile = null;
    }

    void shortenToFront() {
        end = world.motion.position() + 1;
        endSpeed = 0;
        release = false;
    }

    void step() {
        double front = world.motion.position();
        if (!world.has(Defect.TSR_STAYS)) {
            tsrs.values().removeIf(tsr -> front > tsr.to() + (tsr.front() ? 0 : Log.TRAIN_LENGTH));
        }
        if (end != null && authorised() && front - world.state().doubt() > end) {
            world.modes.trip("eoa-passed");
        }
        Limits limits = limits();
        double allowed = limits == null ? Log.TRAIN_SPEED : Math.max(limits.permitted(), releaseOf(limits));
        if (world.motion.kmh() <= allowed) {
            world.brakes.release(Brakes.Reason.OVERSPEED);
        } else if (world.motion.kmh() > allowed + INTERVENTION_MARGIN && world.modes.mode() != Mode.TR) {
            world.brakes.apply(Brakes.Reason.OVERSPEED);
        }
    }

    /** Null where a national system supervises. */
    @Nullable
    Limits limits() {
        if (world.modes.mode() == Mode.SN) {
            return null;
        }
        int ceiling = (int) ceiling();
        if (ceiling == 0 || world.brakes.untilStandstill()) {
            return new Limits(ceiling, ceiling, 0, 0, null);
        }
        Limits limits = new Limits(ceiling, ceiling, null, 0, null);
        double lowest = Double.POSITIVE_INFINITY;
        for (Target target : targets()) {
            double distance = Math.max(0, target.at() - world.motion.position());
            double permitted = curve(target.kmh(), CURVE, distance);
            double indicated = curve(target.kmh(), CURVE, distance - INDICATION_SECONDS * ceiling / Motion.KMH);
            if (indicated < ceiling && permitted < lowest) {
                lowest = permitted;
                limits = new Limits(
                        ceiling,
                        (int) Math.min(ceiling, permitted),
                        (int) target.kmh(),
                        (int) distance,
                        target.released() ? Integer.valueOf((int) world.start.value("V_NVREL")) : null);
            }
        }
        return limits;
    }

    /** In m/s: what a careful driver keeps below. */
    double safeSpeed() {
        double kmh = ceiling() - 2;
        for (Target target : targets()) {
            double distance = target.at() - world.motion.position() - DRIVERS_DISTANCE;
            kmh = Math.min(kmh, curve(Math.max(0, target.kmh() - 2), DRIVERS_CURVE, distance));
        }
        return Math.max(0, kmh) / Motion.KMH;
    }

    private boolean authorised() {
        Mode mode = world.modes.mode();
        return mode == Mode.FS || mode == Mode.OS || mode == Mode.LS;
    }

    private double ceiling() {
        Start start = world.start;
        double kmh = switch (world.modes.mode()) {
            case FS, SN -> start.lineSpeed();
            case OS, LS -> profileSpeed(world.modes.mode());
            case SR -> start.value("V_NVSTFF");
            case SH -> start.value("V_NVSHUNT");
            case UN -> start.value("V_NVUNFIT");
            default -> 0;
        };
        if (world.modes.overriding()) {
            kmh = Math.min(kmh, start.value("V_NVSUPOVTRP"));
        }
        for (Content.Tsr tsr : tsrs.values()) {
            kmh = world.motion.position() >= tsr.from() ? Math.min(kmh, tsr.speed()) : kmh;
        }
        return Math.min(kmh, Math.min(start.lineSpeed(), Log.TRAIN_SPEED));
    }

    double profileSpeed(Mode mode) {
        return profile != null && profile.speed() != null
                ? profile.speed()
                : world.start.value(mode == Mode.OS ? "V_NVONSIGHT" : "V_NVLIMSUPERV");
    }

    private List<Target> targets() {
        List<Target> targets = new ArrayList<>();
        double front = world.motion.position();
        if (end != null && authorised()) {
            targets.add(new Target(end, endSpeed, release));
            if (profile != null && front < profile.from() && world.modes.mode() != profile.mode()) {
                double kmh = profile.window() > 0 ? 0 : profileSpeed(profile.mode());
                targets.add(new Target(profile.from(), kmh, false));
            }
        }
        for (Content.Tsr tsr : tsrs.values()) {
            if (front < tsr.from()) {
                targets.add(new Target(tsr.from(), tsr.speed(), false));
            }
        }
        return targets;
    }

    private static double releaseOf(Limits limits) {
        return limits.release() == null ? 0 : limits.release();
    }

    private static double curve(double targetKmh, double deceleration, double distance) {
        return Math.sqrt(Math.pow(targetKmh / Motion.KMH, 2) + 2 * deceleration * Math.max(0, distance)) * Motion.KMH;
    }
}
