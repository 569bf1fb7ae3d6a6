package org.etcslog.samples.internal.play;

import java.util.Comparator;
import java.util.PriorityQueue;

/** The story's time in milliseconds, and what is due later. */
final class Clock {
    /** The recorder's resolution. */
    static final long TICK = 50;

    private record Due(long time, long order, Runnable action) {}

    private final PriorityQueue<Due> agenda =
            new PriorityQueue<>(Comparator.comparingLong(Due::time).thenComparingLong(Due::order));
    private long now;
    private long scheduled;

    long now() {
        return now;
    }

    void after(long millis, Runnable action) {
        agenda.add(new Due(now + millis, scheduled++, action));
    }

    void tick() {
        long end = now + TICK;
        while (!agenda.isEmpty() && agenda.element().time() <= end) {
            Due due = agenda.remove();
            now = Math.max(now, due.time());
            due.action().run();
        }
        now = end;
    }

    static long millis(double seconds) {
        return Math.round(seconds * 1000);
    }
}
