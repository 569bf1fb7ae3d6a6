package org.etcslog.dmi.internal.drawing;

/** The four speed dials of 8.2.1.1. Angles are radians, clockwise from straight up. */
public enum Dial {
    TO_140(140),
    TO_180(180),
    TO_250(250),
    TO_400(400);

    public static final double X = 194;
    public static final double Y = 165;
    public static final double HUB_RADIUS = 25;
    public static final double RADIUS = 125;
    public static final double SHORT_TICK = 15;
    public static final double LONG_TICK = 25;
    public static final double HOOK_RADIUS = 117;
    public static final double GAUGE_INNER = 128;
    public static final double GAUGE_OUTER = 137;

    private static final double HALF_SWEEP = 144;

    public final int range;

    Dial(int range) {
        this.range = range;
    }

    public static Dial of(int range) {
        return valueOf("TO_" + range);
    }

    public double angle(double speed) {
        double swept = range < 400 ? speed * 2 * HALF_SWEEP / range : speed <= 200 ? speed * 0.96 : 96 + speed * 0.48;
        return Math.toRadians(swept - HALF_SWEEP);
    }

    public double speed(double angle) {
        double swept = Math.toDegrees(angle) + HALF_SWEEP;
        return range < 400 ? swept * range / (2 * HALF_SWEEP) : swept <= 192 ? swept / 0.96 : (swept - 96) / 0.48;
    }

    /** There is one every 10 km/h. */
    public int ticks() {
        return range / 10 + 1;
    }

    public boolean isLong(int tick) {
        return tick % (range < 400 ? 2 : 5) == 0;
    }

    public boolean hasNumber(int tick) {
        return isLong(tick) && (range < 400 || (tick != 25 && tick != 35));
    }
}
