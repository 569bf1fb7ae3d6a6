package org.etcslog.analyzer.internal.check;

import java.util.List;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.jspecify.annotations.Nullable;

/** Something to look for in a run: a {@link Condition} that holds, or an event. Windows include both their ends. */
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

    default @Nullable Match last(Scope scope, long from, long to) {
        Match last = null;
        for (Match match = first(scope, from, to); match != null; match = next(scope, match, to)) {
            last = match;
        }
        return last;
    }

    /** Whether any of the run's files could record it at all. */
    boolean isRecordable(Scope scope);

    /** Why the lack of a match in the window proves nothing, and what would settle it; null if it does prove. */
    @Nullable
    Text blind(Scope scope, long from, long to);

    /** What the run holds in a window that has no match. */
    List<Fact> instead(Scope scope, long from, long to);
}
