package org.etcslog.decoder.internal.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A lasting change in the offset between two clocks.
 *
 * @param before the last reading of the old offset; its maker says whether that is an index or a time
 * @param after the first reading of the new one
 * @param error how far {@code millis} may be off, by the scatter of the readings around it
 * @param lone true if one side has so few readings that they may just have been late
 */
record Shift(long before, long after, long millis, long error, boolean lone) {
    /** A second, less what two readings are commonly off. */
    static final long SMALLEST = 850;

    /** What SUBSET-041 5.3.2.1 allows the on-board's clock. */
    private static final double MAX_DRIFT = 1e-3;

    private static final int SIDE = 5;
    private static final int FEW = 2;
    private static final long BEYOND_GRAIN = 200;
    private static final int ENOUGH_FOR_JITTER = 8;

    /**
     * The shifts in a series of offsets, by index.
     *
     * @param grain how much of the readings is cut off: 1000 for a clock in whole seconds, else 0
     */
    static List<Shift> in(long[] offsets, long[] times, long grain) {
        long least = Math.max(SMALLEST, grain + BEYOND_GRAIN);
        int[] jumps = IntStream.range(1, offsets.length)
                .filter(i -> Math.abs(offsets[i] - offsets[i - 1]) >= least)
                .toArray();
        long noticed = jumps.length == 0 || grain > 0 ? least : Math.max(least, 2 * jitter(offsets));
        List<Shift> shifts = new ArrayList<>();
        int level = 0;
        for (int i : jumps) {
            long[] before = sorted(offsets, Math.max(level, i - SIDE), i);
            long[] after = sorted(offsets, i, Math.min(offsets.length, i + SIDE));
            boolean rises = offsets[i] > offsets[i - 1];
            // Of two middle readings, the one that speaks for the smaller shift counts.
            long old = before[(before.length - (rises ? 0 : 1)) / 2];
            long now = after[(after.length - (rises ? 1 : 0)) / 2];
            if ((rises ? now - old : old - now) >= noticed + MAX_DRIFT * Math.abs(times[i] - times[i - 1])) {
                long error = Math.max(grain, Math.max(scatter(before, old), scatter(after, now)));
                shifts.add(new Shift(i - 1, i, now - old, error, Math.min(before.length, after.length) <= FEW));
                level = i;
            }
        }
        return shifts;
    }

    Shift between(long first, long second) {
        return new Shift(first, second, millis, error, lone);
    }

    /** What three in four changes from one reading to the next stay below. */
    private static long jitter(long[] offsets) {
        if (offsets.length < ENOUGH_FOR_JITTER) {
            return 0;
        }
        long[] changes = IntStream.range(1, offsets.length)
                .mapToLong(i -> Math.abs(offsets[i] - offsets[i - 1]))
                .sorted()
                .toArray();
        return changes[changes.length * 3 / 4];
    }

    private static long scatter(long[] sorted, long middle) {
        return Math.max(middle - sorted[0], sorted[sorted.length - 1] - middle);
    }

    private static long[] sorted(long[] values, int from, int to) {
        long[] part = Arrays.copyOfRange(values, from, to);
        Arrays.sort(part);
        return part;
    }
}
