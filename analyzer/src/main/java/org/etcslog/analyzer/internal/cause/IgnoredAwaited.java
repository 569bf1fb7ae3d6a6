package org.etcslog.analyzer.internal.cause;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Probe;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.TelegramEvent;
import org.etcslog.analyzer.internal.onboard.Ruling;
import org.etcslog.analyzer.internal.words.Words;

/**
 * A telegram that the checkpoint depends on, and that the on-board had to ignore for what the track made of it. One that
 * only came in the wrong mode is left out, since the mode may be the fault.
 */
record IgnoredAwaited(List<TelegramEvent> awaited) implements Probe {
    private static final Set<Ruling.Ground> BY_MODE = EnumSet.of(Ruling.Ground.MODE, Ruling.Ground.INFILL_MODE);

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        return awaited.stream()
                .flatMap(event -> event.ignored(scope, from, to, ruling -> !BY_MODE.contains(ruling.ground())));
    }

    @Override
    public Text describe(Scope scope) {
        return Words.either(awaited.stream().map(event -> event.describe(scope)).toList());
    }
}
