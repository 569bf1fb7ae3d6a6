package org.etcslog.analyzer.internal.judge;

import java.util.stream.IntStream;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * When a step took place. The three times are equal where a record gives it.
 *
 * @param time from when its checks look
 * @param row the record that gives it, or {@link Timeline#ABSENT}
 * @param doubt why it may not have taken place as found, so that nothing counted from it can fail
 */
public record Moment(
        Scope scope,
        long time,
        long earliest,
        long latest,
        int row,
        @Nullable Text doubt) {
    static Moment at(Scope scope, long time, int row) {
        return new Moment(scope, time, time, time, row, clockDoubt(scope.run(), row));
    }

    /** Why the time of an outcome proves nothing against the other files, or null. */
    static @Nullable Text clockDoubt(Run run, Outcome outcome) {
        int unaligned = IntStream.concat(
                        IntStream.of(outcome.row()), outcome.facts().stream().mapToInt(Fact::row))
                .filter(run::isUnaligned)
                .findFirst()
                .orElse(Timeline.ABSENT);
        return clockDoubt(run, unaligned);
    }

    private static @Nullable Text clockDoubt(Run run, int row) {
        return run.isUnaligned(row) ? Words.of("lacks.clock", run.sourceOf(row).name()) : null;
    }

    /** A failure that counts from a doubtful moment, or rests on a doubtful clock, is none. */
    Outcome excusing(Outcome outcome) {
        if (outcome.status() != Status.FAILED) {
            return outcome;
        }
        Text why = doubt != null ? doubt : clockDoubt(run(), outcome);
        return why == null ? outcome : outcome.as(Status.UNOBSERVED, why);
    }

    /** Some time from this moment on. */
    Moment blurred(long until, @Nullable Text why) {
        return new Moment(scope, time, earliest, Math.max(latest, until), row, why != null ? why : doubt);
    }

    public Run run() {
        return scope.run();
    }

    /** How far its clock may be off against that of another row. */
    long uncertaintyAgainst(int other) {
        return Math.abs(uncertainty(row) - uncertainty(other)) + run().coarseness();
    }

    private long uncertainty(int of) {
        return of == Timeline.ABSENT ? 0 : run().uncertainty(of);
    }
}
