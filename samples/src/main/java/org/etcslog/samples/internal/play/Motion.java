package org.etcslog.samples.internal.play;

/** The train's movement, and the driver's hand on the controls. Metres and seconds, except where km/h is named. */
final class Motion {
    static final double KMH = 3.6;
    private static final double STEP = Clock.TICK / 1000.0;
    private static final double TRACTION = 0.6;
    private static final double STOPPING = 0.55;
    private static final double FULL_BRAKING = 0.8;

    private double position;
    private double speed;
    private double wanted;
    private double stopAt = Double.POSITIVE_INFINITY;
    private boolean heedless;
    private boolean coasting;

    Motion(double position, double kmh) {
        this.position = position;
        this.speed = kmh / KMH;
        this.wanted = speed;
    }

    double position() {
        return position;
    }

    double kmh() {
        return speed * KMH;
    }

    boolean standing() {
        return speed == 0;
    }

    void aim(double kmh, boolean heedless) {
        this.wanted = kmh / KMH;
        this.heedless = heedless;
    }

    void go() {
        stopAt(Double.POSITIVE_INFINITY);
    }

    void stopAt(double place) {
        stopAt = place;
        coasting = false;
    }

    /** Holds the speed, and does not take it up again after a brake. */
    void coast() {
        coasting = true;
    }

    /** {@code safe} is what a careful driver keeps below; {@code forced} is the on-board's braking, or 0. */
    void step(double safe, double forced) {
        double goal = Math.min(coasting ? speed : wanted, Math.sqrt(2 * STOPPING * Math.max(0, stopAt - position)));
        goal = heedless ? goal : Math.min(goal, safe);
        if (forced > 0) {
            speed = Math.max(0, speed - forced * STEP);
        } else {
            speed = Math.max(speed - FULL_BRAKING * STEP, Math.min(goal < 0.2 ? 0 : goal, speed + TRACTION * STEP));
        }
        position += speed * STEP;
    }
}
