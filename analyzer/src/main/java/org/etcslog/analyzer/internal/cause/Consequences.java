package org.etcslog.analyzer.internal.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Onset;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.States;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** What followed from a cause: further checkpoints that failed, and interventions that the test case does not call for. */
final class Consequences {
    /** How long after the divergence an intervention still counts as following from it. */
    private static final long AFTERMATH = 60_000;

    private static final long STOPPING = 3 * 60_000;

    private Consequences() {}

    /** {@code failures} has the first divergence first; {@code cause} is null if that is unclear. */
    static List<Fact> of(List<Failure> failures, Ranking.@Nullable Fit cause) {
        Failure first = failures.get(0);
        List<Fact> facts = new ArrayList<>();
        Map<Text, List<Failure>> alike = new LinkedHashMap<>();
        failures.stream()
                .skip(1)
                .filter(later -> !later.outcome().facts().isEmpty())
                .forEach(later -> alike.computeIfAbsent(
                                later.outcome().facts().get(0).statement(), found -> new ArrayList<>())
                        .add(later));
        Text diverged = first.outcome().facts().isEmpty()
                ? null
                : first.outcome().facts().get(0).statement();
        alike.forEach((found, same) -> facts.add(new Fact(
                Words.of(
                        found.equals(diverged) ? "consequence.same" : "consequence.checkpoint",
                        found,
                        same.stream().map(later -> later.check().id()).collect(Collectors.joining(", "))),
                same.get(0).outcome().facts().get(0).row(),
                false)));
        if (cause != null) {
            Set<Integer> cited = cause.rows();
            interventions(first, cause.begins()).stream()
                    .filter(fact -> !cited.contains(fact.row()) && !alike.containsKey(fact.statement()))
                    .forEach(facts::add);
        }
        facts.sort(Comparator.comparingInt(Fact::row));
        return facts;
    }

    private static List<Fact> interventions(Failure failure, long from) {
        Scope scope = failure.scope();
        long to = Math.min(failure.run().end(), failure.time() + AFTERMATH);
        List<CheckSubject> planned = failure.planned().toList();
        boolean braked = planned.stream()
                .anyMatch(ask -> ask.key().equals("brake") || ask.equals(new CheckSubject("symbol", "brake")));
        boolean tripped = planned.contains(new CheckSubject("mode", "TR"));
        List<Condition> states = new ArrayList<>();
        if (!tripped) {
            states.addAll(List.of(States.mode(List.of(Mode.TR)), States.brake("emergency")));
        }
        if (!braked) {
            states.add(States.brake("service"));
        }
        List<Fact> facts = new ArrayList<>();
        long braking = Signal.NEVER;
        for (Condition state : states) {
            Match onset = new Onset(state).first(scope, from, to);
            if (onset != null) {
                onset.facts().get().stream().limit(1).forEach(facts::add);
                braking = Math.min(braking, onset.time());
            }
        }
        Signal<Double> speed = failure.run().onboard().speed();
        for (long time = speed.nextChange(braking);
                time <= Math.min(to + STOPPING, Signal.NEVER - 1);
                time = speed.nextChange(time)) {
            Signal.Sample<Double> sample = speed.at(time);
            if (sample == null || !States.brake("any").test(scope, time - 1).holds()) {
                break;
            }
            if (sample.value() == 0) {
                facts.add(new Fact(Words.of("consequence.standstill"), sample.row(), false));
                break;
            }
        }
        return facts;
    }
}
