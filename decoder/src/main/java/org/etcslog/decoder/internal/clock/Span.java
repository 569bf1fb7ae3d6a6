package org.etcslog.decoder.internal.clock;

import java.time.Instant;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/** When a source begins and ends on the common clock. */
record Span(Instant from, Instant to) {
    /** Null for a source with no times. */
    static @Nullable Span of(Placement file) {
        Source source = file.recording().source();
        Instant first = source.first();
        Instant last = source.last();
        long ahead = file.clock().aheadMillis();
        return first == null || last == null ? null : new Span(first.minusMillis(ahead), last.minusMillis(ahead));
    }

    Span earlierBy(long millis) {
        return new Span(from.minusMillis(millis), to.minusMillis(millis));
    }

    boolean overlaps(Span other) {
        return !from.isAfter(other.to) && !to.isBefore(other.from);
    }

    @Override
    public String toString() {
        return from + " to " + to;
    }
}
