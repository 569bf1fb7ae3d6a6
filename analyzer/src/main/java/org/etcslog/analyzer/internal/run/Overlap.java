package org.etcslog.analyzer.internal.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.etcslog.common.Sorted;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;

/**
 * The rows that are no evidence because several files cover their time. What two files both tell counts once. Where two
 * recorders' files of one train contradict each other, neither counts: merged, they would make a run that nobody drove.
 */
final class Overlap {
    /** An export's stamps may be cut to whole seconds. */
    private static final long STAMP_DOUBT = 1_000;

    /** The modes of an on-board that another one leads. */
    private static final Set<Mode> IDLE = EnumSet.of(Mode.SL, Mode.NL, Mode.PS);

    private final Timeline timeline;
    private final long longestSilence;
    private final BitSet leftOut = new BitSet();
    private final List<String> repeats = new ArrayList<>();

    /** One for each file is enough to act on. */
    private final Map<FileRows, String> conflicts = new LinkedHashMap<>();

    /** @param engines of each source that is a recorder's */
    Overlap(Timeline timeline, int[] engines, long longestSilence) {
        this.timeline = timeline;
        this.longestSilence = longestSilence;
        List<FileRows> files = files(engines);
        for (int later = 1; later < files.size(); later++) {
            for (FileRows earlier : files.subList(0, later)) {
                compare(earlier, files.get(later));
            }
        }
    }

    boolean leavesOut(int row) {
        return leftOut.get(row);
    }

    List<String> repeats() {
        return repeats;
    }

    List<String> conflicts() {
        return List.copyOf(conflicts.values());
    }

    /** Those that share their type with another. Downloads come first, since an export may hold less. */
    private List<FileRows> files(int[] engines) {
        List<Source> sources = timeline.sources();
        if (sources.stream().map(Source::type).distinct().count() == sources.size()) {
            return List.of();
        }
        List<IntStream.Builder> rows =
                sources.stream().map(source -> IntStream.builder()).toList();
        for (int row = 0, size = timeline.size(); row < size; row++) {
            if (timeline.time(row) != Timeline.NO_TIME) {
                rows.get(timeline.source(row)).add(row);
            }
        }
        return rows.stream()
                .map(own -> own.build().toArray())
                .filter(own -> own.length > 0)
                .map(own -> new FileRows(timeline, own, engines[timeline.source(own[0])]))
                .sorted(Comparator.comparing(file -> !file.isDownload()))
                .toList();
    }

    private void compare(FileRows earlier, FileRows later) {
        Source.Type type = earlier.source.type();
        if (type != later.source.type() || earlier.engine != later.engine) {
            return;
        }
        Rows first = earlier.during(later, Twins.WINDOW);
        Rows second = later.during(earlier, Twins.WINDOW);
        if (first.isEmpty() || second.isEmpty()) {
            return;
        }
        if (type == Source.Type.RECORDER) {
            Rows leading = withoutIdle(first, second);
            second = withoutIdle(second, first);
            first = leading;
        }
        // Two downloads share no record any more: the decoder has compared their bytes.
        BitSet twins = later.isDownload() ? new BitSet() : Twins.of(timeline, type, first, second);
        if (type == Source.Type.RECORDER) {
            long[] ofEarlier = lackedBy(later, earlier, first, twins);
            long[] ofLater = lackedBy(earlier, later, second, twins);
            // What only one of them lacks is a hole in that one.
            if (ofEarlier.length > 0 && ofLater.length > 0) {
                conflict(earlier, later, ofEarlier, ofLater);
            }
        }
        int repeated = 0;
        for (int i = 0; i < second.size(); i++) {
            if (twins.get(second.row(i)) && !leftOut.get(second.row(i))) {
                leftOut.set(second.row(i));
                repeated++;
            }
        }
        if (repeated > 0) {
            repeats.add(later.source.name() + ": " + repeated + (repeated == 1 ? " record is" : " records are")
                    + " also in " + earlier.source.name() + ", and taken from there");
        }
    }

    /**
     * Leaves out what the recorder at a train's other end wrote while this one led: nothing happens there. It stands by
     * before it sleeps, and while the driver changes ends.
     */
    private Rows withoutIdle(Rows own, Rows other) {
        boolean sleeps = IntStream.range(0, own.size())
                .anyMatch(i -> IDLE.contains(timeline.mode(own.row(i))) && isAwake(other, own.time(i)));
        boolean idleNext = true;
        for (int i = own.size() - 1; sleeps && i >= 0; i--) {
            Mode mode = timeline.mode(own.row(i));
            idleNext = mode == Mode.SB ? idleNext : IDLE.contains(mode);
            if (idleNext && isAwake(other, own.time(i))) {
                leftOut.set(own.row(i));
            }
        }
        Rows kept = new Rows();
        IntStream.range(0, own.size())
                .filter(i -> !sleeps || !leftOut.get(own.row(i)))
                .forEach(i -> kept.add(own.row(i), own.time(i)));
        return kept;
    }

    private boolean isAwake(Rows recorder, long time) {
        int near = recorder.floor(time + longestSilence);
        return near >= 0
                && recorder.time(near) >= time - longestSilence
                && !leftOut.get(recorder.row(near))
                && !IDLE.contains(timeline.mode(recorder.row(near)));
    }

    /** The times of those rows that a file should hold too, and does not. */
    private long[] lackedBy(FileRows file, FileRows owner, Rows rows, BitSet twins) {
        Coverage unbroken = file.unbroken(owner, longestSilence);
        return IntStream.range(0, rows.size())
                .filter(i -> !twins.get(rows.row(i)) && file.holds(timeline.kind(rows.row(i))))
                .mapToLong(rows::time)
                .filter(time -> unbroken.isComplete(time - STAMP_DOUBT, time + STAMP_DOUBT))
                .toArray();
    }

    /** The files may part up to one silence sooner than it shows. So wide a hole also counts as a gap. */
    private void conflict(FileRows earlier, FileRows later, long[] ofEarlier, long[] ofLater) {
        long margin = longestSilence + STAMP_DOUBT;
        for (Rows rows : List.of(earlier.during(later, margin), later.during(earlier, margin))) {
            for (int i = 0; i < rows.size(); i++) {
                if (isNear(ofEarlier, rows.time(i), margin) || isNear(ofLater, rows.time(i), margin)) {
                    leftOut.set(rows.row(i));
                }
            }
        }
        conflicts.putIfAbsent(
                later,
                earlier.source.name() + " and " + later.source.name()
                        + " record one train at one time but differ between "
                        + Instant.ofEpochMilli(Math.min(ofEarlier[0], ofLater[0])) + " and "
                        + Instant.ofEpochMilli(Math.max(ofEarlier[ofEarlier.length - 1], ofLater[ofLater.length - 1]))
                        + ", where neither counts as evidence");
    }

    private static boolean isNear(long[] times, long time, long margin) {
        int before = Sorted.floor(times, times.length, time + margin, 0);
        return before >= 0 && times[before] >= time - margin;
    }
}
