package org.etcslog.reports.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.etcslog.analyzer.Assessment;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.Finding;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Parameter;
import org.etcslog.analyzer.RecordingGap;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Step;
import org.etcslog.analyzer.Testimony;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Traffic;
import org.etcslog.analyzer.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Result} as result.json keeps it: without its trace and events, and with the names of its documents. Once
 * read back, each text is in the words that were stored, and each event has only its place, times and summary.
 *
 * @param ownVerdict etcslog's, whatever an engineer has assessed; null in a result of release 0.1.0
 * @param language of the protocol
 * @param protocol its path from result.json, as is that of the PDF
 * @param run the id of a {@link StoredRun}
 */
public record StoredResult(
        @JsonProperty(value = "case", required = true) String caseId,
        Text title,
        @JsonProperty(required = true) String attempt,
        Verdict verdict,
        Text reason,
        @Nullable Verdict ownVerdict,
        @Nullable Text ownReason,
        List<Assessment> assessments,
        String protocol,
        String protocolSha256,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String pdf,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String pdfSha256,
        String run,
        String packSha256,
        @Nullable Integer engine,
        @Nullable Instant start,
        @Nullable Instant end,
        List<RecordingGap> gaps,
        @Nullable String firstFailedStep,
        Diagnosis.@Nullable Divergence divergence,
        List<Cause> causes,
        List<Evidence> consequences,
        List<Text> deviations,
        @Nullable String remarks,
        Map<FormField, FormField.Value> form,
        List<Parameter> parameters,
        List<Step> steps,
        List<Finding> findings,
        Diagnosis.@Nullable Comparison comparison,
        @Nullable Traffic traffic,
        @Nullable Language language,
        String sheet,
        List<Testimony.Statement> statements) {

    /** A document beside result.json, and the SHA-256 that it was written with. */
    public record Document(String name, String sha256) {}

    public static StoredResult of(
            Result result, StoredRun run, Language language, Document protocol, @Nullable Document pdf) {
        Diagnosis diagnosis = result.diagnosis();
        return new StoredResult(
                result.testCase().id(),
                result.testCase().title(),
                result.attempt(),
                result.verdict(),
                result.reason(),
                result.testimony().ownVerdict(),
                result.testimony().ownReason(),
                result.testimony().assessments(),
                protocol.name(),
                protocol.sha256(),
                pdf == null ? null : pdf.name(),
                pdf == null ? null : pdf.sha256(),
                run.id(),
                result.testCase().hash(),
                result.engine(),
                result.start(),
                result.end(),
                result.gaps(),
                result.firstFailedStep(),
                diagnosis.divergence(),
                diagnosis.causes(),
                diagnosis.consequences(),
                result.deviations(),
                result.remarks(),
                new TreeMap<>(result.form()),
                result.parameters(),
                result.steps(),
                diagnosis.findings(),
                diagnosis.comparison(),
                diagnosis.traffic(),
                language,
                result.testimony().sheet(),
                result.testimony().statements());
    }

    /** The protocol, and its PDF if there is one. */
    public List<Document> documents() {
        Document page = new Document(protocol, protocolSha256);
        return pdf == null ? List.of(page) : List.of(page, new Document(pdf, Objects.toString(pdfSha256, "")));
    }
}
