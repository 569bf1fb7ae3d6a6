package org.etcslog.analyzer.internal.run;

import java.util.function.IntToLongFunction;

/** Searches in times that never fall. */
public final class Times {
    private Times() {}

    /**
     * The last of the first {@code size} times that is at most {@code time}, or -1. Most searches walk forward, so
     * {@code guess} and the index after it are tried first.
     */
    static int floor(long[] times, int size, long time, int guess) {
        if (guess >= 0 && guess + 2 < size && times[guess] <= time && time < times[guess + 2]) {
            return time < times[guess + 1] ? guess : guess + 1;
        }
        int index = -1;
        for (int step = Integer.highestOneBit(size); step > 0; step >>= 1) {
            index += index + step < size && times[index + step] <= time ? step : 0;
        }
        return index;
    }

    public static int floor(int size, IntToLongFunction timeAt, long time) {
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
