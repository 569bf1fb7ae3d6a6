package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/** Words for the stretches that a source does not cover. */
public final class Gaps {
    private Gaps() {}

    /** Null if the log is complete over the window. */
    public static @Nullable Text in(Log log, long from, long to) {
        Coverage.Gap gap = log.coverage().gapIn(from, to);
        if (gap == null) {
            return null;
        }
        if (gap.isInner()) {
            return Words.of("gap.inner", Words.clock(gap.from()), Words.clock(gap.to()));
        }
        if (log.isEmpty()) {
            return Words.of("lacks.recorder");
        }
        return gap.to() == Signal.NEVER
                ? Words.of("gap.after", Words.clock(gap.from()))
                : Words.of("gap.before", Words.clock(gap.to()));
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
