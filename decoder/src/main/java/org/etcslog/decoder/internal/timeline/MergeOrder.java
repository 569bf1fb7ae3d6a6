package org.etcslog.decoder.internal.timeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.etcslog.common.Sorted;
import org.etcslog.decoder.Timeline;

/** Interleaves sources by time while the order within each stands. */
final class MergeOrder {
    private MergeOrder() {}

    /**
     * For each merged row, the source that gives it. On a tie the earlier source goes first, but a recorder's download
     * goes on before another: two that overlap may meet inside one 50 ms stamp.
     */
    static int[] of(List<long[]> times, IntPredicate isRecorder) {
        long[][] keys = times.stream().map(MergeOrder::rising).toArray(long[][]::new);
        int[] next = new int[keys.length];
        PriorityQueue<Integer> waiting =
                new PriorityQueue<>(Comparator.<Integer>comparingLong(source -> keys[source][next[source]])
                        .thenComparingInt(source -> source));
        int total = 0;
        for (int source = 0; source < keys.length; source++) {
            total = Math.addExact(total, keys[source].length);
            if (keys[source].length > 0) {
                waiting.add(source);
            }
        }
        int[] order = new int[total];
        for (int row = 0; row < total; ) {
            int source = waiting.remove();
            long limit = waiting.isEmpty() ? Long.MAX_VALUE : keys[waiting.element()][next[waiting.element()]];
            if (!waiting.isEmpty() && isRecorder.test(source) && isRecorder.test(waiting.element())) {
                limit++;
            }
            do {
                order[row++] = source;
            } while (++next[source] < keys[source].length && keys[source][next[source]] < limit);
            if (next[source] < keys[source].length) {
                waiting.add(source);
            }
        }
        return order;
    }

    /**
     * Keeps the longest rising selection of times and gives each other row the time before it. Otherwise one record
     * stamped years ahead would push every other source in front of itself.
     */
    private static long[] rising(long[] times) {
        int[] ends = new int[times.length];
        int[] before = new int[times.length];
        int longest = 0;
        for (int row = 0; row < times.length; row++) {
            if (times[row] != Timeline.NO_TIME) {
                int length = extendable(times, ends, longest, times[row]);
                before[row] = length == 0 ? -1 : ends[length - 1];
                ends[length] = row;
                longest = Math.max(longest, length + 1);
            }
        }
        long[] keys = new long[times.length];
        int upTo = times.length;
        for (int row = longest == 0 ? -1 : ends[longest - 1]; row >= 0; row = before[row]) {
            Arrays.fill(keys, before[row] < 0 ? 0 : row, upTo, times[row]);
            upTo = row;
        }
        return keys;
    }

    /** The length of the longest selection so far that ends no later than the time. */
    private static int extendable(long[] times, int[] ends, int longest, long time) {
        if (longest > 0 && times[ends[longest - 1]] <= time) {
            return longest;
        }
        return Sorted.floor(longest, i -> times[ends[i]], time) + 1;
    }
}
