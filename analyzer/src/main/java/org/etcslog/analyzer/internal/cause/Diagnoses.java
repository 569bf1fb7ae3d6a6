package org.etcslog.analyzer.internal.cause;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.internal.judge.Attempt;
import org.etcslog.analyzer.internal.judge.Outcome;
import org.etcslog.analyzer.internal.result.Citations;
import org.jspecify.annotations.Nullable;

/** Puts together the diagnosis of an attempt. */
public final class Diagnoses {
    private Diagnoses() {}

    public static Diagnosis of(Attempt attempt) {
        return new Diagnosis(divergence(attempt), List.of(), List.of(), null, List.of(), null);
    }

    private static Diagnosis.@Nullable Divergence divergence(Attempt attempt) {
        Attempt.JudgedStep step = attempt.failedStep();
        Attempt.Judged failure = attempt.failure();
        if (step == null || failure == null) {
            return null;
        }
        Outcome outcome = failure.outcome();
        long time = Math.min(outcome.time(), outcome.to());
        return new Diagnosis.Divergence(
                step.step().id(),
                failure.check().id(),
                failure.check().describe(failure.scope()),
                Objects.requireNonNull(outcome.remark()),
                Instant.ofEpochMilli(time),
                Citations.place(failure.scope().run(), time),
                outcome.margin());
    }
}
