package org.etcslog.samples.internal.play;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.Defect;
import org.etcslog.samples.internal.story.TrackInformation;
import org.jspecify.annotations.Nullable;

/** The MA and the TSRs, and the speeds that follow from them. Braking curves are plain parabolas. */
final class PlayedSupervision {
    private static final double CURVE = 0.62;
    private static final double DRIVERS_CURVE = 0.5;
    private static final double INDICATION_SECONDS = 9;
    private static final double DRIVERS_DISTANCE = 12;
    private static final double INTERVENTION_MARGIN = 5.5;

    private record Target(double at, double kmh, boolean released) {}

    private final World world;
    private final Map<Integer, TrackInformation.Tsr> tsrs = new TreeMap<>();
    private @Nullable Double end;
    private double endSpeed;
    private boolean release;
    private double groundless = Double.POSITIVE_INFINITY;
    private final Set<TrackInformation.Tsr> entered = new HashSet<>();
    private TrackInformation.@Nullable Profile profile;

    PlayedSupervision(World world) {
        this.world = world;
    }

    @Nullable
    Double end() {
        return end;
    }

    TrackInformation.@Nullable Profile profile() {
        return profile;
    }

    void accept(Content content) {
        for (TrackInformation.Authority authority : content.all(TrackInformation.Authority.class)) {
            end = authority.end();
            endSpeed = authority.endSpeed();
            release = endSpeed == 0;
            profile = authority.profile();
        }
        if (!world.has(Defect.NO_TSR)) {
            content.all(TrackInformation.Tsr.class).stream()
                    .limit(world.has(Defect.FIRST_TSR_ONLY) ? 1 : Long.MAX_VALUE)
                    .forEach(tsr -> tsrs.put(tsr.id(), tsr));
        }
        if (!world.has(Defect.TSR_STAYS)) {
            content.all(TrackInformation.Revocation.class).forEach(revocation -> tsrs.remove(revocation.tsr()));
        }
    }

    void forgetTsrs() {
        tsrs.clear();
    }

    /** Supervises a speed that nothing has ordered; null ends that. */
    void limitTo(@Nullable Double kmh) {
        groundless = kmh == null ? Double.POSITIVE_INFINITY : kmh;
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
        followTsrs(front, world.state().doubt());
        if (end != null && authorised() && front - world.state().doubt() > end) {
            world.modes.trip("eoa-passed");
        }
        Limits limits = limits();
        double allowed = limits == null ? StoryLog.TRAIN_SPEED : Math.max(limits.permitted(), releaseOf(limits));
        if (world.motion.kmh() <= allowed) {
            world.brakes.release(Brakes.Reason.OVERSPEED);
        } else if (world.motion.kmh() > allowed + INTERVENTION_MARGIN && world.modes.mode() != Mode.TR) {
            world.brakes.apply(Brakes.Reason.OVERSPEED);
        }
    }

    /** A restriction is entered with the max safe front end, and left with the min safe front or rear end. */
    private void followTsrs(double front, double doubt) {
        for (TrackInformation.Tsr tsr : List.copyOf(tsrs.values())) {
            double length = tsr.front() && !world.has(Defect.TSR_UNTIL_REAR)
                    ? 0
                    : world.start.train().length();
            if (front - doubt - length > tsr.to() && !world.has(Defect.TSR_STAYS)) {
                tsrs.remove(tsr.id());
            } else if (front + doubt >= tsr.from()) {
                entered.add(tsr);
            }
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
                        target.released() ? Integer.valueOf((int) world.national.value("V_NVREL")) : null);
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
        double line = lineSpeed();
        double kmh = switch (world.modes.mode()) {
            case FS, SN -> line;
            case OS, LS -> profileSpeed(world.modes.mode());
            case SR -> world.national.value("V_NVSTFF");
            case SH -> world.national.value("V_NVSHUNT");
            case UN -> world.national.value("V_NVUNFIT");
            default -> 0;
        };
        if (world.modes.overriding()) {
            kmh = Math.min(kmh, world.national.value("V_NVSUPOVTRP"));
        }
        for (TrackInformation.Tsr tsr : tsrs.values()) {
            kmh = entered.contains(tsr) ? Math.min(kmh, tsr.speed()) : kmh;
        }
        return Math.min(Math.min(kmh, groundless), Math.min(line, StoryLog.TRAIN_SPEED));
    }

    private double lineSpeed() {
        Double freight = world.start.train().freightSpeed();
        return freight == null || world.has(Defect.NO_CATEGORY)
                ? world.start.lineSpeed()
                : Math.min(freight, world.start.lineSpeed());
    }

    double profileSpeed(Mode mode) {
        return profile != null && profile.speed() != null && !world.has(Defect.NO_PROFILE_SPEED)
                ? profile.speed()
                : world.national.value(mode == Mode.OS ? "V_NVONSIGHT" : "V_NVLIMSUPERV");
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
        for (TrackInformation.Tsr tsr : tsrs.values()) {
            if (!entered.contains(tsr)) {
                targets.add(new Target(tsr.from() - world.state().doubt(), tsr.speed(), false));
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
