package org.etcslog.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Verdict;
import org.etcslog.reports.Reports;

/** What {@code evaluate} prints: each attempt's verdict, and for any but ok the reason. */
record VerdictSummary(PrintWriter out, Language language) {
    private static final String INDENT = " ".repeat(9);
    private static final int SHOWN_REMARKS = 3;

    void print(Evaluation evaluation, Reports.Written written) {
        for (int i = 0; i < evaluation.results().size(); i++) {
            Result result = evaluation.results().get(i);
            out.println(Cells.left(result.verdict().id(), INDENT.length()) + result.attempt() + "  "
                    + Cells.printable(result.testCase().title().in(language)));
            if (result.verdict() != Verdict.OK) {
                line(result.reason().in(language));
            }
            if (result.verdict() == Verdict.OPEN) {
                unobserved(result);
            }
            result.diagnosis().causes().stream()
                    .limit(1)
                    .forEach(cause -> line("Cause (" + cause.party().id() + "): "
                            + cause.summary().in(language)));
            Diagnosis.Comparison comparison = result.diagnosis().comparison();
            if (comparison != null) {
                line("Against " + comparison.attempt()
                        + (comparison.step() == null ? "" : ", step " + comparison.step()) + ": "
                        + comparison.difference().in(language));
            }
            line(written.protocols().get(i).toString());
        }
        if (evaluation.results().isEmpty()) {
            out.println(
                    "No test case was recognised in these files. If one was driven, name it with --case to learn what is missing.");
        }
        if (!evaluation.findings().isEmpty()) {
            out.println("Findings, which change no verdict: "
                    + evaluation.findings().size() + ". The first: "
                    + Cells.printable(evaluation.findings().get(0).summary().in(language)));
        }
        out.println("Overview: " + written.index());
    }

    private void unobserved(Result result) {
        Map<String, List<String>> byRemark = new LinkedHashMap<>();
        result.steps().stream()
                .flatMap(step -> step.checkpoints().stream())
                .filter(checkpoint -> checkpoint.status() == Status.UNOBSERVED)
                .forEach(checkpoint -> byRemark.computeIfAbsent(
                                Objects.requireNonNullElse(checkpoint.remark(), checkpoint.text())
                                        .in(language),
                                remark -> new ArrayList<>())
                        .add(checkpoint.id()));
        byRemark.entrySet().stream()
                .limit(SHOWN_REMARKS)
                .forEach(entry -> line(String.join(", ", entry.getValue()) + ": " + entry.getKey()));
    }

    private void line(String text) {
        out.println(INDENT + Cells.printable(text));
    }
}
