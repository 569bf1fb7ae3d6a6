package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.onboard.LevelOrder;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Level;
import org.jspecify.annotations.Nullable;

/** A level transition order for a place ahead, by balise or radio, from whose table the on-board selects one of these levels. */
public record Announcement(List<Level> levels) implements Pattern {

    @Override
    public @Nullable Match first(Scope scope, long from, long to) {
        Signal<LevelOrder> orders = new OnboardModel(scope.run()).transitions().lastOrder();
        for (long time = orders.nextChange(from - 1);
                time <= to && time < Signal.NEVER;
                time = orders.nextChange(time)) {
            Sample<LevelOrder> order = orders.at(time);
            if (order != null
                    && !order.value().immediate()
                    && levels.contains(order.value().level())) {
                return new Match(
                        time,
                        order.row(),
                        () -> List.of(new Fact(
                                words(List.of(order.value().level())),
                                order.row(),
                                !order.value().isCertain())));
            }
        }
        return null;
    }

    @Override
    public boolean isRecordable(Scope scope) {
        return !scope.run().recorder().isEmpty() || first(scope, -Signal.NEVER, Signal.NEVER) != null;
    }

    @Override
    public @Nullable BlindSpot blind(Scope scope, long from, long to) {
        return Gaps.in(scope.run().recorder(), from, to);
    }

    @Override
    public List<Fact> instead(Scope scope, long from, long to) {
        List<Fact> facts = new ArrayList<>(IgnoredTelegrams.first(scope.run(), from, to, 41));
        facts.add(Gaps.closing(scope.run().primary(), from, to, describe(scope)));
        return facts;
    }

    @Override
    public Text describe(Scope scope) {
        return words(levels);
    }

    private static Text words(List<Level> announced) {
        return Words.of(
                "announces",
                Words.either(announced.stream()
                        .map(level -> Words.of("level", States.name(level)))
                        .toList()));
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return Checkpoint.Interface.TRACK;
    }
}
