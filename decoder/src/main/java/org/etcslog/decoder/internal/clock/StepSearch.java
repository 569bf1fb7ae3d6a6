package org.etcslog.decoder.internal.clock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps of one recorder's clock. A step is taken out only where two things agree on it, or T_TRAIN shows it
 * throughout. What one witness alone says is left in the times, as a doubt.
 */
final class StepSearch {
    private static final long TICK = 50;
    private static final long SECOND = 1_000;

    /** Recorders that buffer write so far out of order. */
    private static final long DISORDER = 2_000;

    private static final int HABIT = 3;

    /** A larger change is a step only if it leaves nothing unexplained; otherwise the recorder was off. */
    private static final long LARGE = 30_000;

    /** Summer time, set the wrong way. Further back lie the older records of a ring buffer. */
    private static final long LARGEST_STEP_BACK = 2 * 3_600_000 + LARGE;

    /**
     * A step in one of the intervals from {@code first} to {@code last}. If it is taken out, then at the first.
     *
     * @param error how far {@code millis} may be off
     * @param witness what shows it, in words
     */
    record Found(int first, int last, long millis, long error, boolean takenOut, String witness) {}

    /** The intervals that suit a step best, and how many oddities it removes there, less those that it makes. */
    private record Site(int first, int last, int gain) {}

    private final StampedRecords records;
    private final TrainTicks ticks;
    private final Pace pace;

    StepSearch(StampedRecords records) {
        this.records = records;
        ticks = new TrainTicks(records);
        pace = new Pace(records);
    }

    /** What the recorder's own file shows, in file order. */
    List<Found> steps() {
        List<Found> steps = new ArrayList<>();
        for (Shift shift : ticks.shifts()) {
            Site site = locate(shift, ticks.sides(shift));
            long error = shift.error() > TICK ? shift.error() : 0;
            boolean sure = site.gain > 0 || (site.gain == 0 && !shift.lone());
            if (Math.abs(shift.millis()) > LARGE) {
                long rest = records.interval(site.first) - shift.millis();
                if (site.gain > 0 && rest <= records.period() + error) {
                    steps.add(new Found(site.first, site.last, round(shift.millis()), error, true, "T_TRAIN"));
                }
            } else if (site.gain >= 0) {
                steps.add(new Found(site.first, site.last, round(shift.millis()), error, sure, "T_TRAIN"));
            } else {
                steps.add(new Found(
                        (int) shift.before() + 1, (int) shift.after(), shift.millis(), error, false, "T_TRAIN"));
            }
        }
        int[] back = records.intervalsUpTo(-SECOND - records.grain);
        boolean disorderly =
                IntStream.of(back).filter(i -> records.interval(i) >= -DISORDER).count() >= HABIT;
        for (int i = ticks.nextUnchecked(1); i < records.size; i = ticks.nextUnchecked(i + 1)) {
            Found step = pace.misfits(i) ? byDistance(i) : null;
            if (step != null) {
                steps.add(step);
            }
        }
        for (int i : back) {
            if (!ticks.checks(i)
                    && pace.of(i) == null
                    && !(disorderly && records.interval(i) >= -DISORDER)
                    && goesOn(i)) {
                steps.add(new Found(i, i, records.interval(i), records.period(), true, "the order of its records"));
            }
        }
        steps.sort(Comparator.comparingInt(Found::first));
        return steps;
    }

    /** A log's offset changes between two records. Null if that must be the log's own clock. */
    @Nullable
    Found byLog(Shift shift) {
        if (shift.after() <= shift.before()
                || IntStream.rangeClosed((int) shift.before() + 1, (int) shift.after())
                        .allMatch(ticks::checks)) {
            return null;
        }
        Site site = locate(shift, new int[(int) (shift.after() - shift.before()) + 1]);
        return site.gain < 0 || (shift.lone() && site.gain == 0)
                ? null
                : new Found(site.first, site.last, shift.millis(), shift.error(), false, "the RBC log");
    }

    /** Odometry can jump too, so the stamps must be odd by themselves for the step to be taken out. */
    private @Nullable Found byDistance(int interval) {
        Pace.Elapsed elapsed = pace.of(interval);
        long stamped = records.interval(interval);
        if (elapsed == null || Math.abs(stamped - elapsed.best()) < Shift.SMALLEST || elapsed.best() < 0) {
            return null;
        }
        long millis = round(stamped - elapsed.best());
        boolean sure = isOdd(stamped, 0) && !isOdd(elapsed.best(), elapsed.error());
        return Math.abs(millis) > LARGE && !(sure && millis >= -LARGEST_STEP_BACK)
                ? null
                : new Found(interval, interval, millis, elapsed.error(), sure, "the distance run");
    }

    /** Whether the record after a jump back continues the one before, in all but its time. */
    private boolean goesOn(int interval) {
        Timeline timeline = records.timeline;
        int before = records.row(interval - 1);
        int after = records.row(interval);
        return timeline.engine(before) == timeline.engine(after)
                && (records.interval(interval) >= -LARGE
                        || (records.interval(interval) >= -LARGEST_STEP_BACK
                                && timeline.speed(before) == 0
                                && timeline.mode(before) == timeline.mode(after)
                                && timeline.lrbg(before) == timeline.lrbg(after)
                                && Math.abs(timeline.metresFromLrbg(before) - timeline.metresFromLrbg(after)) < 1));
    }

    private Site locate(Shift shift, int[] sides) {
        int start = (int) shift.before();
        Site best = new Site(start + 1, start + 1, Integer.MIN_VALUE);
        int bestScore = Integer.MIN_VALUE;
        int wrongSides = 0;
        for (int i = start + 1; i <= shift.after(); i++) {
            wrongSides += sides[i - 1 - start];
            long stamped = records.interval(i);
            int gain = oddity(i, stamped, 0) - oddity(i, stamped - shift.millis(), shift.error());
            int score = gain - wrongSides;
            if (score > bestScore) {
                best = new Site(i, i, gain);
                bestScore = score;
            } else if (score == bestScore) {
                best = new Site(best.first, i, Math.max(gain, best.gain));
            }
        }
        return best;
    }

    /** A long silence may be a gap, and so weighs less than what cannot be. */
    private int oddity(int interval, long millis, long error) {
        Pace.Elapsed elapsed = pace.of(interval);
        boolean misfit = elapsed != null && !elapsed.admits(millis) && Math.abs(millis - elapsed.best()) > error;
        return (misfit ? 2 : 0) + (!isOdd(millis, error) ? 0 : millis < 0 ? 3 : 1);
    }

    private boolean isOdd(long interval, long error) {
        return interval < -2 * TICK - error || interval > records.period() + error;
    }

    /** Stamps keep their grain. */
    private long round(long millis) {
        long unit = Math.max(TICK, records.grain);
        return Math.round(millis / (double) unit) * unit;
    }
}
