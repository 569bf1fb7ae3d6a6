package org.etcslog.analyzer.internal.check;

import java.util.List;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.Restriction;
import org.etcslog.analyzer.internal.onboard.TrackRestrictions;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;

/** The train holds the TSR with this NID_TSR, or with {@code wanted} false does not. */
public record HeldTsr(Expression identity, boolean wanted) implements Condition {
    @Override
    public Truth test(Scope scope, long time) {
        Sample<List<Restriction>> held = tsrs(scope).at(time);
        Amount id = identity.at(scope, time);
        if (held == null || id == null) {
            return Truth.UNKNOWN;
        }
        Restriction tsr = find(held, id);
        TrackRestrictions restrictions = new OnboardModel(scope.run()).restrictions();
        return Truth.of(
                (tsr != null) == wanted,
                tsr == null ? !restrictions.knowsOf((int) id.value(), time) : !tsr.isCertainAt(scope.run(), time));
    }

    private static Signal<List<Restriction>> tsrs(Scope scope) {
        return new OnboardModel(scope.run()).restrictions().tsrs();
    }

    private static @Nullable Restriction find(Sample<List<Restriction>> held, Amount id) {
        return Lists.first(held.value(), tsr -> tsr.id() == id.value());
    }

    @Override
    public long nextChange(Scope scope, long time) {
        TrackRestrictions restrictions = new OnboardModel(scope.run()).restrictions();
        return Math.min(tsrs(scope).nextChange(time), restrictions.nextNews(time));
    }

    @Override
    public List<Fact> facts(Scope scope, long time) {
        Sample<List<Restriction>> held = tsrs(scope).at(time);
        Amount id = identity.at(scope, time);
        if (held == null || id == null) {
            return List.of();
        }
        Restriction tsr = find(held, id);
        return List.of(new Fact(words(scope, tsr != null), tsr == null ? held.row() : tsr.row(), tsr == null));
    }

    @Override
    public BlindSpot lacks(Scope scope, long time) {
        return identity.at(scope, time) == null ? identity.lacks(scope, time) : BlindSpot.untold(words(scope, true));
    }

    @Override
    public Text describe(Scope scope) {
        return words(scope, wanted);
    }

    private Text words(Scope scope, boolean held) {
        return Words.of(held ? "holds-tsr" : "holds-tsr.not", identity.describe(scope));
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return Checkpoint.Interface.EVC;
    }
}
