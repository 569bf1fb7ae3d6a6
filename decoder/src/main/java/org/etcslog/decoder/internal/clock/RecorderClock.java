package org.etcslog.decoder.internal.clock;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.etcslog.common.Sorted;
import org.etcslog.decoder.ClockStep;
import org.etcslog.decoder.Timeline;

/** Takes the steps out of one recorder's times, and tells of them. */
final class RecorderClock {
    /** No duration matters across such a pause, so the times after it are the recorder's own again. */
    private static final long PAUSE = 30 * 60_000;

    private static final int TOLD = 10;

    private final Placement recorder;
    private final StampedRecords records;
    private final StepSearch search;
    private final List<StepSearch.Found> found = new ArrayList<>();

    /** From each record on, how much is taken out of the stamps. */
    private final NavigableMap<Integer, Long> takenOut = new TreeMap<>();

    private RecorderClock(Placement recorder) {
        this.recorder = recorder;
        records = new StampedRecords(recorder);
        search = new StepSearch(records);
    }

    /** A download that continues or overlaps an earlier one of its train goes on with that one's correction. */
    static RecorderClock steady(Placement recorder, List<RecorderClock> earlier) {
        RecorderClock clock = new RecorderClock(recorder);
        List<RecorderClock> own = earlier.stream()
                .filter(other -> other.engines().equals(clock.engines())
                        || !Collections.disjoint(other.engines(), clock.engines()))
                .toList();
        clock.takeOut(clock.records.size == 0 ? 0 : takenOutAt(own, clock.records.stamp(0)));
        return clock;
    }

    /** How much was taken out of the stamps when the clock first read this. */
    static long takenOutAt(List<RecorderClock> clocks, long stamp) {
        long millis = 0;
        for (RecorderClock clock : clocks) {
            StampedRecords records = clock.records;
            if (clock.moves()
                    && records.size > 0
                    && stamp >= records.stamp(0)
                    && stamp <= records.stamp(records.size - 1) + PAUSE) {
                millis = clock.takenOut(IntStream.range(0, records.size)
                        .filter(i -> records.stamp(i) >= stamp)
                        .findFirst()
                        .orElse(records.size));
            }
        }
        return millis;
    }

    /** Each amount that was taken out of the stamps during a span, or shortly before or after it. */
    static Set<Long> takenOutNear(List<RecorderClock> clocks, Span span) {
        Set<Long> amounts = new TreeSet<>();
        for (RecorderClock clock : clocks) {
            for (int i = 0; clock.moves() && i < clock.records.size; i++) {
                long stamp = clock.records.stamp(i);
                long margin = PAUSE + Math.abs(clock.takenOut(i));
                if (stamp >= span.from().toEpochMilli() - margin
                        && stamp <= span.to().toEpochMilli() + margin) {
                    amounts.add(clock.takenOut(i));
                }
            }
        }
        return amounts;
    }

    /** A log's offset changes between two of the recorder's times. That may be the recorder's doing. */
    void suspect(Shift shift) {
        if (records.size == 0 || shift.before() < time(0) || shift.after() > time(records.size - 1)) {
            return;
        }
        int before = indexAt(shift.before());
        int after = indexAt(shift.after());
        StepSearch.Found step =
                shift.after() - shift.before() > PAUSE ? null : search.byLog(shift.between(before, after));
        if (step != null && found.stream().noneMatch(known -> known.last() > before && known.first() <= after)) {
            tell(step);
        }
    }

    private List<Integer> engines() {
        return recorder.recording().source().contents().engines();
    }

    private void takeOut(long carried) {
        List<StepSearch.Found> steps = search.steps();
        NavigableMap<Integer, Long> changes = new TreeMap<>();
        steps.stream().filter(StepSearch.Found::takenOut).forEach(step -> changes.put(step.first(), step.millis()));
        takenOut.put(0, carried);
        if (carried != 0 || !changes.isEmpty()) {
            long millis = carried;
            for (int i = 1; i < records.size; i++) {
                Long change = changes.get(i);
                if (change != null || (millis != 0 && records.interval(i) > PAUSE + Math.abs(millis))) {
                    millis = change == null ? 0 : millis + change;
                    takenOut.put(i, millis);
                }
            }
            recorder.setTimes(times());
        }
        steps.forEach(this::tell);
    }

    private long[] times() {
        long[] times = new long[records.timeline.size()];
        for (int row = 0, i = 0; row < times.length; row++) {
            i += i + 1 < records.size && records.row(i + 1) == row ? 1 : 0;
            long stamp = records.timeline.time(row);
            times[row] = stamp == Timeline.NO_TIME ? stamp : stamp - takenOut(i);
        }
        return times;
    }

    private boolean moves() {
        return takenOut.size() > 1 || takenOut(0) != 0;
    }

    private long takenOut(int index) {
        Map.Entry<Integer, Long> entry = takenOut.floorEntry(index);
        return entry == null ? 0 : entry.getValue();
    }

    private long time(int index) {
        return records.stamp(index) - takenOut(index);
    }

    private int indexAt(long time) {
        return Math.max(0, Sorted.floor(records.size, this::time, time));
    }

    private void tell(StepSearch.Found step) {
        found.add(step);
        long size = Math.abs(step.millis());
        long from = Math.min(time(step.first() - 1), time(step.last()));
        long to = Math.max(time(step.first() - 1), time(step.last()));
        // Records of one time may lie on either side of the step.
        long margin = from == to || step.first() < step.last() ? 1 : 0;
        long placeDoubt = step.takenOut() && step.first() < step.last() ? size : 0;
        recorder.add(new ClockStep(
                Timeline.ABSENT,
                from - margin,
                to + margin,
                step.takenOut() ? step.millis() : 0,
                step.error() + (step.takenOut() ? 0 : size),
                placeDoubt));
        if (found.size() <= TOLD) {
            recorder.warn(describe(step, placeDoubt > 0));
        } else if (found.size() == TOLD + 1) {
            recorder.warn("Its clock has more than " + TOLD + " steps; the others are dealt with in the same way.");
        }
    }

    private String describe(StepSearch.Found step, boolean unplaced) {
        String outcome = !step.takenOut()
                ? "nothing confirms that, so the times stand, and durations across it are in doubt"
                : "that is taken out of the later times"
                        + (unplaced ? ", but those in between are in doubt" : "")
                        + (step.error() > 0 ? ", to within " + Offsets.amount(step.error()) : "");
        return "By " + step.witness() + ", its clock steps " + Offsets.amount(step.millis())
                + (step.millis() < 0 ? " back" : " ahead") + " between the records stamped " + stamp(step.first() - 1)
                + " and " + stamp(step.last()) + "; " + outcome + ".";
    }

    private Instant stamp(int index) {
        return Instant.ofEpochMilli(records.timeline.time(records.row(index)));
    }
}
