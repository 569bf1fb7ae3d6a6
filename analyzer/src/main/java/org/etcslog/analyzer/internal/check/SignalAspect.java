package org.etcslog.analyzer.internal.check;

import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;

/** The RBC log's last word on a signal. Both the signal and its aspects are wordings of the event's detail. */
public record SignalAspect(List<Wording> signal, List<Wording> shows) implements Condition {
    @Override
    public Truth test(Scope scope, long time) {
        Match last = last(scope, time);
        return last == null || events().blind(scope, last.time(), time) != null
                ? Truth.UNKNOWN
                : Truth.of(Wording.anyMatches(shows, detail(scope, last)), false);
    }

    private Pattern events() {
        return new LabelledEvent(Kind.TRACKSIDE_EVENT, List.of("signal-aspect"), signal);
    }

    private @Nullable Match last(Scope scope, long time) {
        return events().last(scope, -Signal.NEVER, time);
    }

    private static String detail(Scope scope, Match event) {
        return Objects.requireNonNullElse(scope.run().timeline().text(event.row()), "");
    }

    @Override
    public long nextChange(Scope scope, long time) {
        Match next = events().first(scope, time + 1, Signal.NEVER);
        return next == null ? Signal.NEVER : next.time();
    }

    @Override
    public List<Fact> facts(Scope scope, long time) {
        Match last = last(scope, time);
        return last == null
                ? List.of()
                : List.of(new Fact(Words.of("aspect", Words.of("quoted", detail(scope, last))), last.row(), false));
    }

    @Override
    public BlindSpot lacks(Scope scope, long time) {
        return BlindSpot.noSource(scope.run().rbc().isEmpty() ? "lacks.rbc" : "lacks.rbc-event");
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of(
                "aspect", Words.either(shows.stream().map(Wording::describe).toList()));
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return Checkpoint.Interface.CMI_IL;
    }
}
