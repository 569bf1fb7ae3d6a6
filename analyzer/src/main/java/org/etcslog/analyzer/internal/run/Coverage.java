package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.common.Sorted;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Where a source is complete. Only there does the lack of a record show that something did not happen.
 *
 * @param gaps in order; the first is the time before the source begins and the last the time after it ends
 */
public record Coverage(List<Gap> gaps) {
    public static final Coverage ALWAYS = new Coverage(List.of());
    private static final long BREAK = 5 * 60_000;

    static final Coverage NONE = new Coverage(List.of(new Gap(-Signal.NEVER, Signal.NEVER, Timeline.ABSENT)));

    /** The time between two records, neither included. */
    public record Gap(long from, long to, int rowAfter) {
        /** Whether it is so long that what follows is other driving, as in a download of its own. */
        public boolean isBreak() {
            return isInner() && to - from >= BREAK;
        }

        public boolean isInner() {
            return from > -Signal.NEVER && to < Signal.NEVER;
        }
    }

    /** A gap lies wherever bytes were skipped between two rows, or the source was silent for too long. */
    static Coverage of(Timeline timeline, Rows rows, long longestSilence, long first, long last) {
        if (rows.isEmpty()) {
            return NONE;
        }
        List<Gap> gaps = new ArrayList<>();
        gaps.add(new Gap(-Signal.NEVER, Math.min(first, rows.time(0)), rows.row(0)));
        for (int i = 1; i < rows.size(); i++) {
            if (rows.time(i) - rows.time(i - 1) > longestSilence) {
                gaps.add(before(rows, i));
            }
        }
        gaps.add(new Gap(Math.max(last, rows.time(rows.size() - 1)), Signal.NEVER, Timeline.ABSENT));
        return new Coverage(List.copyOf(gaps)).without(damage(timeline, rows));
    }

    /** The gaps that rows leave which were lost at some time from one to the other. */
    public static List<Gap> around(Rows rows, long from, long to) {
        return rows.isEmpty() ? List.of() : before(rows, rows.ceiling(from), rows.floor(to) + 1);
    }

    private static List<Gap> before(Rows rows, int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(i -> before(rows, i)).toList();
    }

    /** Lost records may share a stamp with their neighbours, so even such a gap has a length. */
    private static Gap before(Rows rows, int index) {
        if (index == rows.size()) {
            return new Gap(rows.time(index - 1), Signal.NEVER, Timeline.ABSENT);
        }
        long from = index == 0 ? -Signal.NEVER : Math.min(rows.time(index - 1), rows.time(index) - 2);
        return new Gap(from, rows.time(index), rows.row(index));
    }

    /** Damage reaches from one row of its file to the next, whatever rows of other files lie between them. */
    private static List<Gap> damage(Timeline timeline, Rows rows) {
        List<Gap> gaps = new ArrayList<>();
        for (int source = 0; source < timeline.sources().size(); source++) {
            long[] places = damagedPlaces(timeline.sources().get(source));
            int last = -1;
            int passed = -1;
            for (int i = 0; places.length > 0 && i < rows.size(); i++) {
                if (timeline.source(rows.row(i)) == source) {
                    int reached = Sorted.floor(places, places.length, timeline.place(rows.row(i)), 0);
                    if (reached != passed) {
                        gaps.addAll(before(rows, last < 0 ? i : last + 1, i));
                    }
                    last = i;
                    passed = reached;
                }
            }
            if (last >= 0 && passed < places.length - 1) {
                gaps.add(before(rows, last + 1));
            }
        }
        return gaps;
    }

    private static long[] damagedPlaces(Source source) {
        return source.damage().stream()
                // In a capture, damage without a length stands for packets that were not captured.
                .filter(damage -> damage.length() > 0
                        || damage.line() != null
                        || source.type() == Source.Type.RBC
                        || FileRows.isCapture(source))
                .mapToLong(damage -> damage.line() != null ? damage.line() : damage.offset())
                .sorted()
                .toArray();
    }

    /** The first gap that reaches into the window, or null if the source is complete there. */
    public @Nullable Gap gapIn(long from, long to) {
        int index = 0;
        for (int end = gaps.size(); index < end; ) {
            int middle = (index + end) >>> 1;
            if (gaps.get(middle).to() <= from) {
                index = middle + 1;
            } else {
                end = middle;
            }
        }
        return index < gaps.size() && gaps.get(index).from() < to ? gaps.get(index) : null;
    }

    /** With further gaps, which may overlap its own. */
    Coverage without(List<Gap> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<Gap> merged = new ArrayList<>();
        for (Gap gap : Stream.concat(gaps.stream(), more.stream())
                .sorted(Comparator.comparingLong(Gap::from))
                .toList()) {
            Gap last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last == null || gap.from() >= last.to()) {
                merged.add(gap);
            } else if (gap.to() > last.to()) {
                merged.set(merged.size() - 1, new Gap(last.from(), gap.to(), gap.rowAfter()));
            }
        }
        return new Coverage(List.copyOf(merged));
    }

    /** Without the times before the source begins and after it ends. */
    public Coverage inner() {
        return new Coverage(gaps.stream().filter(Gap::isInner).toList());
    }

    /** A state that rows of this source set: unknown in a gap, and only assumed from there until a row sets it again. */
    <T> Signal<T> doubting(Signal<T> state) {
        Signal<Boolean> complete =
                new Signal.Builder<Boolean>(this).assuming(true).build();
        return Signal.derive(List.of(state, complete), time -> {
            Signal.Sample<T> sample = state.at(time);
            if (sample == null || isComplete(sample.time(), time)) {
                return sample;
            }
            return complete.at(time) == null
                    ? null
                    : new Signal.Sample<>(time, sample.value(), sample.row(), Signal.Origin.ASSUMED);
        });
    }

    /** When a gap begins; after the last, later than any time. */
    long begin(int gap) {
        return gap < gaps.size() ? gaps.get(gap).from() : Long.MAX_VALUE;
    }

    public boolean isComplete(long from, long to) {
        return gapIn(from, to) == null;
    }
}
