package org.etcslog.decoder.internal.reading;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.internal.timeline.Part;

/** Narrows an RBC's months of log to the days around those that a recorder holds, before anything is kept by row. */
final class RecordedDays {
    private static final long DAY = Duration.ofDays(1).toMillis();

    /** More than any zone and any stated offset of under a day put a log off. */
    private static final int MARGIN_DAYS = 2;

    /** A shorter log is kept whole, so that telegrams can align it even if its dates are wrong. */
    private static final int LONG_LOG_ROWS = 500_000;

    private RecordedDays() {}

    static void narrow(List<Part> parts, DecodeOptions options) {
        if (batches(parts, Source.Type.RBC).stream().mapToLong(Batch::rows).sum() < LONG_LOG_ROWS
                || options.clockOffsets().values().stream()
                        .anyMatch(ahead -> ahead.abs().toDays() > 0)) {
            return;
        }
        Set<Long> near = new HashSet<>();
        parts.stream()
                .filter(part -> part.source().type() == Source.Type.RECORDER)
                .flatMapToLong(part -> part.batches().stream().flatMapToLong(RecordedDays::days))
                .forEach(day -> LongStream.rangeClosed(day - MARGIN_DAYS, day + MARGIN_DAYS)
                        .forEach(near::add));
        List<Part> narrowed = parts.stream()
                .map(part -> part.source().type() != Source.Type.RBC
                        ? part
                        : new Part(
                                part.source(),
                                part.binary(),
                                part.batches().stream()
                                        .filter(batch -> days(batch).anyMatch(near::contains))
                                        .toList()))
                .toList();
        if (!batches(narrowed, Source.Type.RBC).isEmpty()) {
            parts.clear();
            parts.addAll(narrowed);
        }
    }

    private static List<Batch> batches(List<Part> parts, Source.Type type) {
        return parts.stream()
                .filter(part -> part.source().type() == type)
                .flatMap(part -> part.batches().stream())
                .toList();
    }

    private static LongStream days(Batch batch) {
        long[] times = new long[batch.rows()];
        batch.copyTimes(times, 0);
        return IntStream.range(0, times.length)
                .filter(row -> times[row] != Timeline.NO_TIME && (row == 0 || times[row] / DAY != times[row - 1] / DAY))
                .mapToLong(row -> times[row] / DAY);
    }
}
