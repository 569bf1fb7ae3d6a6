package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * Why the files cannot tell, and over which times, both included.
 *
 * @param words what is missing, and what would settle it
 */
public record BlindSpot(Checkpoint.Doubt doubt, Text words, long from, long to) {

    /** One that has no bounds in time. */
    public static BlindSpot of(Checkpoint.Doubt doubt, String key, Object... arguments) {
        return new BlindSpot(doubt, Words.of(key, arguments), -Signal.NEVER, Signal.NEVER);
    }

    static BlindSpot noSource(String key, Object... arguments) {
        return of(Checkpoint.Doubt.NO_SOURCE, key, arguments);
    }

    /** What was told to the train once, before the recording or in a gap of it. */
    static BlindSpot untold(Object what) {
        return of(Checkpoint.Doubt.BEFORE_RECORDING, "lacks.telegram", what);
    }

    public BlindSpot over(long begins, long ends) {
        return new BlindSpot(doubt, words, begins, ends);
    }

    /** Whether a longer or sounder recording of the same kind would fill it. */
    public boolean isHole() {
        return doubt == Checkpoint.Doubt.GAP
                || doubt == Checkpoint.Doubt.BEFORE_RECORDING
                || doubt == Checkpoint.Doubt.AFTER_RECORDING;
    }

    /** The first that is there. */
    public static @Nullable BlindSpot either(@Nullable BlindSpot one, @Nullable BlindSpot other) {
        return one != null ? one : other;
    }

    /** The one that begins sooner. */
    static @Nullable BlindSpot sooner(@Nullable BlindSpot one, @Nullable BlindSpot other) {
        return one == null || (other != null && other.from < one.from) ? other : one;
    }
}
