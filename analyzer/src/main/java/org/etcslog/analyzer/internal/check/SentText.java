package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.display.Display;
import org.etcslog.analyzer.internal.display.SentTexts;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Folding;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;

/** The DMI shows a text that the track has sent with a step or since, whatever its words. */
public record SentText(String step) implements Condition {
    /** A text may travel in a message of its own, just ahead of the one that places the step. */
    private static final long AHEAD = 10_000;

    @Override
    public Truth test(Scope scope, long time) {
        Sample<List<String>> shown = new Display(scope.run()).texts().at(time);
        Scope.Anchor anchor = scope.anchor(step);
        if (shown == null || anchor == null) {
            return Truth.UNKNOWN;
        }
        boolean found = match(scope, time) != null;
        boolean hidden = !found && lostIn(scope, anchor, time) != null;
        return hidden ? Truth.UNKNOWN : Truth.of(found, shown.origin() == Signal.Origin.ASSUMED);
    }

    private static @Nullable BlindSpot lostIn(Scope scope, Scope.Anchor anchor, long time) {
        Run run = scope.run();
        return Gaps.in(run.primary(), Math.max(run.start(), anchor.time() - AHEAD), time);
    }

    private List<SentTexts.Sent> sent(Scope scope, long time) {
        Scope.Anchor anchor = scope.anchor(step);
        if (anchor == null) {
            return List.of();
        }
        SentTexts texts = new SentTexts(scope.run());
        // Where the step brings the operator's own text, no other can stand for it.
        List<SentTexts.Sent> quoted = texts.between(anchor.time(), Math.min(time, anchor.time() + AHEAD)).stream()
                .filter(SentTexts.Sent::quoted)
                .toList();
        return quoted.isEmpty() ? texts.between(anchor.time() - AHEAD, time) : quoted;
    }

    private SentTexts.@Nullable Sent match(Scope scope, long time) {
        List<String> shown =
                Objects.requireNonNullElse(new Display(scope.run()).texts().value(time), List.<String>of());
        return Lists.first(
                sent(scope, time),
                text -> shown.stream().map(Folding::fold).anyMatch(Folding.fold(text.words())::equals));
    }

    @Override
    public long nextChange(Scope scope, long time) {
        return new Display(scope.run()).texts().nextChange(time);
    }

    @Override
    public List<Fact> facts(Scope scope, long time) {
        List<Fact> facts = new ArrayList<>(States.text(List.of(), true).facts(scope, time));
        SentTexts.Sent match = match(scope, time);
        for (SentTexts.Sent text : match != null ? List.of(match) : sent(scope, time)) {
            facts.add(new Fact(Words.of("sent-text.was", Words.of("quoted", text.words())), text.row(), false));
        }
        return facts;
    }

    @Override
    public BlindSpot lacks(Scope scope, long time) {
        Scope.Anchor anchor = scope.anchor(step);
        if (anchor == null) {
            return BlindSpot.of(Checkpoint.Doubt.UNPLACED_STEP, "lacks.step", step);
        }
        return Objects.requireNonNullElse(
                lostIn(scope, anchor, time), BlindSpot.noSource("lacks.display", describe(scope)));
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of("sent-text", step);
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return Checkpoint.Interface.DMI;
    }
}
