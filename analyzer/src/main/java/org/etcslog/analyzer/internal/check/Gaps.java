package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/** The stretches that a source does not cover. */
public final class Gaps {
    private Gaps() {}

    /** The first gap that reaches into the window; null if the log is complete there. */
    public static @Nullable BlindSpot in(Log log, long from, long to) {
        Coverage.Gap gap = log.coverage().gapIn(from, to);
        if (gap == null) {
            return null;
        }
        BlindSpot why;
        if (gap.isInner()) {
            why = BlindSpot.of(Checkpoint.Doubt.GAP, "gap.inner", Words.clock(gap.from()), Words.clock(gap.to()));
        } else if (log.isEmpty()) {
            why = BlindSpot.noSource("lacks.recorder");
        } else if (gap.to() == Signal.NEVER) {
            why = BlindSpot.of(Checkpoint.Doubt.AFTER_RECORDING, "gap.after", Words.clock(gap.from()));
        } else {
            why = BlindSpot.of(Checkpoint.Doubt.BEFORE_RECORDING, "gap.before", Words.clock(gap.to()));
        }
        return why.over(gap.from() + 1, gap.to() - 1);
    }

    /** The record that closes a window in which nothing matched. */
    public static Fact closing(Log log, long from, long to, Text lacking) {
        Rows rows = log.rows();
        int index = Math.min(rows.ceiling(to), rows.size() - 1);
        long until = Math.min(to, rows.time(index));
        return new Fact(
                Words.of("complete-without", Words.clock(Math.max(from, rows.time(0))), Words.clock(until), lacking),
                rows.row(index),
                false);
    }
}
