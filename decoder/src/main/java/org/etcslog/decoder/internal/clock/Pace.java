package org.etcslog.decoder.internal.clock;

import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The time between two records by the distance run and the speed, which owe nothing to the recorder's clock. */
final class Pace {
    /** Between two records the mean speed may leave that of both ends by this much for each second, in m/s. */
    private static final double SWAY = 0.3;

    private static final double ODOMETRY_ERROR = 0.02;
    private static final int SLOWEST_KMH = 5;
    private static final double LONGEST_SECONDS = 12;

    /** How stale a header's position may be. */
    private static final long STALE = 250;

    /** How long after its passage a balise may be recorded. */
    private static final long BALISE_LAG = 500;

    private static final int NEAR = 4;
    private static final int LEAST_MEASURED = 8;
    private static final int MEASURED_PER_MISFIT = 50;

    /** In milliseconds; negative where a record was written after a later one. */
    record Elapsed(long least, long best, long most) {
        boolean admits(long interval) {
            return interval >= least && interval <= most;
        }

        long error() {
            return Math.max(best - least, most - best);
        }
    }

    private final StampedRecords records;
    private final Timeline timeline;
    private final double metreGrain;
    private final double speedGrain;
    private @Nullable Boolean trusted;

    Pace(StampedRecords records) {
        this.records = records;
        timeline = records.timeline;
        boolean tens = true;
        boolean fives = true;
        for (int i = 0; i < records.size && (tens || fives); i++) {
            tens = tens && !(Math.abs(timeline.metresFromLrbg(records.row(i)) % 10) > 0);
            fives = fives && timeline.speed(records.row(i)) % 5 <= 0;
        }
        metreGrain = tens ? 10 : 1;
        speedGrain = (fives ? 5 : 1) / 3.6;
    }

    /** Null where the train stands or has no position, and throughout where positions and stamps often disagree. */
    @Nullable
    Elapsed of(int interval) {
        Elapsed elapsed = measure(interval);
        return elapsed != null && isTrusted() ? elapsed : null;
    }

    /** Whether the interval disagrees with its stamps. A stale position or a wrong stamp spoils two, and is left out. */
    boolean misfits(int interval) {
        int side = side(interval);
        return side != 0 && side != -nearestSide(interval, -1) && side != -nearestSide(interval, 1) && isTrusted();
    }

    /** This goes through every record, so it is asked only once an answer depends on it. */
    private boolean isTrusted() {
        if (trusted != null) {
            return trusted;
        }
        int measured = 0;
        int misfits = 0;
        for (int i = 1; i < records.size; i++) {
            Elapsed elapsed = measure(i);
            if (elapsed != null) {
                measured++;
                misfits += elapsed.admits(records.interval(i)) ? 0 : 1;
            }
        }
        trusted = measured >= LEAST_MEASURED && misfits <= 2 + measured / MEASURED_PER_MISFIT;
        return trusted;
    }

    /** Of the nearest misfit in one direction, or 0 if none is near. */
    private int nearestSide(int interval, int direction) {
        int side = 0;
        for (int away = 1; away <= NEAR && side == 0; away++) {
            int other = interval + away * direction;
            side = other >= 1 && other < records.size ? side(other) : 0;
        }
        return side;
    }

    /** 1 if the stamps lie too far apart for the distance, -1 if too close, else 0. */
    private int side(int interval) {
        Elapsed elapsed = measure(interval);
        long stamped = records.interval(interval);
        return elapsed == null || elapsed.admits(stamped) ? 0 : stamped > elapsed.most ? 1 : -1;
    }

    private @Nullable Elapsed measure(int interval) {
        int from = records.row(interval - 1);
        int to = records.row(interval);
        int one = timeline.speed(from);
        int other = timeline.speed(to);
        if (Math.min(one, other) < SLOWEST_KMH) {
            return null;
        }
        boolean sameGroup = timeline.lrbg(from) == timeline.lrbg(to);
        double run = timeline.metresFromLrbg(to)
                - timeline.metresFromLrbg(from)
                + (sameGroup ? 0 : placeOfNextGroup(interval));
        double speed = (one + other) / 7.2;
        double seconds = Math.abs(run) / speed;
        if (!(seconds <= LONGEST_SECONDS)) {
            return null;
        }
        double sway = speedGrain + ODOMETRY_ERROR * speed + Math.max(SWAY * seconds, Math.abs(one - other) / 10.8);
        if (sway >= speed) {
            return null;
        }
        long slack = records.grain + STALE + (sameGroup ? 0 : BALISE_LAG);
        long least = Math.round((Math.abs(run) - metreGrain) / (speed + sway) * 1000) - slack;
        long most = Math.round((Math.abs(run) + metreGrain) / (speed - sway) * 1000) + slack;
        long best = Math.round(seconds * 1000);
        return records.interval(interval) < 0 && run * heading(interval) < 0
                ? new Elapsed(-most, -best, -least)
                : new Elapsed(least, best, most);
    }

    /** How far the group that becomes the LRBG lies from the last one, by where its first balise was read. */
    private double placeOfNextGroup(int interval) {
        int old = timeline.lrbg(records.row(interval - 1));
        int next = timeline.lrbg(records.row(interval));
        for (int i = interval - 1; i >= Math.max(0, interval - 4 * NEAR); i--) {
            int row = records.row(i);
            if (timeline.kind(row) == Kind.BALISE && timeline.lrbg(row) == old) {
                var telegram = timeline.payload(row);
                if (telegram.first("N_PIG") == 0
                        && EtcsId.of(telegram.first("NID_C"), telegram.first("NID_BG")) == next) {
                    return timeline.metresFromLrbg(row);
                }
            }
        }
        return Double.NaN;
    }

    /** The sign with which the position last changed while time went on. */
    private double heading(int interval) {
        for (int i = interval - 1; i > Math.max(0, interval - 4 * NEAR); i--) {
            int from = records.row(i - 1);
            int to = records.row(i);
            double run = timeline.metresFromLrbg(to) - timeline.metresFromLrbg(from);
            if (records.interval(i) > 0 && timeline.lrbg(from) == timeline.lrbg(to) && Math.abs(run) > 0) {
                return Math.signum(run);
            }
        }
        return 1;
    }
}
