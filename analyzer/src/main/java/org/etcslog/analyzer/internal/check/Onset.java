package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/** The moment at which a state begins to hold. A state that holds from the start of the recording has none. */
public record Onset(Condition state) implements Pattern {

    @Override
    public @Nullable Match first(Scope scope, long from, long to) {
        long before = state.find(scope, Math.max(from - 1, scope.run().start()), to, truth -> !truth.holds());
        Match match = state.first(scope, before, to);
        while (match != null && heldBeforeTheGap(scope, match.time())) {
            match = state.next(scope, match, to);
        }
        return match;
    }

    /** A state that is the same on both sides of a gap has not been seen to begin. */
    private boolean heldBeforeTheGap(Scope scope, long time) {
        Coverage.Gap gap = scope.run().primary().coverage().gapIn(time - 1, time);
        return gap != null && state.test(scope, gap.from()).holds();
    }

    @Override
    public boolean isRecordable(Scope scope) {
        return state.isRecordable(scope);
    }

    @Override
    public @Nullable BlindSpot blind(Scope scope, long from, long to) {
        return state.blind(scope, from, to);
    }

    @Override
    public List<Fact> instead(Scope scope, long from, long to) {
        List<Fact> facts = new ArrayList<>(state.instead(scope, from, to));
        facts.add(Gaps.closing(scope.run().primary(), from, to, describe(scope)));
        return facts;
    }

    @Override
    public Text describe(Scope scope) {
        Text words = state.describe(scope);
        boolean changesTo = words.pieces()
                .filter(Text.Message.class::isInstance)
                .map(piece -> ((Text.Message) piece).key())
                .allMatch(Set.of("mode", "level", "or")::contains);
        return changesTo ? Words.of("becomes", words) : words;
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return state.seenAt();
    }
}
