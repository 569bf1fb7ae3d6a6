package org.etcslog.analyzer.internal.run;

import java.util.Arrays;
import org.etcslog.common.Sorted;

/** Rows of the timeline in an order in which their times never fall. */
public final class Rows {
    private int[] rows = new int[4];
    private long[] times = new long[4];
    private int size;
    private int lastFound;

    /** A time that lies before the last one is taken as the last one. */
    public void add(int row, long time) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, size * 2 + 1);
            times = Arrays.copyOf(times, size * 2 + 1);
        }
        rows[size] = row;
        times[size] = size == 0 ? time : Math.max(time, times[size - 1]);
        size++;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int row(int index) {
        return rows[index];
    }

    int[] rows(int from, int to) {
        return Arrays.copyOfRange(rows, from, to);
    }

    public long time(int index) {
        return times[index];
    }

    /** The last index at or before {@code time}, or -1. */
    public int floor(long time) {
        int index = Sorted.floor(times, size, time, lastFound);
        lastFound = index;
        return index;
    }

    /** The first index at or after {@code time}, or the size. */
    public int ceiling(long time) {
        return floor(time - 1) + 1;
    }

    /** Those from one time to another. */
    Rows between(long from, long to) {
        int first = ceiling(from);
        int end = floor(to) + 1;
        if (end - first == size) {
            return this;
        }
        Rows part = new Rows();
        part.rows = Arrays.copyOfRange(rows, first, end);
        part.times = Arrays.copyOfRange(times, first, end);
        part.size = end - first;
        return part;
    }

    /** Gives up the room for more. */
    void trim() {
        rows = Arrays.copyOf(rows, size);
        times = Arrays.copyOf(times, size);
    }

    /** Both, by time; this one's rows come first among equal times. */
    public Rows merge(Rows other) {
        Rows merged = new Rows();
        for (int i = 0, j = 0; i < size || j < other.size; ) {
            if (j == other.size || (i < size && times[i] <= other.times[j])) {
                merged.add(rows[i], times[i]);
                i++;
            } else {
                merged.add(other.rows[j], other.times[j]);
                j++;
            }
        }
        return merged;
    }
}
