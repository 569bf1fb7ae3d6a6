package org.etcslog.analyzer.internal.sheet;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.etcslog.analyzer.Assessment;
import org.etcslog.analyzer.FormField;
import org.etcslog.common.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * What is said of one attempt. {@code confirm} and {@code parameters} keep their places, for errors.
 *
 * @param form a field that was cleared is empty
 * @param stimuli by step, when the tester gave them
 * @param withdraw what it takes back of the entries before it
 */
record AttemptEntry(
        List<YamlNode> confirm,
        Map<FormField, String> form,
        Map<String, YamlNode> parameters,
        @Nullable String remarks,
        @Nullable String aborted,
        Map<String, List<Instant>> stimuli,
        List<Assessment> assessments,
        List<String> withdraw) {
    static final AttemptEntry NONE = general(Map.of(), Map.of());

    /** What {@code withdraw} may name beside checkpoints, form fields and parameters. */
    static final List<String> PARTS =
            List.of("all", "remarks", "aborted", "stimuli", "analysis", "verdict", "set_aside");

    static AttemptEntry general(Map<FormField, String> form, Map<String, YamlNode> parameters) {
        return new AttemptEntry(List.of(), form, parameters, null, null, Map.of(), List.of(), List.of());
    }

    boolean withdraws(String name) {
        return withdraw.contains(name) || withdraw.contains("all");
    }

    /** With what a later or more particular entry says over it. */
    AttemptEntry then(AttemptEntry later) {
        Map<FormField, String> fields = new TreeMap<>(form);
        Stream.of(FormField.values())
                .filter(field -> later.withdraw.contains(field.id()))
                .forEach(field -> fields.put(field, ""));
        fields.putAll(later.form);
        Map<String, YamlNode> values = new LinkedHashMap<>(parameters);
        later.withdraw.forEach(values::remove);
        values.putAll(later.parameters);
        Map<String, List<Instant>> times = new LinkedHashMap<>(later.withdraws("stimuli") ? Map.of() : stimuli);
        times.putAll(later.stimuli);
        Map<String, Assessment> stated = new LinkedHashMap<>();
        assessments.stream()
                .filter(earlier -> !later.withdraws(subject(earlier)))
                .forEach(earlier -> stated.put(subject(earlier), earlier));
        later.assessments.forEach(assessment -> stated.put(subject(assessment), assessment));
        return new AttemptEntry(
                Stream.concat(
                                confirm.stream()
                                        .filter(id -> !later.withdraws(id.text().strip())),
                                later.confirm.stream())
                        .toList(),
                fields,
                values,
                later.remarks != null || later.withdraws("remarks") ? later.remarks : remarks,
                later.aborted != null || later.withdraws("aborted") ? later.aborted : aborted,
                times,
                List.copyOf(stated.values()),
                Stream.concat(withdraw.stream(), later.withdraw.stream())
                        .distinct()
                        .toList());
    }

    /** There is one assessment of each. */
    static String subject(Assessment assessment) {
        return Objects.requireNonNullElse(
                assessment.checkpoint(), assessment.act().key());
    }

    /** As a run sheet has it. */
    Map<String, Object> tree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        SheetText.put(tree, "withdraw", withdraw);
        SheetText.put(
                tree,
                "confirm",
                confirm.stream().map(id -> id.text().strip()).distinct().toList());
        SheetText.put(tree, "form", SheetText.map(form, FormField::id, text -> text));
        SheetText.put(tree, "parameters", SheetText.map(parameters, name -> name, YamlNode::text));
        SheetText.put(
                tree,
                "stimuli",
                SheetText.map(
                        stimuli,
                        step -> step,
                        times -> times.stream().map(Instant::toString).toList()));
        SheetText.put(tree, "remarks", remarks);
        SheetText.put(tree, "aborted", aborted);
        SheetText.put(
                tree,
                "assessments",
                assessments.stream().map(AssessmentItems::tree).toList());
        return tree;
    }
}
