package org.etcslog.analyzer;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why an attempt went as it did.
 *
 * @param divergence where a nok first left the test case
 * @param causes of a nok, the likeliest first
 * @param consequences what followed from the cause, and is no finding of its own
 * @param traffic null if the attempt has no radio messages
 * @param findings of the monitors during the attempt
 * @param comparison with a good run, if one was given
 */
public record Diagnosis(
        @Nullable Divergence divergence,
        List<Cause> causes,
        List<Evidence> consequences,
        @Nullable Traffic traffic,
        List<Finding> findings,
        @Nullable Comparison comparison) {

    /** Nothing to say. */
    public static final Diagnosis NONE = new Diagnosis(null, List.of(), List.of(), null, List.of(), null);

    /**
     * The first checkpoint that failed.
     *
     * @param place the position, by line data or else by balise group and distance
     * @param margin by how much a limit was missed
     */
    public record Divergence(
            String step,
            String checkpoint,
            Text expected,
            Text happened,
            @Nullable Instant time,
            @Nullable Text place,
            @Nullable Text margin) {}

    /**
     * The first difference in substance from a good run of the same case.
     *
     * @param attempt the good run's
     * @param step where they differ; null if they do not
     */
    public record Comparison(String attempt, @Nullable String step, Text difference, List<Evidence> evidence) {}
}
