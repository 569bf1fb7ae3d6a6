package org.etcslog.reports.internal.handover;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The bytes of a recording that hold a stretch of time, under the file's own heading. Nothing is encoded anew. */
record Excerpt(Source source, boolean byLine, long heading, long first, long after) {

    /**
     * {@code heading}, {@code first} and {@code after} are the places of the file's first record, of the first in the
     * stretch, and of the first beyond it. Null if the file has no record in the stretch.
     */
    static @Nullable Excerpt of(Timeline timeline, int source, long from, long to) {
        long heading = Long.MAX_VALUE;
        long first = Long.MAX_VALUE;
        long last = -1;
        int any = Timeline.ABSENT;
        for (int row = 0; row < timeline.size(); row++) {
            if (timeline.source(row) == source) {
                heading = Math.min(heading, timeline.place(row));
                if (timeline.time(row) >= from && timeline.time(row) <= to) {
                    first = Math.min(first, timeline.place(row));
                    last = Math.max(last, timeline.place(row));
                    any = row;
                }
            }
        }
        long end = last;
        long after = IntStream.range(0, timeline.size())
                .filter(row -> timeline.source(row) == source)
                .mapToLong(timeline::place)
                .filter(place -> place > end)
                .min()
                .orElse(Long.MAX_VALUE);
        return any == Timeline.ABSENT
                ? null
                : new Excerpt(
                        timeline.sources().get(source), timeline.event(any).line() != null, heading, first, after);
    }

    /** False where places are not those in the file on disk, or a piece of it cannot be read by itself. */
    boolean canBeCut() throws IOException {
        String name = source.name().toLowerCase(Locale.ROOT);
        return Files.size(source.path()) == source.bytes().total()
                // A capture has headers of its own, and a log with no profile proves its messages as a whole.
                && !Set.of("jru-pcap", "rbc-text").contains(source.format())
                && (byLine ? !name.matches(".*\\.xls.?") : source.type() == Source.Type.RECORDER);
    }

    void write(Path file) throws IOException {
        // In a container, what stands before the first record stands before each.
        long lead = byLine ? 0 : heading;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(source.path()));
                OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            long place = byLine ? 1 : first - lead;
            in.skipNBytes(byLine ? 0 : place);
            for (int next = in.read(); next >= 0 && place < after - lead; next = in.read()) {
                if (!byLine || place < heading || place >= first) {
                    out.write(next);
                }
                place += !byLine || next == '\n' ? 1 : 0;
            }
        }
    }
}
