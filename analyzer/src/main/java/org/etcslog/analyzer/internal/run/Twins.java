package org.etcslog.analyzer.internal.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Pairs the rows in which two files tell the same event. Each row has one twin at most. */
final class Twins {
    /** Two logs are each aligned by themselves, and either may count in whole seconds. */
    static final long WINDOW = 2_500;

    private static final long SECOND = 1_000;

    /** Far more rows than a window holds. It keeps a clock that stands still from taking quadratic time. */
    private static final int MOST_CANDIDATES = 1_000;

    private final Timeline timeline;
    private final boolean recorded;

    private Twins(Timeline timeline, Source.Type type) {
        this.timeline = timeline;
        recorded = type == Source.Type.RECORDER;
    }

    /** The rows of either file that have a twin in the other. */
    static BitSet of(Timeline timeline, Source.Type type, Rows one, Rows other) {
        Twins twins = new Twins(timeline, type);
        BitSet paired = new BitSet();
        int first = 0;
        for (int i = 0; i < other.size(); i++) {
            long time = other.time(i);
            while (first < one.size() && (one.time(first) < time - WINDOW || paired.get(one.row(first)))) {
                first++;
            }
            int end = Math.min(one.floor(time + WINDOW) + 1, first + MOST_CANDIDATES);
            for (int j = first; j < end && !paired.get(other.row(i)); j++) {
                if (!paired.get(one.row(j)) && twins.agree(one.row(j), other.row(i))) {
                    paired.set(one.row(j));
                    paired.set(other.row(i));
                }
            }
        }
        return paired;
    }

    private boolean agree(int one, int other) {
        return timeline.kind(one) == timeline.kind(other)
                && agreeIfKnown(timeline.engine(one), timeline.engine(other))
                && agreeIfKnown(timeline.rbc(one), timeline.rbc(other))
                && (recorded ? sameRecord(one, other) : sameEntry(one, other));
    }

    /** An export may drop the fraction of a second, and any field. */
    private boolean sameRecord(int one, int other) {
        long apart = Math.abs(timeline.time(one) - timeline.time(other));
        boolean coarse = timeline.time(one) % SECOND == 0 || timeline.time(other) % SECOND == 0;
        return apart < (coarse ? SECOND : 1)
                && agreeIfKnown(timeline.level(one), timeline.level(other))
                && agreeIfKnown(timeline.mode(one), timeline.mode(other))
                && agreeIfKnown(timeline.payload(one), timeline.payload(other));
    }

    private boolean sameEntry(int one, int other) {
        return Arrays.equals(timeline.raw(one), timeline.raw(other))
                && timeline.labels(one).equals(timeline.labels(other))
                && Objects.equals(timeline.text(one), timeline.text(other))
                && agreeIfKnown(timeline.payload(one), timeline.payload(other));
    }

    private static boolean agreeIfKnown(int one, int other) {
        return one == other || one == Timeline.ABSENT || other == Timeline.ABSENT;
    }

    private static boolean agreeIfKnown(@Nullable Enum<?> one, @Nullable Enum<?> other) {
        return one == null || other == null || one.equals(other);
    }

    private static boolean agreeIfKnown(Payload one, Payload other) {
        return IntStream.range(0, Math.min(one.size(), other.size()))
                .takeWhile(i -> one.name(i).equals(other.name(i)))
                .allMatch(i -> one.value(i) == other.value(i));
    }
}
