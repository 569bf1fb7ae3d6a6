package org.etcslog.analyzer.internal.check;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.jspecify.annotations.Nullable;

/** An event that is worked out from several records. */
public interface Probe extends Pattern {
    /** Those that may lie in the window, in any order. */
    Stream<Match> matches(Scope scope, long from, long to);

    @Override
    default @Nullable Match first(Scope scope, long from, long to) {
        return matches(scope, from, to)
                .filter(match -> match.time() >= from && match.time() <= to)
                .min(Comparator.comparingLong(Match::time))
                .orElse(null);
    }

    @Override
    default Checkpoint.Interface seenAt() {
        return Checkpoint.Interface.EVC;
    }

    @Override
    default boolean isRecordable(Scope scope) {
        return !scope.run().recorder().isEmpty();
    }

    @Override
    default @Nullable BlindSpot blind(Scope scope, long from, long to) {
        return Gaps.in(scope.run().recorder(), from, to);
    }

    @Override
    default List<Fact> instead(Scope scope, long from, long to) {
        return List.of();
    }

    static Match match(long time, Fact... facts) {
        return new Match(time, facts[0].row(), () -> List.of(facts));
    }
}
