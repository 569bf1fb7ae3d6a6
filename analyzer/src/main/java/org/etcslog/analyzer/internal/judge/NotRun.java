package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Verdict;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Logic;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.Truth;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;

/** The result for a named case of which a run holds no attempt. */
final class NotRun {
    private NotRun() {}

    static Attempt withoutTrigger(Pack pack, Scope scope, long from, long to) {
        Check stimulus = Objects.requireNonNull(pack.trigger().stimulus());
        Map<Check, Outcome> outcomes = new HashMap<>();
        List<Text> sentences = new ArrayList<>();
        if (from > to) {
            return attempt(pack, scope, scope.run().start(), Words.of("reason.window"), outcomes);
        }
        if (stimulus.pattern() != null && stimulus.requirePattern().blind(scope, from, to) == null) {
            outcomes.put(stimulus, lacking(stimulus.requirePattern().instead(scope, from, to)));
            sentences.add(Words.of("reason.trigger", pack.trigger().id(), stimulus.describe(scope)));
        }
        List<Condition> states = Approach.startStates(pack);
        List<Condition> never = states.stream()
                .filter(state -> state.find(scope, from, to, Truth::holds) == Signal.NEVER && state.isRecordable(scope))
                .toList();
        long time = states.isEmpty()
                ? from
                : Logic.all(states).find(scope, from, to, truth -> truth != Truth.FALSE && truth != Truth.UNLIKELY);
        if (!never.isEmpty()) {
            sentences.add(Words.of(
                    "reason.never",
                    Words.join(
                            ", ",
                            never.stream().map(state -> state.describe(scope)).toList())));
        } else {
            sentences.add(
                    time == Signal.NEVER
                            ? Words.of("reason.never-together")
                            : Words.of("reason.start-only", Words.clock(time)));
        }
        return attempt(pack, scope, time == Signal.NEVER ? from : time, Words.sentences(sentences), outcomes);
    }

    static Attempt nearest(Approach approach) {
        Scope scope = approach.scope();
        Map<Check, Outcome> outcomes = new HashMap<>();
        List<Text> sentences = new ArrayList<>(
                List.of(Words.of("reason.nearest", approach.pack().trigger().id(), Words.clock(approach.trigger()))));
        for (Check check : approach.unmet()) {
            Outcome outcome = lacking(check.requirePattern().instead(scope, approach.start(), approach.start()));
            outcomes.put(check, outcome);
            sentences.add(Words.of("reason.start", check.describe(scope), Objects.requireNonNull(outcome.remark())));
        }
        PackStep missed = approach.missed();
        if (missed != null && missed.lead() != null) {
            Check lead = missed.lead();
            Outcome outcome = lacking(
                    lead.requirePattern().instead(scope, approach.reach(lead, approach.trigger()), approach.trigger()));
            outcomes.put(lead, outcome);
            sentences.add(Words.of(
                    "reason.stimulus", missed.id(), lead.describe(scope), Objects.requireNonNull(outcome.remark())));
        }
        return attempt(approach.pack(), scope, approach.trigger(), Words.sentences(sentences), outcomes);
    }

    private static Outcome lacking(List<Fact> facts) {
        Outcome outcome = Outcome.failed(0, null, facts, null);
        return outcome.as(Status.NOT_REACHED, outcome.remark());
    }

    private static Attempt attempt(Pack pack, Scope scope, long time, Text reason, Map<Check, Outcome> outcomes) {
        List<Attempt.JudgedStep> steps = pack.allSteps().stream()
                .map(step -> new Attempt.JudgedStep(
                        step,
                        null,
                        Stream.concat(
                                        step.checkpoints().stream(),
                                        step.equals(pack.end()) ? pack.throughout().stream() : Stream.empty())
                                .map(check -> new Attempt.Judged(
                                        check, scope, outcomes.getOrDefault(check, Outcome.NOT_REACHED)))
                                .toList()))
                .toList();
        return new Attempt(
                pack, scope, Attempt.id(pack, time), time, null, steps, Verdict.NOT_RUN, reason, List.of(), time, time);
    }
}
