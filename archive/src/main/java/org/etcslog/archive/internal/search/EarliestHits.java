package org.etcslog.archive.internal.search;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.util.FixedBitSet;
import org.etcslog.archive.internal.index.Page;
import org.etcslog.decoder.Timeline;

/** Picks the first hits by time. It reads pages in order, and stops at the first that can hold no earlier hit. */
final class EarliestHits {
    /** Ties stand in file order, so pages of hits stay the same however Lucene merges. */
    private static final Comparator<Ranked> FILE_ORDER = Comparator.<Ranked>comparingInt(hit -> hit.page.entry())
            .thenComparingLong(hit -> hit.page.ordinal() + hit.index);

    /** A hit, as the row of a page. */
    record Ranked(Page page, int index, long time) {}

    private EarliestHits() {}

    /** Less is earlier in the list. */
    static long rank(long time, boolean newestFirst) {
        if (time == Timeline.NO_TIME) {
            return Long.MAX_VALUE;
        }
        return newestFirst ? -time : time;
    }

    static List<Ranked> first(int wanted, Snapshot snapshot, FixedBitSet hits, boolean newestFirst) throws IOException {
        Comparator<Ranked> order = Comparator.<Ranked>comparingLong(hit -> rank(hit.time, newestFirst))
                .thenComparing(newestFirst ? FILE_ORDER.reversed() : FILE_ORDER);
        PriorityQueue<Ranked> best = new PriorityQueue<>(order.reversed());
        for (Page page : snapshot.pages(newestFirst)) {
            long bound = rank(newestFirst ? page.latest() : page.earliest(), newestFirst);
            if (best.size() == wanted && bound > rank(best.element().time, newestFirst)) {
                break;
            }
            int end = page.end();
            int row = QueryEvaluator.next(hits, page.start(), end);
            if (row == end) {
                continue;
            }
            long[] times = page.times();
            for (; row < end; row = QueryEvaluator.next(hits, row + 1, end)) {
                Ranked hit = new Ranked(page, row - page.start(), times[row - page.start()]);
                if (best.size() < wanted) {
                    best.add(hit);
                } else if (order.compare(hit, best.element()) < 0) {
                    best.remove();
                    best.add(hit);
                }
            }
        }
        return best.stream().sorted(order).toList();
    }
}
