package org.etcslog.dmi.internal.vision;

import org.etcslog.dmi.internal.drawing.Dial;
import org.jspecify.annotations.Nullable;

/** Finds the dial in one picture, and finds it again in the next. */
public final class Follower {
    /** A camera shakes and rolls from frame to frame, but its view of the display changes slowly. */
    private static final PoseFit.Freedom SHAKE = new PoseFit.Freedom(5, 5, 0.3, 0.1, 0.1);

    private static final double ENOUGH_TICKS = 0.5;

    private Follower() {}

    /** Searches the whole picture. */
    public static @Nullable Sighting find(Photo photo) {
        return sighting(photo, DialFinder.in(photo));
    }

    /** Searches around the middle of a pose that may be some cells off. */
    public static @Nullable Sighting findNear(Photo photo, Pose pose) {
        return sighting(photo, DialFinder.around(photo, Hub.afterJolt(photo, pose)));
    }

    private static @Nullable Sighting sighting(Photo photo, DialFinder.@Nullable Found found) {
        Hub hub = found == null ? null : Hub.near(photo, found.pose());
        return found == null || hub == null
                ? null
                : new Sighting(photo, found.pose(), found.dial(), found.contrast(), hub.blur(photo));
    }

    /** Null if the dial is no longer near where it was. A hand may cover its hub, or half of its ticks. */
    public static @Nullable Sighting follow(Sighting last, Photo photo) {
        Dial dial = last.dial();
        if (dial == null) {
            return null;
        }
        Hub hub = Hub.near(photo, last.pose());
        if (hub == null) {
            hub = Hub.near(photo, Hub.afterJolt(photo, last.pose()));
        }
        Pose pose = last.pose();
        if (hub != null) {
            pose = Pose.upright(hub.outline().c() - pose.c(), hub.outline().f() - pose.f(), 1)
                    .after(pose);
        }
        float contrast = hub != null ? hub.contrast() : last.contrast();
        Ticks ticks = new Ticks(photo, pose, dial, contrast);
        for (int round = 0; round < 3 && (round == 0 || ticks.inPlace() < 0.8); round++) {
            PoseFit fit = new PoseFit(Dial.RADIUS);
            ticks.addTo(fit, 3);
            if (hub != null) {
                Sighting.addHub(fit, pose, hub);
            }
            pose = pose.after(fit.solve(SHAKE));
            ticks = ticks.inPlace() < 0.8 ? new Ticks(photo, pose, dial, contrast) : ticks;
        }
        if (ticks.inPlace() < (hub != null ? ENOUGH_TICKS : 0.62)) {
            return null;
        }
        return new Sighting(
                photo, pose, dial, contrast, hub == null ? last.blur() : (last.blur() + hub.blur(photo)) / 2);
    }
}
