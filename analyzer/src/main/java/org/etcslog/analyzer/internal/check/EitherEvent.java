package org.etcslog.analyzer.internal.check;

import java.util.List;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/** Whichever of several patterns is met first. */
public record EitherEvent(List<Pattern> patterns) implements Pattern {

    @Override
    public @Nullable Match first(Scope scope, long from, long to) {
        Match earliest = null;
        for (Pattern pattern : patterns) {
            Match match = pattern.first(scope, from, earliest == null ? to : earliest.time() - 1);
            earliest = match != null ? match : earliest;
        }
        return earliest;
    }

    @Override
    public boolean isRecordable(Scope scope) {
        return patterns.stream().anyMatch(pattern -> pattern.isRecordable(scope));
    }

    @Override
    public @Nullable BlindSpot blind(Scope scope, long from, long to) {
        BlindSpot first = null;
        for (Pattern pattern : recordable(scope)) {
            first = BlindSpot.sooner(first, pattern.blind(scope, from, to));
        }
        return first;
    }

    @Override
    public List<Fact> instead(Scope scope, long from, long to) {
        return recordable(scope).stream()
                .filter(pattern -> pattern.blind(scope, from, to) == null)
                .flatMap(pattern -> pattern.instead(scope, from, to).stream())
                .toList();
    }

    /** A log's event beside a recorder's is another view of the same thing, and leaves no doubt where it is not logged. */
    private List<Pattern> recordable(Scope scope) {
        List<Pattern> recordable = patterns.stream()
                .filter(pattern -> !pattern.seenAt().isTrackside() || pattern.isRecordable(scope))
                .toList();
        return recordable.isEmpty() ? patterns : recordable;
    }

    @Override
    public Text describe(Scope scope) {
        return Words.either(
                patterns.stream().map(pattern -> pattern.describe(scope)).toList());
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return patterns.get(0).seenAt();
    }
}
