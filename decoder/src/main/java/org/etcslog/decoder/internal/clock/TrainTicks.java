package org.etcslog.decoder.internal.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** The recorder's stamps against T_TRAIN, the on-board's own clock, which nobody sets while it runs. */
final class TrainTicks {
    static final long MILLIS_PER_TICK = 10;

    private static final long UNKNOWN = (1L << 32) - 1;
    private static final int INITIATE_SESSION = 155;

    /** Over a longer time, drift would hide a step, and nothing could say where it lies. */
    private static final long LONGEST_BRACKET = 10 * 60_000;

    /** Between two sessions, a larger change is rather an on-board that was off. */
    private static final long LARGEST_BETWEEN_SESSIONS = 30_000;

    private static final int RECENT = 5;
    private static final int LOOK_BACK = 200;
    private static final long TICK_DOUBT = 100;

    private final StampedRecords records;
    private final Timeline timeline;
    private final List<Shift> shifts = new ArrayList<>();
    private final BitSet checked = new BitSet();

    /** The messages on the present run of T_TRAIN: their indexes and their times by it. */
    private int[] chain = new int[16];

    private long[] times = new long[16];
    private int length;

    TrainTicks(StampedRecords records) {
        this.records = records;
        timeline = records.timeline;
        for (int i = 0; i < records.size; i++) {
            if (timeline.kind(records.row(i)) == Kind.RADIO_TO_TRACK) {
                follow(i);
            }
        }
        close();
    }

    private void follow(int index) {
        long ticks = millis(index);
        if (ticks < 0) {
            return;
        }
        if (length > 0 && !continues(index, ticks)) {
            close();
        }
        if (length == chain.length) {
            chain = Arrays.copyOf(chain, 2 * length);
            times = Arrays.copyOf(times, 2 * length);
        }
        chain[length] = index;
        times[length++] = ticks;
    }

    /** How far the stamps gain on T_TRAIN, between the indexes of two messages that the train sent. */
    List<Shift> shifts() {
        return shifts;
    }

    /** Whether the interval lies between two messages on one run of T_TRAIN. */
    boolean checks(int interval) {
        return checked.get(interval);
    }

    int nextUnchecked(int interval) {
        return checked.nextClearBit(interval);
    }

    /**
     * For each record from the shift's first to its last: -1 if it surely precedes the step, 1 if it follows, else 0. The
     * RBC stamps its messages with T_TRAIN too, so those that are as old as usual say on which side they lie.
     */
    int[] sides(Shift shift) {
        int first = (int) shift.before();
        int[] sides = new int[(int) shift.after() - first + 1];
        long[] usual = IntStream.iterate(first, i -> i >= Math.max(0, first - LOOK_BACK), i -> i - 1)
                .filter(this::isReceived)
                .limit(RECENT)
                .mapToLong(i -> records.stamp(i) - millis(i))
                .sorted()
                .toArray();
        long scatter = usual.length < 2 ? Long.MAX_VALUE : usual[usual.length - 1] - usual[0] + TICK_DOUBT;
        for (int i = first; scatter < Math.abs(shift.millis()) / 3 && i <= shift.after(); i++) {
            if (isReceived(i)) {
                long excess = records.stamp(i) - millis(i) - usual[usual.length / 2];
                sides[i - first] =
                        Math.abs(excess) <= scatter ? -1 : Math.abs(excess - shift.millis()) <= scatter ? 1 : 0;
            }
        }
        return sides;
    }

    private boolean isReceived(int index) {
        return timeline.kind(records.row(index)) == Kind.RADIO_TO_TRAIN && millis(index) >= 0;
    }

    private long millis(int index) {
        long ticks = timeline.payload(records.row(index)).first("T_TRAIN");
        return ticks < 0 || ticks == UNKNOWN ? Timeline.ABSENT : ticks * MILLIS_PER_TICK;
    }

    private boolean continues(int index, long ticks) {
        int last = chain[length - 1];
        long elapsed = ticks - times[length - 1];
        if (elapsed < -Shift.SMALLEST || elapsed > LONGEST_BRACKET) {
            return false;
        }
        long change = Math.abs(records.stamp(index) - records.stamp(last) - elapsed);
        if (change < Shift.SMALLEST) {
            return true;
        }
        Payload message = timeline.payload(records.row(index));
        return message.first("NID_MESSAGE") != INITIATE_SESSION
                || (change <= LARGEST_BETWEEN_SESSIONS && !mayRestart(last, index));
    }

    /** An on-board comes up in SB, after a silence. */
    private boolean mayRestart(int from, int to) {
        return IntStream.rangeClosed(from + 1, to).anyMatch(i -> {
            Mode mode = timeline.mode(records.row(i));
            return mode == Mode.SB && records.interval(i) > records.period();
        });
    }

    private void close() {
        if (length > 1) {
            long[] offsets = new long[length];
            Arrays.setAll(offsets, i -> records.stamp(chain[i]) - times[i]);
            for (Shift shift : Shift.in(offsets, times, records.grain)) {
                shifts.add(shift.between(chain[(int) shift.before()], chain[(int) shift.after()]));
            }
            checked.set(chain[0] + 1, chain[length - 1] + 1);
        }
        length = 0;
    }
}
