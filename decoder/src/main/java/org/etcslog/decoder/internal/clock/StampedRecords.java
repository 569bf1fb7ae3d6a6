package org.etcslog.decoder.internal.clock;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.etcslog.decoder.Timeline;

/** The records of a recorder that tell a time, in file order. Interval {@code i} is the one that ends at record {@code i}. */
final class StampedRecords {
    /** SUBSET-027 has a general message written every 5 s. */
    private static final long PERIOD = 5_000;

    private static final long LATE = 500;
    private static final long SECOND = 1_000;

    /** So many stamps do not all fall on whole seconds by chance. */
    private static final int MANY = 20;

    final Timeline timeline;
    final int size;

    /** How much a stamp may have cut off: a second in some exports, else nothing that matters. */
    final long grain;

    private final int[] rows;
    private final long[] stamps;
    private long period;

    StampedRecords(Placement recorder) {
        timeline = recorder.recording().timeline();
        rows = new int[timeline.size()];
        stamps = new long[rows.length];
        int count = 0;
        boolean whole = true;
        for (int row = 0; row < rows.length; row++) {
            long stamp = recorder.time(row);
            if (stamp != Timeline.NO_TIME) {
                if (count >= 2 && isStray(stamps[count - 2], stamps[count - 1], stamp)) {
                    count--;
                }
                rows[count] = row;
                stamps[count++] = stamp;
                whole = whole && (stamp - stamps[0]) % SECOND == 0;
            }
        }
        size = count;
        grain = whole && size > MANY ? SECOND : 0;
    }

    /** A stamp further from two neighbours that agree than any step could put it is damaged. */
    private static boolean isStray(long before, long stamp, long after) {
        return (stamp < before - PERIOD - LATE || stamp > after + PERIOD + LATE)
                && after >= before
                && after <= before + 2 * PERIOD;
    }

    int row(int index) {
        return rows[index];
    }

    long stamp(int index) {
        return stamps[index];
    }

    long interval(int index) {
        return stamps[index] - stamps[index - 1];
    }

    /** Those that last no longer than this. */
    int[] intervalsUpTo(long millis) {
        IntStream.Builder found = IntStream.builder();
        for (int i = 1; i < size; i++) {
            if (stamps[i] - stamps[i - 1] <= millis) {
                found.add(i);
            }
        }
        return found.build().toArray();
    }

    /** The longest that this recorder usually leaves between two records. */
    long period() {
        if (period == 0) {
            long[] intervals =
                    IntStream.range(1, size).mapToLong(this::interval).toArray();
            Arrays.sort(intervals);
            period = Math.max(PERIOD, size > MANY ? intervals[size * 8 / 10] : 0) + Math.max(LATE, grain);
        }
        return period;
    }
}
