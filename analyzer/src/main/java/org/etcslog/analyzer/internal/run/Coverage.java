package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Where a source is complete. Only there does the lack of a record show that something did not happen.
 *
 * @param gaps in order; the first is the time before the source begins and the last the time after it ends
 */
public record Coverage(List<Gap> gaps) {
    static final Coverage ALWAYS = new Coverage(List.of());
    static final Coverage NONE = new Coverage(List.of(new Gap(-Signal.NEVER, Signal.NEVER, Timeline.ABSENT)));

    /** The time between two records, neither included. */
    public record Gap(long from, long to, int rowAfter) {
        public boolean isInner() {
            return from > -Signal.NEVER && to < Signal.NEVER;
        }
    }

    /** A gap lies wherever bytes were skipped between two rows, or the source was silent for too long. */
    static Coverage of(Timeline timeline, Rows rows, long longestSilence, long first, long last) {
        if (rows.isEmpty()) {
            return NONE;
        }
        List<long[]> damaged =
                timeline.sources().stream().map(Coverage::damagedPlaces).toList();
        boolean anyDamage = damaged.stream().anyMatch(places -> places.length > 0);
        List<Gap> gaps = new ArrayList<>();
        gaps.add(new Gap(-Signal.NEVER, Math.min(first, rows.time(0)), rows.row(0)));
        for (int i = 1; i < rows.size(); i++) {
            if (rows.time(i) - rows.time(i - 1) > longestSilence
                    || (anyDamage && isDamaged(timeline, damaged, rows.row(i - 1), rows.row(i)))) {
                // Lost records may share a stamp with their neighbours, so even such a gap has a length.
                gaps.add(new Gap(Math.min(rows.time(i - 1), rows.time(i) - 2), rows.time(i), rows.row(i)));
            }
        }
        gaps.add(new Gap(Math.max(last, rows.time(rows.size() - 1)), Signal.NEVER, Timeline.ABSENT));
        return new Coverage(List.copyOf(gaps));
    }

    private static long[] damagedPlaces(Source source) {
        return source.damage().stream()
                // In a capture, damage without a length stands for packets that were not captured.
                .filter(damage -> damage.length() > 0 || damage.line() != null || source.type() == Source.Type.RBC)
                .mapToLong(damage -> damage.line() != null ? damage.line() : damage.offset())
                .sorted()
                .toArray();
    }

    private static boolean isDamaged(Timeline timeline, List<long[]> damaged, int before, int after) {
        long[] places = damaged.get(timeline.source(after));
        return timeline.source(before) == timeline.source(after)
                && Times.floor(places, places.length, timeline.place(before), 0)
                        != Times.floor(places, places.length, timeline.place(after), 0);
    }

    /** The first gap that reaches into the window, or null if the source is complete there. */
    public @Nullable Gap gapIn(long from, long to) {
        int index = Times.floor(gaps.size(), i -> gaps.get(i).to(), from) + 1;
        return index < gaps.size() && gaps.get(index).from() < to ? gaps.get(index) : null;
    }

    /** With further gaps, which may overlap its own. */
    Coverage without(List<Gap> more) {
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
    Coverage inner() {
        return new Coverage(gaps.stream().filter(Gap::isInner).toList());
    }

    /** When a gap begins; after the last, later than any time. */
    long begin(int gap) {
        return gap < gaps.size() ? gaps.get(gap).from() : Long.MAX_VALUE;
    }

    public boolean isComplete(long from, long to) {
        return gapIn(from, to) == null;
    }
}
