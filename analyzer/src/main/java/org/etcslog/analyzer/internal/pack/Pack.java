package org.etcslog.analyzer.internal.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.SiteParameter;
import org.jspecify.annotations.Nullable;

/**
 * One test case as rules.
 *
 * @param recognise further conditions for finding the case unasked; they are no checkpoints
 * @param families of cases that look alike, so that only the best fitting one is reported unasked
 * @param network the one that its document is written for, if it names one
 * @param retired the ids of checkpoints that it once had
 * @param lookBack how long before the trigger the earlier steps may lie, in milliseconds
 * @param repeatAfter triggers closer together than this many milliseconds belong to one attempt
 */
public record Pack(
        TestCase testCase,
        Map<String, SiteParameter> parameters,
        PackStep start,
        List<Check> throughout,
        List<Item> items,
        PackStep end,
        List<Check> recognise,
        Set<String> families,
        @Nullable Network network,
        Set<String> retired,
        long lookBack,
        long repeatAfter) {

    /** An entry of a pack's list of steps. */
    public sealed interface Item permits PackStep, Fork {}

    /** Paths of which an attempt takes one. */
    public record Fork(List<Branch> branches) implements Item {}

    /** One path. Taking one that has a deviation gives okmB. */
    public record Branch(List<PackStep> steps, @Nullable Text deviation) {}

    public String id() {
        return testCase.id();
    }

    /** The step that an attempt is recognised by. */
    public PackStep trigger() {
        return steps().stream().filter(PackStep::trigger).findFirst().orElseThrow();
    }

    /** The steps that lead up to the trigger. */
    public List<PackStep> beforeTrigger() {
        return steps().stream().takeWhile(step -> !step.trigger()).toList();
    }

    /** Every step of every path in the document's order, without start and end. */
    public List<PackStep> steps() {
        return flatten(items);
    }

    /** With start and end. */
    public List<PackStep> allSteps() {
        return Stream.of(List.of(start), steps(), List.of(end))
                .flatMap(List::stream)
                .toList();
    }

    static List<PackStep> flatten(List<Item> items) {
        return items.stream()
                .flatMap(item -> item instanceof Fork fork
                        ? fork.branches().stream().flatMap(branch -> branch.steps().stream())
                        : Stream.of((PackStep) item))
                .toList();
    }

    /** Every checkpoint that a protocol lists. */
    public List<Check> checkpoints() {
        List<Check> all = new ArrayList<>(start.checkpoints());
        steps().forEach(step -> all.addAll(step.checkpoints()));
        all.addAll(end.checkpoints());
        all.addAll(throughout);
        return all;
    }
}
