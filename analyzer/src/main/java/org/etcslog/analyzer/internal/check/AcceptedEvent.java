package org.etcslog.analyzer.internal.check;

import java.util.List;
import org.etcslog.analyzer.Text;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;

/** An event, unless it is a telegram that the on-board threw away: such a one has not reached it. */
public record AcceptedEvent(Pattern event) implements DerivedPattern {

    @Override
    public @Nullable Match first(Scope scope, long from, long to) {
        Match match = event.first(scope, from, to);
        while (match != null && IgnoredTelegrams.error(scope.run(), match.row()) != null) {
            match = event.next(scope, match, to);
        }
        return match;
    }

    @Override
    public @Nullable BlindSpot blind(Scope scope, long from, long to) {
        return event.blind(scope, from, to);
    }

    @Override
    public List<Fact> instead(Scope scope, long from, long to) {
        Match match = event.first(scope, from, to);
        Fact error = match == null ? null : IgnoredTelegrams.error(scope.run(), match.row());
        return match == null || error == null
                ? event.instead(scope, from, to)
                : Lists.concat(List.of(error), match.facts().get());
    }

    @Override
    public Text describe(Scope scope) {
        return event.describe(scope);
    }
}
