package org.etcslog.analyzer.internal.cause;

import java.util.function.Function;
import org.etcslog.analyzer.internal.check.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One piece of a chain of evidence.
 *
 * @param pattern made for the failure at hand; null where that has nothing of the kind, such as no awaited telegram
 * @param hold for how many milliseconds a state must last
 * @param first true if the earliest match is tried first, and not the latest
 * @param unplanned true if what the test case itself calls for does not count
 * @param cited false if it only narrows the rule, and tells the reader nothing
 */
record Link(
        @Nullable String name,
        Demand demand,
        Function<Failure, @Nullable Pattern> pattern,
        Time from,
        Time to,
        long hold,
        boolean first,
        boolean unplanned,
        boolean cited) {

    /** What the window must hold. */
    enum Demand {
        ONCE,
        ALWAYS,
        /** The files are complete there, and lack it. */
        NEVER,
        /** No record shows it, whether or not one could. It is not cited. */
        UNLESS
    }

    /** A moment of the attempt or an earlier link, and milliseconds from it. */
    record Time(String base, long offset) {}
}
