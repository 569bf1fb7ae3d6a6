package org.etcslog.decoder.internal.clock;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.etcslog.common.Lists;
import org.etcslog.decoder.ClockStep;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Where the rows of one source go on the common timeline. */
public final class Placement {
    private final TimedSource recording;
    private final List<String> warnings = new ArrayList<>();
    private Source.Clock clock = Source.Clock.REFERENCE;
    private @Nullable BitSet kept;
    private long @Nullable [] times;
    private final List<ClockStep> steps = new ArrayList<>();
    private long shift;

    Placement(TimedSource recording) {
        this.recording = recording;
    }

    /** The source with its clock, and with what alignment has to say among its warnings. */
    public Source source() {
        Source read = recording.source();
        return read.revised(read.name(), Lists.concat(read.warnings(), warnings), clock);
    }

    /** The steps of a recorder's clock, for the index that it has among the sources. */
    public List<ClockStep> steps(int source) {
        return steps.stream()
                .map(step -> new ClockStep(
                        source,
                        step.from(),
                        step.to(),
                        step.takenOutMillis(),
                        step.sizeDoubtMillis(),
                        step.placeDoubtMillis()))
                .toList();
    }

    void add(ClockStep step) {
        steps.add(step);
    }

    /** On the common clock, or {@link Timeline#NO_TIME}. */
    public long time(int row) {
        long time = times != null ? times[row] : recording.timeline().time(row);
        return time == Timeline.NO_TIME ? time : time - shift;
    }

    /** The timeline that it was given, if it is of a recorder that keeps all its rows and times, as most do. */
    public @Nullable Timeline asRead() {
        return recording.is(Source.Type.RECORDER) && kept == null && times == null && shift == 0
                ? recording.timeline()
                : null;
    }

    /** The kept rows in the order to merge: a recorder's as they are in the file, any other's by corrected time. */
    public int[] rows() {
        int[] rows = keptRows();
        boolean sorted = recording.is(Source.Type.RECORDER)
                || IntStream.range(1, rows.length).allMatch(i -> time(rows[i - 1]) <= time(rows[i]));
        return sorted
                ? rows
                : IntStream.of(rows)
                        .boxed()
                        .sorted(Comparator.comparingLong(this::time))
                        .mapToInt(Integer::intValue)
                        .toArray();
    }

    TimedSource recording() {
        return recording;
    }

    Source.Clock clock() {
        return clock;
    }

    int[] keptRows() {
        return (kept != null
                        ? kept.stream()
                        : IntStream.range(0, recording.timeline().size()))
                .toArray();
    }

    void keep(BitSet rows) {
        kept = rows;
    }

    List<String> warnings() {
        return warnings;
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    /** Moves every row by the clock's offset. */
    void shift(Source.Clock by) {
        clock = by;
        shift = by.aheadMillis();
    }

    void setTimes(long[] byRow) {
        times = byRow;
    }

    /** Reports a clock that {@link #setTimes} has applied already. */
    void describe(Source.Clock applied) {
        clock = applied;
    }
}
