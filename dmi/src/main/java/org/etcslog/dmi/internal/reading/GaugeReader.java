package org.etcslog.dmi.internal.reading;

import org.etcslog.dmi.internal.drawing.Dial;
import org.etcslog.dmi.internal.vision.Photo.Channel;
import org.etcslog.dmi.internal.vision.Sighting;

/** The permitted and the target speed, from the ring around the dial or from its hooks. They are good to about 1°. */
final class GaugeReader {
    private static final double FIRST_DEGREE = -152;
    private static final int STEPS = 2 * 300;

    /** Dark grey has 0.32 to 0.43 of the pointer's contrast. */
    private static final float LIT = 0.17f;

    /** A step is a little more than a cell. */
    private static final int WIDEST_HOOK = 15;

    private static final double[] SIN = new double[STEPS];
    private static final double[] COS = new double[STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            SIN[step] = Math.sin(angle(step));
            COS[step] = Math.cos(angle(step));
        }
    }

    private final Sighting sighting;
    private final Dial dial;
    private final float[] ground = new float[STEPS];
    private final float[] ring = new float[STEPS];

    /** Both speeds. */
    record Hooks(Value permitted, Value target) {
        static final Hooks UNKNOWN = new Hooks(Value.UNKNOWN, Value.UNKNOWN);
    }

    private GaugeReader(Sighting sighting, Dial dial) {
        this.sighting = sighting;
        this.dial = dial;
        for (int step = 0; step < STEPS; step++) {
            ground[step] =
                    step % 2 == 1 ? ground[step - 1] : Math.min(at(Channel.RED, step, 143), at(Channel.RED, step, 107));
            ring[step] = (at(Channel.RED, step, 132.5) - ground[step]) / sighting.contrast();
        }
    }

    static Hooks read(Sighting sighting, Dial dial) {
        GaugeReader reader = new GaugeReader(sighting, dial);
        int belowZero = (int) (2 * (-147 - FIRST_DEGREE));
        int end = reader.endOfLit(belowZero);
        return end - belowZero > WIDEST_HOOK ? reader.gauge(belowZero, end) : reader.basicHooks();
    }

    private Hooks gauge(int start, int end) {
        int hook = end;
        while (hook > start + 3 && isWarm(hook - 3)) {
            hook--;
        }
        boolean overspeed = end - hook > 2;
        if (end > STEPS - 4 || !isInView(end + 3) || !isDeep(end - 3)) {
            return Hooks.UNKNOWN;
        }
        double permitted = overspeed ? hook - 2.5 : fall(end);
        // Past a target the ring is white or yellow, and before it dark grey.
        int last = (int) permitted - 3;
        int first = last;
        while (first > start && ring[first - 1] > 0.58 * ring[last]) {
            first--;
        }
        boolean hasTarget = first > start && first < last - 2 && ring[last] > 0.65 && ring[first - 4] > LIT;
        return new Hooks(speed(permitted), hasTarget ? speed(first - 0.1) : Value.UNKNOWN);
    }

    /** The target's hook is the lower and the darker of two. */
    private Hooks basicHooks() {
        Value upper = Value.UNKNOWN;
        Value lower = Value.UNKNOWN;
        int count = 0;
        boolean white = false;
        for (int step = 0; step < STEPS; step++) {
            int end = endOfLit(step);
            if (end - step >= 4) {
                int middle = (step + end) / 2;
                if (end - step > WIDEST_HOOK
                        || end > STEPS - 4
                        || !isDeep(middle)
                        || !isInView(step)
                        || !isInView(end)
                        || isWarm(middle)
                        || ++count > 2) {
                    return Hooks.UNKNOWN;
                }
                lower = upper;
                upper = speed(fall(end));
                white = ring[middle] > 0.75;
            }
            step = end;
        }
        return white ? new Hooks(upper, lower) : Hooks.UNKNOWN;
    }

    private int endOfLit(int from) {
        int step = from;
        while (step < STEPS && ring[step] > LIT) {
            step++;
        }
        return step;
    }

    /** Where the ring falls to half of what it is just before its end. */
    private double fall(int end) {
        float half = Math.max(ring[end - 3], ring[end - 4]) / 2;
        int step = end - 4;
        while (step < STEPS - 2 && (ring[step + 1] > half || step < end - 3)) {
            step++;
        }
        return step + Math.max(0, Math.min(1, (ring[step] - half) / (ring[step] - ring[step + 1] + 1e-6)));
    }

    /** Whether a hook reaches inwards here. A tick is too narrow to fill three steps. */
    private boolean isDeep(int step) {
        float least = Float.MAX_VALUE;
        for (int near = step - 1; near <= step + 1; near++) {
            least = Math.min(least, at(Channel.RED, near, 122) - ground[step]);
        }
        return least > 0.55 * ring[step] * sighting.contrast();
    }

    private boolean isWarm(int step) {
        // For each unit of blue that it lacks, yellow has 0.22 of red, and orange 0.67.
        float red = at(Channel.CR, step, 128) - at(Channel.CR, step, 146);
        return red > 0.1 * sighting.contrast() && red > 0.43 * (at(Channel.CB, step, 146) - at(Channel.CB, step, 128));
    }

    private boolean isInView(int step) {
        return Math.abs(at(Channel.RED, step, 143) - ground[step]) < 0.2 * sighting.contrast();
    }

    private Value speed(double step) {
        return new Value((int) Math.max(0, Math.round(dial.speed(angle(step)))), 80);
    }

    private float at(Channel channel, int step, double radius) {
        return sighting.polar(channel, SIN[step], COS[step], radius);
    }

    private static double angle(double step) {
        return Math.toRadians(FIRST_DEGREE + step / 2);
    }
}
