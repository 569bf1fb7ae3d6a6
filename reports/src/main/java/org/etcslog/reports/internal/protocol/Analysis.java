package org.etcslog.reports.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.etcslog.analyzer.Assessment;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Finding;
import org.etcslog.analyzer.Step;
import org.etcslog.reports.internal.text.DocumentWords;
import org.jspecify.annotations.Nullable;

/** The cause analysis, the monitors' findings and the comparison with a good run. */
record Analysis(
        boolean present,
        @Nullable Assessment engineers,
        boolean own,
        @Nullable Divergence divergence,
        @Nullable Ranked top,
        List<Ranked> causes,
        List<View.Cited> consequences,
        List<Noticed> findings,
        @Nullable Noticed comparison) {

    record Divergence(String anchor, String where, String expected, String happened, String when, String margin) {}

    record Ranked(int rank, String party, String summary, String clause, String next, List<View.Cited> evidence) {
        static Ranked of(int rank, Cause cause, DocumentWords words, List<View.Cited> evidence) {
            return new Ranked(
                    rank,
                    words.name("party", cause.party()),
                    words.of(cause.summary()),
                    Objects.toString(cause.clause(), ""),
                    words.of(cause.next()),
                    evidence);
        }
    }

    record Noticed(String summary, String source, List<View.Cited> evidence) {}

    static Analysis of(View view) {
        Diagnosis diagnosis = view.result().diagnosis();
        DocumentWords words = view.words();
        List<Ranked> causes = new ArrayList<>();
        for (Cause cause : diagnosis.causes()) {
            causes.add(Ranked.of(causes.size() + 1, cause, words, view.cite(cause.evidence())));
        }
        Assessment engineers =
                view.result().testimony().find(Assessment.Act.ANALYSIS).orElse(null);
        boolean own = diagnosis.divergence() != null || !causes.isEmpty();
        return new Analysis(
                own || engineers != null,
                engineers,
                own,
                diagnosis.divergence() == null ? null : divergence(diagnosis.divergence(), view),
                causes.isEmpty() ? null : causes.get(0),
                causes,
                view.cite(diagnosis.consequences()),
                findings(diagnosis.findings(), view),
                diagnosis.comparison() == null ? null : comparison(diagnosis.comparison(), view));
    }

    private static Divergence divergence(Diagnosis.Divergence divergence, View view) {
        DocumentWords words = view.words();
        List<String> steps = view.result().steps().stream().map(Step::id).toList();
        return new Divergence(
                View.stepAnchor(Math.max(0, steps.indexOf(divergence.step()))),
                words.get("step_checkpoint", words.step(divergence.step()), divergence.checkpoint()),
                words.of(divergence.expected()),
                words.of(divergence.happened()),
                DocumentWords.dotted(words.clock(divergence.time()), words.of(divergence.place())),
                words.of(divergence.margin()));
    }

    private static List<Noticed> findings(List<Finding> findings, View view) {
        List<Noticed> shown = findings.stream()
                .limit(view.allowance().items())
                .map(finding -> new Noticed(
                        view.words().of(finding.summary()),
                        Objects.toString(finding.clause(), ""),
                        view.cite(finding.evidence())))
                .collect(Collectors.toCollection(ArrayList::new));
        if (shown.size() < findings.size()) {
            shown.add(new Noticed(view.words().get("more", findings.size() - shown.size()), "", List.of()));
        }
        return shown;
    }

    private static Noticed comparison(Diagnosis.Comparison comparison, View view) {
        DocumentWords words = view.words();
        String step = comparison.step() == null ? "" : words.get("step") + " " + words.step(comparison.step());
        return new Noticed(
                words.of(comparison.difference()),
                DocumentWords.dotted(comparison.attempt(), step),
                view.cite(comparison.evidence()));
    }
}
