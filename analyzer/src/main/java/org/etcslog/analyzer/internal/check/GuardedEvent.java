package org.etcslog.analyzer.internal.check;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;

/** An event that occurs while a state holds: just before it, or with it. */
public record GuardedEvent(Pattern event, Condition guard) implements DerivedPattern {

    @Override
    public @Nullable Match first(Scope scope, long from, long to) {
        for (Match match = event.first(scope, from, to); match != null; match = event.next(scope, match, to)) {
            long time = guard.test(scope, match.time() - 1).holds() ? match.time() - 1 : match.time();
            if (guard.test(scope, time).holds()) {
                Supplier<List<Fact>> own = match.facts();
                return new Match(match.time(), match.row(), () -> Lists.concat(own.get(), guard.facts(scope, time)));
            }
        }
        return null;
    }

    @Override
    public @Nullable BlindSpot blind(Scope scope, long from, long to) {
        BlindSpot unguarded = event.all(scope, from, to)
                .map(match -> guard.blind(scope, match.time(), match.time()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        // Where the state certainly does not hold, it does not matter that the event could be hidden.
        long possible = guard.find(scope, from - 1, to, truth -> truth != Truth.FALSE);
        return BlindSpot.sooner(unguarded, possible > to ? null : event.blind(scope, Math.max(from, possible), to));
    }

    @Override
    public List<Fact> instead(Scope scope, long from, long to) {
        Match match = event.first(scope, from, to);
        return match == null
                ? event.instead(scope, from, to)
                : Lists.concat(guard.facts(scope, match.time()), match.facts().get());
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of("while", event.describe(scope), guard.describe(scope));
    }
}
