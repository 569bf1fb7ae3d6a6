package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;

/** When to look again at a place that moves with the train. */
record Movement() implements Quantity.Change {
    private static final long STEP = 200;
    private static final long LONGEST_LEAP = 30_000;

    /** The 600 km/h that ETCS can record, in metres per millisecond. */
    private static final double FASTEST = 600 / 3600.0;

    /** By this many metres a position may jump between two records. */
    private static final double JUMP = 20;

    @Override
    public long after(Run run, long time) {
        Rows rows = run.primary().rows();
        int next = rows.floor(time) + 1;
        if (next == rows.size()) {
            return time == run.end() ? time + 1 : Signal.NEVER;
        }
        boolean still = next == 0
                || Math.abs(run.odometer().interpolate(rows.time(next))
                                - run.odometer().interpolate(time))
                        < 0.01;
        return still ? rows.time(next) : Math.min(rows.time(next), time + STEP);
    }

    @Override
    public long beyond(Run run, long time, double metres) {
        long next = after(run, time);
        long leap = time + (long) Math.min(LONGEST_LEAP, (metres - JUMP) / FASTEST);
        if (leap <= next) {
            return next;
        }
        Coverage.Gap gap = run.primary().coverage().gapIn(time, leap);
        return gap == null ? leap : Math.max(next, gap.from());
    }
}
