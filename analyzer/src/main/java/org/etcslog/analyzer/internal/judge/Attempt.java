package org.etcslog.analyzer.internal.judge;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Verdict;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One judged attempt at a case, still tied to its run.
 *
 * @param trigger the time that identifies it
 * @param course null if it never began
 * @param steps every step of the pack, from start to end
 */
public record Attempt(
        Pack pack,
        Scope scope,
        String id,
        long trigger,
        @Nullable Course course,
        List<JudgedStep> steps,
        Verdict verdict,
        Text reason,
        List<Text> deviations,
        long start,
        long end) {
    /** A checkpoint, and the scope of the train that it was judged on. */
    public record Judged(Check check, Scope scope, Outcome outcome) {}

    /** {@code placed} is null for a step that was not reached. */
    public record JudgedStep(PackStep step, @Nullable Placed placed, List<Judged> checkpoints) {
        /** The weakest of its checkpoints. A step that has none is borne out by those around it. */
        public Status status() {
            return checkpoints.stream()
                    .map(judged -> judged.outcome().status())
                    .filter(status -> status != Status.NOT_REACHED)
                    .max(Comparator.naturalOrder())
                    .orElse(
                            placed == null || placed.isMissed() || !checkpoints.isEmpty()
                                    ? Status.NOT_REACHED
                                    : Status.INFERRED);
        }
    }

    /** Whether it would also be found without naming its case. */
    public boolean isRecognised() {
        return course != null && course.isRecognised();
    }

    public Run run() {
        return scope.run();
    }

    public @Nullable JudgedStep failedStep() {
        return verdict != Verdict.NOK
                ? null
                : steps.stream()
                        .filter(step -> step.status() == Status.FAILED)
                        .findFirst()
                        .orElse(null);
    }

    /** The checkpoint at which a nok first left the test case: of those that failed in its step, the earliest. */
    public @Nullable Judged failure() {
        JudgedStep step = failedStep();
        return step == null ? null : firstFailure(step);
    }

    static Judged firstFailure(JudgedStep step) {
        return step.checkpoints().stream()
                .filter(judged -> judged.outcome().status() == Status.FAILED)
                .min(Comparator.comparingLong(judged ->
                        Math.min(judged.outcome().time(), judged.outcome().to())))
                .orElseThrow();
    }

    /** The case, and the time to the second. */
    static String id(Pack pack, long time) {
        return pack.id() + "_"
                + DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT)
                        .withZone(ZoneOffset.UTC)
                        .format(Instant.ofEpochMilli(time));
    }
}
