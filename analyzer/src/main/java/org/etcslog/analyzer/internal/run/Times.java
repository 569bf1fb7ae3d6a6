package org.etcslog.analyzer.internal.run;

import java.util.function.IntToLongFunction;

/** Searches in times that never fall. */
final class Times {
    private Times() {}

    /** The last index whose time is at most {@code time}, or -1. */
    static int floor(long[] times, long time) {
        return floor(times, times.length, time);
    }

    /** The same among the first {@code size}. Most searches are of an array, and this one costs no call per step. */
    static int floor(long[] times, int size, long time) {
        int index = -1;
        for (int step = Integer.highestOneBit(size); step > 0; step >>= 1) {
            index += index + step < size && times[index + step] <= time ? step : 0;
        }
        return index;
    }

    static int floor(int size, IntToLongFunction timeAt, long time) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (timeAt.applyAsLong(middle) <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
