package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.decoder.Timeline;

/** The steps of one attempt, placed in time one after the other. */
public final class Course {
    private final Map<String, Placed> placed = new LinkedHashMap<>();
    private final Set<Integer> takenRows = new HashSet<>();
    private final List<Text> deviations = new ArrayList<>();

    private boolean recognised;

    Course copy() {
        Course copy = new Course();
        copy.placed.putAll(placed);
        copy.takenRows.addAll(takenRows);
        copy.deviations.addAll(deviations);
        return copy;
    }

    void add(Placed step) {
        placed.put(step.step().id(), step);
        Stream.of(step.lead(), step.response())
                .filter(outcome ->
                        outcome != null && outcome.status() == Status.PASSED && outcome.row() != Timeline.ABSENT)
                .forEach(outcome -> takenRows.add(outcome.row()));
        if (step.lost() == null && !step.isMissed() && !step.isFailed()) {
            step.moment().scope().anchor(step.step().id(), step.moment().time());
        }
    }

    void recognise() {
        recognised = true;
    }

    boolean isRecognised() {
        return recognised;
    }

    void deviate(Text deviation) {
        deviations.add(deviation);
    }

    /** A step that no record places lies before the next one that a record does. */
    void tighten() {
        long next = Signal.NEVER;
        List<Placed> steps = steps();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Placed step = steps.get(i);
            Moment moment = step.moment();
            if (step.own()) {
                next = step.begins();
            } else if (next < moment.latest() && next >= moment.time()) {
                placed.put(
                        step.step().id(),
                        step.at(new Moment(
                                moment.scope(), moment.time(), moment.earliest(), next, moment.row(), null)));
            }
        }
    }

    /** By step id, in order; without the steps that were skipped or not reached. */
    public Map<String, Placed> placed() {
        return Collections.unmodifiableMap(placed);
    }

    public List<Placed> steps() {
        return List.copyOf(placed.values());
    }

    Placed last() {
        List<Placed> steps = steps();
        return steps.get(steps.size() - 1);
    }

    boolean isStopped() {
        return last().isMissed() || last().isFailed();
    }

    /** When the first step after this one begins that a record of its own places, or {@link Signal#NEVER}. */
    long nextAfter(Placed step) {
        return placed.values().stream()
                .dropWhile(other -> !other.step().equals(step.step()))
                .skip(1)
                .filter(Placed::own)
                .mapToLong(Placed::begins)
                .findFirst()
                .orElse(Signal.NEVER);
    }

    Set<Integer> takenRows() {
        return takenRows;
    }

    List<Text> deviations() {
        return deviations;
    }
}
