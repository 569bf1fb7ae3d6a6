package org.etcslog.analyzer.internal.check;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something to look for in a run: a {@link Condition} that holds, or an event. It certainly holds at its matches,
 * possibly in its blind spots, and nowhere else. Windows include both their ends, and may reach beyond the recording.
 */
public interface Pattern {
    Text describe(Scope scope);

    /** Where the document has the tester look for it. */
    Checkpoint.Interface seenAt();

    @Nullable
    Match first(Scope scope, long from, long to);

    /** The next match that is not the same one going on. */
    default @Nullable Match next(Scope scope, Match previous, long to) {
        return first(scope, previous.time() + 1, to);
    }

    default Stream<Match> all(Scope scope, long from, long to) {
        return Stream.iterate(first(scope, from, to), Objects::nonNull, match -> next(scope, match, to));
    }

    default @Nullable Match last(Scope scope, long from, long to) {
        return all(scope, from, to).reduce((earlier, later) -> later).orElse(null);
    }

    /** Whether any of the run's files could record it at all. */
    boolean isRecordable(Scope scope);

    /** The first stretch that reaches into the window and may hide a match; null if the lack of one is proof. */
    @Nullable
    BlindSpot blind(Scope scope, long from, long to);

    /** What the run holds in a window that has no match. */
    List<Fact> instead(Scope scope, long from, long to);
}
