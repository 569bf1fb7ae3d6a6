package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.onboard.Authorities;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/** An MA takes effect on board. One that only repeats the last is not new. */
public record NewMa(Change change) implements Pattern {
    /** Where it ends, against the MA that it replaces. */
    public enum Change {
        ANY,
        LONGER,
        SHORTER;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public @Nullable Match first(Scope scope, long from, long to) {
        Sample<Authorities.Given> found = find(scope, from, to, this::fits);
        return found == null ? null : new Match(found.time(), found.row(), () -> List.of(fact(found)));
    }

    private boolean fits(Authorities.Given ma) {
        return switch (change) {
            case ANY -> true;
            case LONGER -> ma.ma().end() > ma.previousEnd();
            case SHORTER -> ma.ma().end() < ma.previousEnd();
        };
    }

    private static @Nullable Sample<Authorities.Given> find(
            Scope scope, long from, long to, Predicate<Authorities.Given> wanted) {
        Signal<Authorities.Given> mas =
                new OnboardModel(scope.run()).authorities().last();
        for (long time = mas.nextChange(from - 1); time <= to && time < Signal.NEVER; time = mas.nextChange(time)) {
            Sample<Authorities.Given> sample = mas.at(time);
            if (sample != null && !sample.value().repeated() && wanted.test(sample.value())) {
                return sample;
            }
        }
        return null;
    }

    private static Fact fact(Sample<Authorities.Given> ma) {
        double gain = ma.value().ma().end() - ma.value().previousEnd();
        return new Fact(
                Double.isNaN(gain) || gain == 0
                        ? Words.of("new-ma.any")
                        : Words.of(gain > 0 ? "ma-gains" : "ma-loses", Dimension.LENGTH.show(Math.abs(gain))),
                ma.row(),
                false);
    }

    @Override
    public boolean isRecordable(Scope scope) {
        return true;
    }

    @Override
    public @Nullable BlindSpot blind(Scope scope, long from, long to) {
        BlindSpot gap = Gaps.in(scope.run().primary(), from, to);
        Predicate<Authorities.Given> uncompared = ma -> Double.isNaN(ma.ma().end() - ma.previousEnd());
        Sample<Authorities.Given> first = find(scope, from, to, uncompared);
        // The MA that opens a session replaces none.
        boolean incomparable = first != null
                && (!scope.run().radio().opensSession(first.time())
                        || find(scope, first.time() + 1, to, uncompared) != null);
        return first == null || !incomparable || change == Change.ANY
                ? gap
                : BlindSpot.sooner(
                        gap,
                        BlindSpot.untold(Words.of("quantity.previous-ma-end")).over(first.time(), first.time()));
    }

    @Override
    public List<Fact> instead(Scope scope, long from, long to) {
        List<Fact> facts = new ArrayList<>(IgnoredTelegrams.first(scope.run(), from, to, 12, 15));
        Sample<Authorities.Given> other = find(scope, from, to, ma -> true);
        if (other != null) {
            facts.add(fact(other));
        }
        facts.add(Gaps.closing(scope.run().primary(), from, to, describe(scope)));
        return facts;
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of("new-ma." + change.key());
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return Checkpoint.Interface.EVC;
    }
}
