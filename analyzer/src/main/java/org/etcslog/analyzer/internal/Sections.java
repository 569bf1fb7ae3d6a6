package org.etcslog.analyzer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.etcslog.analyzer.internal.onboard.Inventory;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Runs;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.decoder.Mode;

/**
 * Goes through days of unbroken recording in sections, so that only one is held as signals at a time. A section is read
 * from before the oldest record that is still in force, and to well beyond its end, so it gives what the whole would.
 */
public final class Sections {
    private static final long HOUR = 3_600_000;
    static final long LENGTH = 24 * HOUR;

    /** Longer than any attempt lasts after its trigger. */
    private static final long TAIL = 2 * HOUR;

    /** Of all that {@code run} holds, what begins from {@code from} to {@code to} belongs to this section. */
    public record Section(Run run, long from, long to) {
        public boolean holds(long time) {
            return time >= from && time <= to;
        }
    }

    private Sections() {}

    /** Those that begin no later than a time. */
    public static void each(Runs.Stretch stretch, long until, Consumer<Section> visit) {
        each(stretch, LENGTH, 0, until, visit);
    }

    /** @param lookBack how long before its trigger an attempt may begin */
    static <T> List<T> map(Runs.Stretch stretch, long length, long lookBack, Function<Section, T> search) {
        List<T> found = new ArrayList<>();
        each(stretch, length, lookBack, Signal.NEVER, section -> found.add(search.apply(section)));
        return found;
    }

    private static void each(Runs.Stretch stretch, long length, long lookBack, long until, Consumer<Section> visit) {
        long read = stretch.start();
        for (long from = -Signal.NEVER; from < Signal.NEVER && from <= until; ) {
            long own = Math.max(from, read);
            // Where something old stays in force, sections grow, so that the time stays linear.
            long next = own + Math.max(length, own - read);
            next = next < stretch.end() - TAIL && stretch.isRecorded() ? next : Signal.NEVER;
            Run run = stretch.run(read, next + TAIL);
            visit.accept(new Section(run, from, next - 1));
            if (next < Signal.NEVER && next <= until) {
                read = Math.max(read, oldestInForce(run, next) - Math.max(HOUR, lookBack));
            }
            run.release();
            from = next;
        }
    }

    /** SB counts too, since it is what shows that the train holds nothing else. */
    private static long oldestInForce(Run run, long time) {
        long standBy = run.onboard().mode().samples().stream()
                .filter(mode -> mode.time() <= time && mode.value() == Mode.SB)
                .mapToLong(Signal.Sample::time)
                .max()
                .orElse(time);
        return Math.min(standBy, new Inventory(run, time).oldest());
    }
}
