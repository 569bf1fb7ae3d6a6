package org.etcslog.common;

import java.util.function.IntToLongFunction;

/** Searches in values that never fall. */
public final class Sorted {
    private static final int NEAR = 8;

    private Sorted() {}

    /**
     * The last of the first {@code size} times that is at most {@code time}, or -1. Most searches walk forward, so
     * {@code guess} and the indexes after it are tried first.
     */
    public static int floor(long[] times, int size, long time, int guess) {
        if (guess >= 0 && guess < size && times[guess] <= time) {
            for (int index = guess; index < guess + NEAR; index++) {
                if (index + 1 == size || time < times[index + 1]) {
                    return index;
                }
            }
        }
        int index = -1;
        for (int step = Integer.highestOneBit(size); step > 0; step >>= 1) {
            index += index + step < size && times[index + step] <= time ? step : 0;
        }
        return index;
    }

    /** The last of so many indexes whose value is at most {@code limit}, or -1. */
    public static int floor(int size, IntToLongFunction valueAt, long limit) {
        int index = -1;
        for (int step = Integer.highestOneBit(size); step > 0; step >>= 1) {
            index += index + step < size && valueAt.applyAsLong(index + step) <= limit ? step : 0;
        }
        return index;
    }
}
