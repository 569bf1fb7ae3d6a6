package org.etcslog.common;

import java.util.function.IntToLongFunction;

/** Searches in values that never fall. */
public final class Sorted {
    private Sorted() {}

    /** The last of so many indexes whose value is at most {@code limit}, or -1. */
    public static int floor(int size, IntToLongFunction valueAt, long limit) {
        int index = -1;
        for (int step = Integer.highestOneBit(size); step > 0; step >>= 1) {
            index += index + step < size && valueAt.applyAsLong(index + step) <= limit ? step : 0;
        }
        return index;
    }
}
