package org.etcslog.samples;

import java.util.List;
import org.etcslog.samples.internal.story.ScenarioFile;
import org.etcslog.samples.internal.story.Story;
import org.etcslog.samples.internal.write.Recorder;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Scenario}, and what is expected of it when all its files are evaluated with a filled run sheet.
 * The expectations are model-labelled from the test case's document.
 */
public final class Variant {
    private final ScenarioFile.Run run;

    Variant(ScenarioFile.Run run) {
        this.run = run;
    }

    /** The id of its scenario, which is that of the test case. */
    public String scenario() {
        return run.story().caseId();
    }

    /** {@code good} for the run as the document describes it. */
    public String name() {
        return run.name();
    }

    /** What happens in it; for a fault, the injected cause in words. */
    public String about() {
        return run.about();
    }

    /** {@code ok}, {@code okmB}, {@code nok}, {@code open} or {@code not-run}. */
    public String verdict() {
        return run.verdict();
    }

    /** For a nok, the document's number of the step that fails first. */
    public @Nullable String firstFailedStep() {
        return run.step();
    }

    /** For a fault: {@code on-board}, {@code trackside}, {@code radio}, {@code driver} or {@code recording}. */
    public @Nullable String party() {
        return run.party();
    }

    /** For a fault, its kind, such as {@code message-lost}. */
    public @Nullable String cause() {
        return run.cause();
    }

    /** The SUBSET-027 layout that it is written in unless another is asked for. */
    public String layout() {
        return run.story().start().layout();
    }

    /** The layouts that can record it: a Baseline 2 recorder cannot run on a line of system version 2. */
    public List<String> layouts() {
        return Recorder.layouts(run.story().start());
    }

    Story story() {
        return run.story();
    }

    @Override
    public String toString() {
        return scenario() + " " + name();
    }
}
