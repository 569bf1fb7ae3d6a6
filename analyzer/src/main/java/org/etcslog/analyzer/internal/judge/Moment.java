package org.etcslog.analyzer.internal.judge;

import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.Truth;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * When a step took place, and on which train.
 *
 * @param time the likeliest within {@code when}
 * @param row the record that gives it, {@link Timeline#ABSENT}, or {@link #STATED}
 * @param seen whether a record or the tester gives it, rather than the lack of one
 * @param unsure why it may not have taken place, or not there; nothing that counts from it can then fail
 */
public record Moment(
        Scope scope,
        When when,
        long time,
        int row,
        boolean seen,
        @Nullable BlindSpot unsure) {
    /** In place of a row: the tester has stated the time. */
    static final int STATED = -2;

    /** How far a time that a tester notes may be off. */
    private static final long WATCH = 2_000;

    static Moment at(Scope scope, long time) {
        return new Moment(scope, When.at(time), time, Timeline.ABSENT, true, null);
    }

    /** A state that is first seen at the end of a blind spot may have begun anywhere in it, from {@code from} on. */
    static Moment of(Scope scope, Pattern pattern, Match match, long from) {
        When when = When.at(match.time());
        // A record that ends an assumption was written because the state began.
        boolean changed = pattern instanceof Condition state
                && state.test(scope, match.time() - 1) == Truth.UNLIKELY
                && state.test(scope, match.time()) == Truth.TRUE
                && scope.run().primary().coverage().isComplete(match.time() - 1, match.time());
        if (match.row() == Timeline.ABSENT && !changed) {
            BlindSpot last = null;
            for (BlindSpot blind =
                            from < match.time() ? pattern.blind(scope, match.time() - 1, match.time() - 1) : null;
                    blind != null && (last == null || last.to() < match.time() - 1);
                    last = blind) {
                blind = pattern.blind(scope, last == null ? from : last.to() + 1, match.time() - 1);
            }
            when = last == null ? when : new When(Math.max(from, last.from()), match.time(), last);
        }
        return new Moment(scope, when, match.time(), match.row(), true, unaligned(scope.run(), match.row()));
    }

    static Moment unseen(Scope scope, When when, @Nullable BlindSpot unsure) {
        return new Moment(scope, when, Math.max(when.earliest(), scope.run().start()), Timeline.ABSENT, false, unsure);
    }

    Moment doubting(@Nullable BlindSpot reason) {
        return new Moment(scope, when, time, row, seen, BlindSpot.either(unsure, reason));
    }

    Moment during(When other) {
        return new Moment(scope, other, Math.min(Math.max(time, other.earliest()), other.latest()), row, seen, unsure);
    }

    public Run run() {
        return scope.run();
    }

    /** How far a time measured from this moment to a row may be off, apart from steps of the recorder's clock. */
    long uncertaintyAgainst(int other) {
        long theirs = other < 0 ? 0 : run().uncertainty(other);
        long between = row == STATED ? WATCH + theirs : Math.abs((row < 0 ? 0 : run().uncertainty(row)) - theirs);
        return between + run().coarseness();
    }

    /** Why the time of a row proves nothing against the other files, or null. */
    static @Nullable BlindSpot unaligned(Run run, int row) {
        return row >= 0 && run.isUnaligned(row)
                ? BlindSpot.of(
                        Checkpoint.Doubt.CLOCK, "lacks.clock", run.sourceOf(row).name())
                : null;
    }
}
