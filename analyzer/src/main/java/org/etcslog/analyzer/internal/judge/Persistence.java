package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.Truth;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Timeline;

/** Judges a state that must hold, or an event that must stay away, over a whole window. */
final class Persistence {
    private Persistence() {}

    static Outcome judge(Check check, Scope scope, Window window) {
        if (window.lacking() != null) {
            return Outcome.unobserved(window.lacking(), window.from());
        }
        long from = window.soonest();
        long to = Math.max(from, window.due());
        Outcome outcome = check.requirePattern() instanceof Condition state
                ? always(state, scope, from, to)
                : never(check.requirePattern(), scope, from, to);
        return window.base().excusing(outcome.over(from, to));
    }

    private static Outcome always(Condition state, Scope scope, long from, long to) {
        long broken = state.find(scope, from, to, Truth.FALSE::equals);
        if (broken < Signal.NEVER) {
            return Outcome.failed(broken, null, state.facts(scope, broken), null);
        }
        long unknown = state.find(scope, from, to, truth -> !truth.holds());
        if (unknown < Signal.NEVER) {
            return Outcome.unobserved(state.whyUnknown(scope, unknown), unknown);
        }
        List<Fact> facts = new ArrayList<>(state.facts(scope, from));
        facts.add(new Fact(
                Words.of("held", Words.clock(from), Words.clock(to), state.describe(scope)),
                scope.run().rowAt(to),
                false));
        return Outcome.met(scope.run(), to, Timeline.ABSENT, facts, null);
    }

    private static Outcome never(Pattern event, Scope scope, long from, long to) {
        Match match = event.first(scope, from, to);
        if (match != null) {
            return Outcome.failed(match.time(), null, match.facts().get(), null);
        }
        Text blind = event.blind(scope, from, to);
        return blind != null
                ? Outcome.unobserved(blind, to)
                : Outcome.met(scope.run(), to, Timeline.ABSENT, event.instead(scope, from, to), null);
    }
}
