package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;

/** The dated rows of one file, to be laid beside those of another. */
final class FileRows {
    /** No record is so short, so fewer bytes between two records are framing. */
    private static final int SHORTEST_RECORD = 27;

    final Source source;
    final int engine;

    private final Timeline timeline;
    private final int[] rows;
    private final long first;
    private final long last;
    private final boolean binary;

    /** The rows are in file order, and there is at least one. */
    FileRows(Timeline timeline, int[] rows, int engine) {
        this.timeline = timeline;
        this.rows = rows;
        this.engine = engine;
        source = timeline.sources().get(timeline.source(rows[0]));
        var times = IntStream.of(rows).mapToLong(timeline::time).summaryStatistics();
        first = times.getMin();
        last = times.getMax();
        binary = timeline.event(rows[0]).line() == null;
    }

    /** Whether it is a recorder's own download, and no export or log. */
    boolean isDownload() {
        return binary && source.type() == Source.Type.RECORDER && !isCapture(source);
    }

    static boolean isCapture(Source source) {
        return source.format().equals("jru-pcap");
    }

    boolean holds(Kind kind) {
        return source.contents().kinds().containsKey(kind);
    }

    /** Its rows during the other file, and so much longer, by time. */
    Rows during(FileRows other, long margin) {
        Rows during = new Rows();
        if (first <= other.last + margin && last >= other.first - margin) {
            IntStream.of(rows)
                    .filter(row -> other.spans(timeline.time(row), margin))
                    .boxed()
                    .sorted(Comparator.comparingLong(timeline::time))
                    .forEach(row -> during.add(row, timeline.time(row)));
        }
        return during;
    }

    private boolean spans(long time, long margin) {
        return time >= first - margin && time <= last + margin;
    }

    /** Where, during the other file, one record follows the next with none between them. */
    Coverage unbroken(FileRows other, long longestSilence) {
        List<long[]> pairs = new ArrayList<>();
        for (int i = 1; i < rows.length; i++) {
            long from = timeline.time(rows[i - 1]);
            long to = timeline.time(rows[i]);
            if (to >= from && to - from <= longestSilence && other.spans(from, longestSilence) && adjoins(i)) {
                pairs.add(new long[] {from, to});
            }
        }
        pairs.sort(Comparator.comparingLong(pair -> pair[0]));
        List<Coverage.Gap> gaps = new ArrayList<>();
        long reached = -Signal.NEVER;
        for (long[] pair : pairs) {
            if (pair[0] > reached) {
                gaps.add(new Coverage.Gap(reached, pair[0], Timeline.ABSENT));
            }
            reached = Math.max(reached, pair[1]);
        }
        gaps.add(new Coverage.Gap(reached, Signal.NEVER, Timeline.ABSENT));
        return new Coverage(gaps);
    }

    /** The decoder has taken out of a download what an earlier one holds. */
    private boolean adjoins(int index) {
        int before = rows[index - 1];
        return !isDownload()
                || timeline.place(rows[index]) - timeline.place(before) < timeline.raw(before).length + SHORTEST_RECORD;
    }
}
