package org.etcslog.samples.internal.play;

import java.util.EnumSet;
import java.util.Set;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.internal.story.Defect;

/** The on-board's brake commands. */
final class Brakes {
    /** Why the service brake is commanded. */
    enum Reason {
        OVERSPEED,
        ACKNOWLEDGEMENT,
        TEXT,
        /** For no reason, until standstill. */
        GROUNDLESS,
        /** A linking or consistency error, or T_NVCONTACT: held until standstill, where the MA is cut. */
        UNTIL_STANDSTILL
    }

    private static final long RELEASE_DELAY = 1500;

    private final World world;
    private final Set<Reason> reasons = EnumSet.noneOf(Reason.class);
    private boolean service;
    private boolean emergency;
    private long lastMoved;

    Brakes(World world) {
        this.world = world;
    }

    void apply(Reason reason) {
        if (!world.has(Defect.NO_SERVICE_BRAKE)) {
            reasons.add(reason);
        }
    }

    void release(Reason reason) {
        reasons.remove(reason);
    }

    boolean untilStandstill() {
        return reasons.contains(Reason.UNTIL_STANDSTILL);
    }

    boolean commanded() {
        return service || emergency;
    }

    /** In m/s². */
    double deceleration() {
        return emergency ? 1.1 : service ? 0.85 : 0;
    }

    void step() {
        if (!world.motion.standing()) {
            lastMoved = world.clock.now();
        } else if (untilStandstill() && world.clock.now() - lastMoved >= RELEASE_DELAY) {
            world.supervision.shortenToFront();
            release(Reason.UNTIL_STANDSTILL);
        }
        if (world.clock.now() - lastMoved >= RELEASE_DELAY) {
            release(Reason.GROUNDLESS);
        }
        boolean stuck = world.has(Defect.NO_BRAKE_RELEASE);
        boolean wantsService = !reasons.isEmpty() || (service && stuck);
        if (wantsService != service) {
            service = wantsService;
            world.record(new Item.Brake(false, service));
        }
        Mode mode = world.modes.mode();
        boolean wantsEmergency =
                ((mode == Mode.TR || mode == Mode.SF) && !world.has(Defect.NO_EMERGENCY_BRAKE)) || (emergency && stuck);
        if (wantsEmergency != emergency) {
            emergency = wantsEmergency;
            world.record(new Item.Brake(true, emergency));
        }
    }
}
