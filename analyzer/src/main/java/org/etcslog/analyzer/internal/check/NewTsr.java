package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.Restriction;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * The train is given a TSR that it does not hold already. An RBC repeats those ahead with each MA.
 *
 * @param identity its NID_TSR; any will do where that is null or has no value
 */
public record NewTsr(@Nullable Expression identity) implements Pattern {
    @Override
    public @Nullable Match first(Scope scope, long from, long to) {
        Signal<List<Restriction>> tsrs =
                new OnboardModel(scope.run()).restrictions().tsrs();
        Amount id = identity == null ? null : identity.at(scope, from);
        for (long time = tsrs.nextChange(from - 1); time <= to && time < Signal.NEVER; time = tsrs.nextChange(time)) {
            List<Restriction> before = Objects.requireNonNullElse(tsrs.value(time - 1), List.of());
            for (Restriction tsr : Objects.requireNonNullElse(tsrs.value(time), List.<Restriction>of())) {
                if (tsr.time() == time
                        && (id == null || tsr.id() == id.value())
                        && before.stream().noneMatch(tsr::isSameAs)) {
                    return new Match(
                            time, tsr.row(), () -> List.of(new Fact(Words.of("new-tsr", tsr.id()), tsr.row(), false)));
                }
            }
        }
        return null;
    }

    @Override
    public boolean isRecordable(Scope scope) {
        return true;
    }

    @Override
    public @Nullable BlindSpot blind(Scope scope, long from, long to) {
        return Gaps.in(scope.run().primary(), from, to);
    }

    @Override
    public List<Fact> instead(Scope scope, long from, long to) {
        List<Fact> facts = new ArrayList<>(IgnoredTelegrams.first(scope.run(), from, to, 65));
        Match other = identity == null ? null : new NewTsr(null).first(scope, from, to);
        if (other != null) {
            facts.addAll(other.facts().get());
        }
        facts.add(Gaps.closing(scope.run().primary(), from, to, describe(scope)));
        return facts;
    }

    @Override
    public Text describe(Scope scope) {
        return identity == null || identity.at(scope, scope.run().start()) == null
                ? Words.of("new-tsr.any")
                : Words.of("new-tsr", identity.describe(scope));
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return Checkpoint.Interface.EVC;
    }
}
