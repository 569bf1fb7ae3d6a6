package org.etcslog.archive.internal.search;

import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.lucene.util.FixedBitSet;
import org.etcslog.archive.internal.index.Page;

/**
 * How the hits spread over time.
 *
 * @param unit what one bar covers, such as "day" or "10 minutes"
 * @param bars from that of the first hit to that of the last; none if no hit has a time
 */
public record Histogram(String unit, List<Bar> bars) {
    private static final int MAX_BARS = 100;
    private static final List<Step> STEPS = List.of(
            new Step("second", 1, ChronoUnit.SECONDS),
            new Step("10 seconds", 10, ChronoUnit.SECONDS),
            new Step("minute", 1, ChronoUnit.MINUTES),
            new Step("5 minutes", 5, ChronoUnit.MINUTES),
            new Step("15 minutes", 15, ChronoUnit.MINUTES),
            new Step("hour", 1, ChronoUnit.HOURS),
            new Step("6 hours", 6, ChronoUnit.HOURS),
            new Step("day", 1, ChronoUnit.DAYS),
            new Step("week", 1, ChronoUnit.WEEKS),
            new Step("month", 1, ChronoUnit.MONTHS),
            new Step("year", 1, ChronoUnit.YEARS),
            new Step("century", 1, ChronoUnit.CENTURIES));

    /** The hits from one instant up to, and without, another. */
    public record Bar(Instant from, Instant to, long hits) {}

    private record Step(String name, int amount, ChronoUnit unit) {
        long millis() {
            return unit.getDuration().toMillis() * amount;
        }

        OffsetDateTime floor(long time) {
            OffsetDateTime day =
                    Instant.ofEpochMilli(time).atOffset(ZoneOffset.UTC).truncatedTo(ChronoUnit.DAYS);
            return switch (unit) {
                case WEEKS -> day.minusDays(day.getDayOfWeek().getValue() - 1L);
                case MONTHS -> day.withDayOfMonth(1);
                case YEARS, CENTURIES -> day.withDayOfYear(1);
                default ->
                    Instant.ofEpochMilli(time - Math.floorMod(time, millis())).atOffset(ZoneOffset.UTC);
            };
        }
    }

    static Histogram of(Snapshot snapshot, FixedBitSet hits) throws IOException {
        List<EarliestHits.Ranked> oldest = EarliestHits.first(1, snapshot, hits, false);
        if (oldest.isEmpty() || !oldest.get(0).page().isTimed()) {
            return new Histogram("", List.of());
        }
        long first = oldest.get(0).time();
        long last = EarliestHits.first(1, snapshot, hits, true).get(0).time();
        Step step = STEPS.stream()
                .filter(candidate -> (last - first) / candidate.millis() < MAX_BARS)
                .findFirst()
                .orElse(STEPS.get(STEPS.size() - 1));
        long[] edges = edges(step, first, last);
        long[] counts = count(snapshot, hits, edges);
        return new Histogram(
                step.name,
                IntStream.range(0, counts.length)
                        .mapToObj(i ->
                                new Bar(Instant.ofEpochMilli(edges[i]), Instant.ofEpochMilli(edges[i + 1]), counts[i]))
                        .toList());
    }

    private static long[] edges(Step step, long first, long last) {
        LongStream.Builder edges = LongStream.builder();
        long edge = Long.MIN_VALUE;
        for (OffsetDateTime at = step.floor(first); edge <= last; at = at.plus(step.amount, step.unit)) {
            edge = at.toInstant().toEpochMilli();
            edges.add(edge);
        }
        return edges.build().toArray();
    }

    private static long[] count(Snapshot snapshot, FixedBitSet hits, long[] edges) throws IOException {
        long[] counts = new long[edges.length - 1];
        for (Page page : snapshot.pages(false)) {
            int end = page.end();
            int row = QueryEvaluator.next(hits, page.start(), end);
            if (row == end || !page.isTimed()) {
                continue;
            }
            int bar = bar(edges, page.earliest());
            if (bar == bar(edges, page.latest())) {
                counts[bar] += members(hits, row, end);
                continue;
            }
            long[] times = page.times();
            for (; row < end; row = QueryEvaluator.next(hits, row + 1, end)) {
                counts[bar(edges, times[row - page.start()])]++;
            }
        }
        return counts;
    }

    private static int members(FixedBitSet set, int from, int to) {
        long[] words = set.getBits();
        int last = (to - 1) >> 6;
        int count = -Long.bitCount(words[from >> 6] & ~(-1L << from)) - Long.bitCount(words[last] & ~(-1L >>> -to));
        for (int i = from >> 6; i <= last; i++) {
            count += Long.bitCount(words[i]);
        }
        return count;
    }

    private static int bar(long[] edges, long time) {
        int at = Arrays.binarySearch(edges, time);
        return at >= 0 ? at : -at - 2;
    }
}
