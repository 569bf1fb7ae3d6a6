package org.etcslog.analyzer.internal.run;

import java.util.function.IntToLongFunction;

/** Searches in times that never fall. */
final class Times {
    private Times() {}

    /** The last index whose time is at most {@code time}, or -1. */
    static int floor(long[] times, long time) {
        return floor(times.length, index -> times[index], time);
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
