package org.etcslog.reports.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Parameter;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Step;
import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.TrainState;
import org.etcslog.common.Lists;
import org.etcslog.reports.internal.text.Badge;
import org.etcslog.reports.internal.text.DocumentWords;
import org.jspecify.annotations.Nullable;

/** One step of the form, or its start or end conditions. Level and mode are those recorded at its time. */
record StepRow(
        String anchor,
        String id,
        String text,
        String note,
        String references,
        String time,
        String level,
        String mode,
        String state,
        boolean failed,
        List<Check> checkpoints) {

    /**
     * One checkpoint.
     *
     * @param at its interface; empty where it is that of the checkpoint above
     * @param tickable true if the tester may confirm it, or take that back
     */
    record Check(
            String anchor,
            String id,
            String at,
            String text,
            Badge status,
            String remark,
            @Nullable Parameter asks,
            boolean tickable,
            boolean confirmed,
            boolean failed,
            List<View.Cited> evidence) {}

    static StepRow of(View view, int index) {
        Step step = view.result().steps().get(index);
        DocumentWords words = view.words();
        List<Check> checks = new ArrayList<>();
        Checkpoint.Interface above = null;
        for (Checkpoint checkpoint : step.checkpoints()) {
            Status status = checkpoint.status();
            checks.add(new Check(
                    View.checkpointAnchor(index, checks.size()),
                    checkpoint.id(),
                    checkpoint.at() == above ? "" : words.name("interface", checkpoint.at()),
                    text(checkpoint, view),
                    Badge.of(status, words),
                    DocumentWords.dotted(words.of(checkpoint.remark()), seen(checkpoint, step, view)),
                    asks(checkpoint, view.result()),
                    status == Status.UNOBSERVED || status == Status.CONFIRMED,
                    status == Status.CONFIRMED,
                    status == Status.FAILED,
                    view.cite(checkpoint.evidence())));
            above = checkpoint.at();
        }
        TrainState state = step.state();
        String level = state == null ? "" : Objects.toString(state.level(), "");
        String mode = state == null ? "" : Objects.toString(state.mode(), "");
        return new StepRow(
                View.stepAnchor(index),
                step.id(),
                wording(step, view),
                words.of(step.note()),
                String.join("; ", step.references()),
                words.clock(step.time()),
                level,
                mode,
                state == null
                        ? ""
                        : !state.recorded()
                                ? words.get("no_recording")
                                : DocumentWords.dotted(level, mode, DocumentWords.speed(state.speed())),
                step.status() == Status.FAILED,
                checks);
    }

    /** A missing parameter is asked for at the first checkpoint that waits for it. */
    private static @Nullable Parameter asks(Checkpoint checkpoint, Result result) {
        Optional<String> name = checkpoint.missingParameter();
        boolean first = name.isPresent()
                && result.checkpoints()
                        .filter(other -> other.missingParameter().equals(name))
                        .limit(1)
                        .anyMatch(checkpoint::equals);
        return !first
                ? null
                : Lists.first(
                        result.parameters(), parameter -> name.orElseThrow().equals(parameter.name()));
    }

    /** Where in a video the checkpoint was seen, if it was. */
    private static String seen(Checkpoint checkpoint, Step step, View view) {
        return view.frames().getOrDefault(step.id(), List.of()).stream()
                .filter(frame -> frame.checkpoints().contains(checkpoint.id()))
                .map(frame -> view.words().get("seen_in_video", frame.place()))
                .findFirst()
                .orElse("");
    }

    private static String wording(Step step, View view) {
        String own = view.words().of(step.text()).strip();
        boolean marked = !view.originalTexts().isEmpty() && step.isNumbered();
        return view.originalTexts().getOrDefault(step.id(), marked ? own + " °" : own);
    }

    /** The DB ESC form has no column for the interface, and "Level 2" alone would not say where it was seen. */
    private static String text(Checkpoint checkpoint, View view) {
        TestCase testCase = view.result().testCase();
        String text = view.words().of(checkpoint.text());
        if (testCase.added().contains(checkpoint.id())) {
            text = view.words().get("added_check", text);
        } else if (testCase.addedLimits().contains(checkpoint.id())) {
            text = view.words().get("added_limit", text);
        }
        boolean unsaid = testCase.form() == TestCase.Form.DB_ESC
                && checkpoint.at() == Checkpoint.Interface.DMI
                && !text.contains("DMI");
        return unsaid ? "DMI: " + text : text;
    }
}
