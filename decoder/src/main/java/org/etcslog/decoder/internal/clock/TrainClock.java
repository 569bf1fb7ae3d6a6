package org.etcslog.decoder.internal.clock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;

/**
 * Ties RBCs to each other when there is no recorder. In a handover the train talks to both, and stamps what it sends with
 * its own T_TRAIN.
 */
final class TrainClock {
    private static final long NEAR_TICKS = 6000;
    private static final long UNKNOWN = (1L << 32) - 1;

    private final NavigableMap<Long, Long> arrivals = new TreeMap<>();

    boolean isEmpty() {
        return arrivals.isEmpty();
    }

    TrainClock copy() {
        TrainClock copy = new TrainClock();
        copy.arrivals.putAll(arrivals);
        return copy;
    }

    /** Learns from a log that has its place. */
    void add(Placement log) {
        for (int row : log.keptRows()) {
            add(log.recording().timeline(), row, log.time(row));
        }
    }

    void add(Timeline log, int row, long time) {
        long ticks = ticks(log, row);
        if (ticks >= 0) {
            arrivals.put(ticks, time);
        }
    }

    /** The messages that were sent within a minute of a known one. */
    List<ClockMatch> match(LogPieces log, int[] rows, long[] times) {
        List<ClockMatch> matches = new ArrayList<>();
        for (int row : rows) {
            long ticks = ticks(log.timeline(row), log.row(row));
            Map.Entry<Long, Long> known = ticks < 0 ? null : arrivals.ceilingEntry(ticks - NEAR_TICKS);
            if (known != null && known.getKey() <= ticks + NEAR_TICKS) {
                long expected = known.getValue() + (ticks - known.getKey()) * TrainTicks.MILLIS_PER_TICK;
                matches.add(new ClockMatch(row, times[row], times[row] - expected, ClockMatch.Path.LEVEL));
            }
        }
        return matches;
    }

    private static long ticks(Timeline log, int row) {
        long ticks = log.kind(row) == Kind.RADIO_TO_TRACK ? log.payload(row).first("T_TRAIN") : Timeline.ABSENT;
        return ticks == UNKNOWN ? Timeline.ABSENT : ticks;
    }
}
