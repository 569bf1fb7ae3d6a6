package org.etcslog.dmi.internal.reading;

import org.etcslog.dmi.internal.drawing.Dial;
import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.vision.Patch;
import org.etcslog.dmi.internal.vision.Photo.Channel;
import org.etcslog.dmi.internal.vision.Sighting;

/** The display's dark blue as this frame has it inside the dial. It tells an empty area from a covered one. */
record Ground(Sighting sighting, float luma, float cb, float cr) {
    /** With less colour than this, neither a black glove nor a yellow symbol could be told. */
    private static final double LEAST_TINT = 2.5;

    /** Glare that is brighter than this share of the ink may wash a symbol out. */
    private static final double MOST_GLARE = 0.6;

    private static final double MOST_RIPPLE = 0.1;

    static Ground of(Sighting sighting) {
        return new Ground(
                sighting, median(sighting, Channel.LUMA), median(sighting, Channel.CB), median(sighting, Channel.CR));
    }

    private static float median(Sighting sighting, Channel channel) {
        return sighting.patch(channel, Dial.X - 60, Dial.Y - 60, 10, 10, 12, 12).quantile(0.5);
    }

    boolean hasColour() {
        return Math.hypot(cb, cr) >= LEAST_TINT;
    }

    /** At least zero if a box has the ground's colour, whatever is written on it. */
    double colourMargin(double left, double top, int width, int height) {
        if (!hasColour() || !sighting.holds(left, top, width, height)) {
            return -1;
        }
        double blue = coarse(Channel.CB, left, top, width, height).quantile(0.5) - cb;
        double red = coarse(Channel.CR, left, top, width, height).quantile(0.5) - cr;
        double glare = (coarse(Channel.LUMA, left, top, width, height).quantile(0.3) - luma) / sighting.contrast();
        return Math.min(2 - 2 * Math.hypot(blue, red) / (0.6 * Math.hypot(cb, cr)), 2 - 2 * glare / MOST_GLARE);
    }

    private Patch coarse(Channel channel, double left, double top, int width, int height) {
        return sighting.patch(channel, left, top, 5, 5, width / 5.0, height / 5.0);
    }

    /** At least zero if nothing but an even ground shows in an area's middle. */
    double evenMargin(Zone zone) {
        Patch patch = sighting.patch(
                        Channel.LUMA, zone.x + 6, zone.y + 6, (zone.width - 12) / 2, (zone.height - 12) / 2, 2, 2)
                .blurred(0.7, 0.7);
        Correlation.level(patch);
        double ripple = (patch.quantile(0.99) - patch.quantile(0.2)) / sighting.contrast();
        return 2 - 2 * ripple / MOST_RIPPLE;
    }

    /** Nothing, if the area is seen to be empty. */
    Value emptiness(Zone zone) {
        return Value.of(
                Value.NOTHING,
                evenMargin(zone),
                colourMargin(zone.x + 6, zone.y + 6, zone.width - 12, zone.height - 12));
    }
}
