package org.etcslog.reports.internal.protocol;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Assessment;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Step;
import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.Verdict;
import org.etcslog.common.Lists;
import org.etcslog.reports.internal.text.Badge;
import org.etcslog.reports.internal.text.DocumentWords;
import org.jspecify.annotations.Nullable;

/**
 * What fills the three forms; their templates give the order and the headings.
 *
 * @param document the pack's descriptive fields
 * @param history the rows of the DB form's list of versions
 * @param fields by their keys in the run sheet, blank ones included
 * @param files the names of the inputs by their type
 * @param cited the checkpoints that have evidence
 * @param choices the verdicts that the DB form offers
 * @param rulings the engineer's assessments, apart from the cause analysis
 * @param tracksideSection true if the cause section is the one on trackside timing and telegram traffic
 */
record FormValues(
        TestCase.Form kind,
        String documentId,
        String wording,
        String objective,
        Map<String, String> document,
        List<List<String>> history,
        List<String> notes,
        Map<String, Blank> fields,
        Map<String, String> files,
        String date,
        String began,
        String ended,
        @Nullable StepRow start,
        List<StepRow> steps,
        @Nullable StepRow end,
        List<StepRow.Check> cited,
        boolean interfaces,
        List<Choice> choices,
        boolean undecided,
        List<String> rulings,
        boolean tracksideSection,
        List<Badge> legend) {
    private static final String REMARKS = "remarks";
    private static final int HISTORY_COLUMNS = 4;

    /** A field that the tester can fill. */
    record Blank(String id, String label, String text, boolean recorded) {}

    record Choice(String label, boolean chosen) {}

    /** Empty where the pack does not have it. */
    String document(String key) {
        return document.getOrDefault(key, "");
    }

    Blank field(String id) {
        return Objects.requireNonNull(fields.get(id), id);
    }

    String file(String type) {
        return files.getOrDefault(type, "");
    }

    static FormValues of(Evaluation evaluation, View view) {
        Result result = view.result();
        DocumentWords words = view.words();
        TestCase testCase = result.testCase();
        Map<String, String> document = new HashMap<>();
        testCase.document()
                .forEach((key, text) -> document.put(key, words.of(text).strip()));
        List<StepRow> all = IntStream.range(0, result.steps().size())
                .mapToObj(i -> StepRow.of(view, i))
                .toList();
        List<Verdict> offered = List.of(Verdict.OK, Verdict.OK_MB, Verdict.NOK);
        String section = document.get("cause_section");
        return new FormValues(
                testCase.form(),
                document.getOrDefault("id", testCase.id()),
                words.get(wording(view)),
                view.originalTexts().getOrDefault("objective", words.of(testCase.objective())),
                document,
                document.getOrDefault("history", "")
                        .lines()
                        .map(FormValues::historyRow)
                        .toList(),
                words.of(testCase.notes()),
                fields(result, words),
                files(evaluation),
                words.date(result.start()),
                words.dateTime(result.start()),
                words.dateTime(result.end()),
                find(all, "start"),
                all.stream()
                        .filter(step -> !step.id().equals("start") && !step.id().equals("end"))
                        .toList(),
                find(all, "end"),
                all.stream()
                        .flatMap(step -> step.checkpoints().stream())
                        .filter(check -> !check.evidence().isEmpty())
                        .toList(),
                testCase.form() != TestCase.Form.DB_ESC,
                offered.stream()
                        .map(verdict -> new Choice(words.name("choice", verdict), verdict == result.verdict()))
                        .toList(),
                !offered.contains(result.verdict()),
                result.testimony().assessments().stream()
                        .filter(assessment -> assessment.act() != Assessment.Act.ANALYSIS)
                        .map(assessment -> words.of(assessment.words()))
                        .toList(),
                section == null ? result.diagnosis().traffic() != null : section.equals("trackside"),
                Arrays.stream(Status.values())
                        .map(status -> Badge.of(status, words))
                        .toList());
    }

    private static String wording(View view) {
        if (view.originalTexts().isEmpty()) {
            return "own_wording";
        }
        boolean all = view.result().steps().stream()
                .filter(Step::isNumbered)
                .map(Step::id)
                .allMatch(view.originalTexts()::containsKey);
        return all ? "original_wording" : "mixed_wording";
    }

    private static List<String> historyRow(String line) {
        String[] cells = line.split("\\|", HISTORY_COLUMNS);
        return IntStream.range(0, HISTORY_COLUMNS)
                .mapToObj(i -> i < cells.length ? cells[i].strip() : "")
                .toList();
    }

    private static @Nullable StepRow find(List<StepRow> steps, String id) {
        return Lists.first(steps, step -> step.id().equals(id));
    }

    private static Map<String, Blank> fields(Result result, DocumentWords words) {
        Map<String, Blank> fields = new HashMap<>();
        for (FormField field : FormField.values()) {
            FormField.Value value = result.form().getOrDefault(field, new FormField.Value("", false));
            fields.put(field.id(), new Blank(field.id(), words.name("field", field), value.text(), value.recorded()));
        }
        fields.put(REMARKS, new Blank(REMARKS, words.get(REMARKS), Objects.toString(result.remarks(), ""), false));
        return fields;
    }

    private static Map<String, String> files(Evaluation evaluation) {
        Map<String, String> files = new HashMap<>();
        for (Evaluation.Input input : evaluation.inputs()) {
            String type = switch (input.source().type()) {
                case RECORDER -> "recorder";
                case RBC -> "rbc";
                case OBSERVATIONS, VIDEO -> "camcorder";
            };
            files.merge(type, input.source().name(), (before, name) -> before + ", " + name);
        }
        return files;
    }
}
