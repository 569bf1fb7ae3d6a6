package org.etcslog.decoder.internal.export;

import java.time.Instant;
import java.util.Set;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Which rows are exported. */
public record Selection(@Nullable Instant from, @Nullable Instant to, Set<Kind> kinds) {
    public boolean keeps(Timeline timeline, int row) {
        if (!kinds.contains(timeline.kind(row))) {
            return false;
        }
        if (from == null && to == null) {
            return true;
        }
        long millis = timeline.time(row);
        Instant time = Instant.ofEpochMilli(millis);
        return millis != Timeline.NO_TIME
                && (from == null || !time.isBefore(from))
                && (to == null || !time.isAfter(to));
    }
}
