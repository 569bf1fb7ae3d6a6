package org.etcslog.reports.internal.protocol;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Step;
import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.Verdict;
import org.etcslog.reports.internal.text.Badge;
import org.etcslog.reports.internal.text.DocumentWords;

/** The first screen: which case, which verdict, and why. */
record VerdictScreen(
        String form,
        String caseId,
        String title,
        String translatedTitle,
        String attempt,
        String facts,
        Badge verdict,
        String reason,
        List<String> assessments,
        Badge ownVerdict,
        List<Count> counts,
        List<Tile> steps,
        List<String> deviations,
        List<Pending> unobserved,
        String moreUnobserved,
        String findings,
        List<String> gaps,
        List<String> warnings) {
    private static final int MAX_UNOBSERVED = 5;
    private static final int MAX_GAPS = 3;

    record Count(Badge status, long count) {}

    record Tile(String anchor, String name, Badge status) {}

    record Pending(String anchor, String id, String text, String remark) {}

    static VerdictScreen of(Evaluation evaluation, View view) {
        Result result = view.result();
        DocumentWords words = view.words();
        List<Tile> tiles = new ArrayList<>();
        List<Pending> unobserved = new ArrayList<>();
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        String lastRemark = "";
        for (int s = 0; s < result.steps().size(); s++) {
            Step step = result.steps().get(s);
            tiles.add(new Tile(View.stepAnchor(s), words.step(step.id()), Badge.of(step.status(), words)));
            for (int c = 0; c < step.checkpoints().size(); c++) {
                Checkpoint checkpoint = step.checkpoints().get(c);
                counts.merge(checkpoint.status(), 1L, Long::sum);
                if (checkpoint.status() == Status.UNOBSERVED && result.verdict() == Verdict.OPEN) {
                    String remark = words.of(checkpoint.remark());
                    unobserved.add(new Pending(
                            View.checkpointAnchor(s, c),
                            checkpoint.id(),
                            words.of(checkpoint.text()),
                            remark.equals(lastRemark) ? "" : remark));
                    lastRemark = remark;
                }
            }
        }
        int shown = Math.min(unobserved.size(), MAX_UNOBSERVED);
        int findings = result.diagnosis().findings().size();
        return new VerdictScreen(
                words.name("form", result.testCase().form()),
                result.testCase().id(),
                words.of(result.testCase()
                        .document()
                        .getOrDefault("title", result.testCase().title())),
                translatedTitle(result.testCase(), words),
                result.attempt(),
                DocumentWords.dotted(
                        words.dateTime(result.start()),
                        field(view, FormField.VEHICLE),
                        field(view, FormField.TRAIN_NUMBER),
                        field(view, FormField.LINE)),
                Badge.of(result.verdict(), words),
                words.of(result.testimony().ownReason()),
                result.testimony().assessments().stream()
                        .map(assessment -> words.of(assessment.words()))
                        .toList(),
                Badge.of(result.testimony().ownVerdict(), words),
                counts.entrySet().stream()
                        .map(count -> new Count(Badge.of(count.getKey(), words), count.getValue()))
                        .toList(),
                tiles,
                words.of(result.deviations()),
                unobserved.subList(0, shown),
                shown < unobserved.size() ? words.get("more_in_form", unobserved.size() - shown) : "",
                findings == 0 ? "" : words.get("findings_count", findings),
                words.atMost(MAX_GAPS, result.gaps().stream().map(words::gap).toList()),
                words.warnings(view.allowance().items(), evaluation.warnings()));
    }

    /** The document's title stands as it is, so a reader of another language gets the pack's beside it. */
    private static String translatedTitle(TestCase testCase, DocumentWords words) {
        return testCase.document().containsKey("title") && testCase.language() != words.language()
                ? words.of(testCase.title())
                : "";
    }

    private static String field(View view, FormField field) {
        FormField.Value value = view.result().form().get(field);
        return value == null || value.text().isBlank() ? "" : view.words().name("field", field) + " " + value.text();
    }
}
