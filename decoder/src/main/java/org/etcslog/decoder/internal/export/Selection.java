package org.etcslog.decoder.internal.export;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Which rows are exported. The others are never turned into events. */
public record Selection(@Nullable Instant from, @Nullable Instant to, Set<Kind> kinds) {
    private static final int BLOCK_ROWS = 1024;

    public void forEach(Timeline timeline, int threads, Consumer<Event> events) {
        for (int start = 0; start < timeline.size(); start += BLOCK_ROWS) {
            IntStream rows = IntStream.range(start, Math.min(timeline.size(), start + BLOCK_ROWS));
            List<Event> block = (threads > 1 ? rows.parallel() : rows)
                    .filter(row -> keeps(timeline, row))
                    .mapToObj(timeline::event)
                    .toList();
            block.forEach(events);
        }
    }

    private boolean keeps(Timeline timeline, int row) {
        if (!kinds.contains(timeline.kind(row))) {
            return false;
        }
        long millis = timeline.time(row);
        if (millis == Timeline.NO_TIME) {
            return from == null && to == null;
        }
        Instant time = Instant.ofEpochMilli(millis);
        return (from == null || !time.isBefore(from)) && (to == null || !time.isAfter(to));
    }
}
