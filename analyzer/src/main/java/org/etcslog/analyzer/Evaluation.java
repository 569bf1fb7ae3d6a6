package org.etcslog.analyzer;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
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
 * @param incidents in order of time
 * @param zone in which the forms show times
 * @param sheet the run sheet's text, if there was one, so that a protocol can save a completed copy
 * @param anonymised whether driver ids were removed; documents then show no video frame and no path
 * @param originalTexts by case and step, the document's own words as the user supplied them
 */
public record Evaluation(
        String version,
        List<Input> inputs,
        List<Result> results,
        List<TestCase> cases,
        List<Finding> findings,
        List<Incident> incidents,
        List<String> warnings,
        ZoneId zone,
        @Nullable String sheet,
        boolean anonymised,
        @Nullable CampaignPlan campaign,
        Map<String, Map<String, String>> originalTexts) {

    /** With each attempt laid beside a good one of its case, where {@code goodRuns} has one. */
    public Evaluation comparedWith(List<Result> goodRuns) {
        return withResults(
                results.stream().map(result -> compared(result, goodRuns)).toList());
    }

    public Evaluation withResults(List<Result> others) {
        return new Evaluation(
                version,
                inputs,
                others,
                cases,
                findings,
                incidents,
                warnings,
                zone,
                sheet,
                anonymised,
                campaign,
                originalTexts);
    }

    private static Result compared(Result result, List<Result> goodRuns) {
        Diagnosis own = result.diagnosis();
        return new Result(
                result.testCase(),
                result.attempt(),
                result.verdict(),
                result.reason(),
                result.start(),
                result.end(),
                result.steps(),
                result.firstFailedStep(),
                result.deviations(),
                result.parameters(),
                result.form(),
                result.remarks(),
                result.testimony(),
                new Diagnosis(
                        own.divergence(),
                        own.causes(),
                        own.consequences(),
                        own.traffic(),
                        own.findings(),
                        Differences.of(result, goodRuns)),
                result.trace(),
                result.events());
    }

    /** A source, and the SHA-256 of its file. */
    public record Input(Source source, String sha256) {}
}
