package org.etcslog.analyzer.internal.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** What a pattern is tested in: a run, the times of the steps placed so far, and the attempt's site parameters. */
public final class Scope {
    private final Run run;
    private final Map<String, SiteParameter> parameters;
    private final Map<String, Anchor> anchors;
    private int misses;

    /** When a step took place, and in which scope: a second train's steps have their own. */
    record Anchor(Scope scope, long time, @Nullable BlindSpot unsure) {}

    public Scope(Run run, Map<String, SiteParameter> parameters) {
        this(run, parameters, new HashMap<>());
    }

    private Scope(Run run, Map<String, SiteParameter> parameters, Map<String, Anchor> anchors) {
        this.run = run;
        this.parameters = parameters;
        this.anchors = anchors;
    }

    /** The same attempt, continued by the next train or on a later pass. */
    public Scope continueOn(Run next) {
        return new Scope(next, parameters, anchors);
    }

    public Run run() {
        return run;
    }

    public Collection<SiteParameter> parameters() {
        return parameters.values();
    }

    SiteParameter parameter(String name) {
        return Objects.requireNonNull(parameters.get(name));
    }

    /** What is read at a step that is {@code unsure} can support a check, but not fail one. */
    public void anchor(String step, long time, @Nullable BlindSpot unsure) {
        anchors.put(step, new Anchor(this, time, unsure));
    }

    /** Why what is read at a step settles nothing; null if it does. */
    @Nullable
    BlindSpot doubt(String step) {
        Anchor anchor = anchors.get(step);
        return anchor == null ? BlindSpot.of(Checkpoint.Doubt.UNPLACED_STEP, "lacks.step", step) : anchor.unsure();
    }

    @Nullable
    Anchor anchor(String step) {
        Anchor anchor = anchors.get(step);
        misses += anchor == null ? 1 : 0;
        return anchor;
    }

    /** How often a step was asked for that had not been placed. */
    public int misses() {
        return misses;
    }
}
