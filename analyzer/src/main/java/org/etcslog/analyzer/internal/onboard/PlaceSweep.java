package org.etcslog.analyzer.internal.onboard;

import org.etcslog.analyzer.internal.run.Odometer;

/** Tests where the train is, and remembers the nearest place ahead at which an answer changes. */
final class PlaceSweep {
    private static final long LEAST_STEP = 100;

    /** The confidence interval changes as the train runs, so a place this many metres off is approached in steps. */
    private static final double NEAR = 100;

    private static final double STEP = 0.8;

    private final Odometer odometer;
    private long time;
    private double front;
    private double nextEdge;

    PlaceSweep(Odometer odometer) {
        this.odometer = odometer;
    }

    void moveTo(long now) {
        time = now;
        front = odometer.interpolate(now);
        nextEdge = Double.POSITIVE_INFINITY;
    }

    double front() {
        return front;
    }

    boolean isWithin(double from, double to) {
        double edge = from > front ? from : to;
        nextEdge = edge > front && edge < nextEdge ? edge : nextEdge;
        return from <= front && front < to;
    }

    /** When to look again, at the latest {@code until}. */
    long next(long until) {
        double ahead = nextEdge - front;
        double goal = ahead > NEAR ? front + ahead * STEP : nextEdge;
        return odometer.interpolate(until) < goal
                ? until
                : Math.min(until, Math.max(time + LEAST_STEP, odometer.timeAt(goal, time) + 1));
    }
}
