package org.etcslog.analyzer;

import java.time.ZoneId;
import java.util.List;
import org.etcslog.analyzer.internal.compare.Differences;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the documents of one evaluation are written from. It holds no reference to the timeline.
 *
 * @param version of etcslog
 * @param results in order of time
 * @param cases every case that was looked for, driven or not
 * @param findings of the monitors, over the whole recording
 * @param zone in which the forms show times
 * @param sheet the run sheet's text, if there was one, so that a protocol can save a completed copy
 */
public record Evaluation(
        String version,
        List<Input> inputs,
        List<Result> results,
        List<TestCase> cases,
        List<Finding> findings,
        List<String> warnings,
        ZoneId zone,
        @Nullable String sheet) {

    /** With each attempt laid beside a good one of its case, where {@code goodRuns} has one. */
    public Evaluation comparedWith(List<Result> goodRuns) {
        List<Result> compared = results.stream()
                .map(result -> {
                    Diagnosis own = result.diagnosis();
                    return result.withDiagnosis(new Diagnosis(
                            own.divergence(),
                            own.causes(),
                            own.consequences(),
                            own.traffic(),
                            own.findings(),
                            Differences.of(result, goodRuns)));
                })
                .toList();
        return new Evaluation(version, inputs, compared, cases, findings, warnings, zone, sheet);
    }

    /** A source, and the SHA-256 of its file. */
    public record Input(Source source, String sha256) {}
}
