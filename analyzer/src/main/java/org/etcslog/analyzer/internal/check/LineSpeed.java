package org.etcslog.analyzer.internal.check;

import java.util.List;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.run.SpeedProfile;
import org.etcslog.analyzer.internal.words.Words;

/**
 * The permitted speed is the one that the line allows this train: that of the static profile, the train's own limit and
 * any TSR in force. Below that it may lie only on a braking curve towards a lower target.
 */
public record LineSpeed() implements Condition {
    /** Above this, a permitted speed is no ceiling of SR, OS or SH. */
    private static final double MODE_CEILINGS = 40;

    private static final double SPEED_STEP = 5;
    private static final long STEP = 500;

    @Override
    public Truth test(Scope scope, long time) {
        Run run = scope.run();
        Sample<Double> sample = run.supervision().permitted().at(time);
        if (sample == null) {
            return Truth.UNKNOWN;
        }
        double permitted = sample.value();
        boolean assumed = sample.origin() == Signal.Origin.ASSUMED;
        Double target = run.supervision().target().value(time);
        boolean braking = target != null && target < permitted;
        SpeedProfile.Bounds bounds = run.speedProfile().bounds(time);
        if (bounds == null) {
            return permitted > MODE_CEILINGS || braking
                    ? Truth.LIKELY
                    : Double.isNaN(permitted) || permitted == 0 ? Truth.of(false, assumed) : Truth.UNKNOWN;
        }
        if (permitted <= bounds.highest() && (braking || permitted > bounds.lowest() - SPEED_STEP)) {
            return Truth.of(true, assumed);
        }
        // Without the train data, the train's own limit may be what holds the speed down.
        boolean ownLimit = run.onboard().maximumSpeed().value(time) == null
                && permitted > MODE_CEILINGS
                && permitted < bounds.highest();
        return ownLimit ? Truth.UNKNOWN : Truth.of(false, assumed);
    }

    @Override
    public long nextChange(Scope scope, long time) {
        return time > scope.run().end()
                ? Signal.NEVER
                : Math.min(time + STEP, scope.run().supervision().permitted().nextChange(time));
    }

    @Override
    public List<Fact> facts(Scope scope, long time) {
        Sample<Double> permitted = scope.run().supervision().permitted().at(time);
        SpeedProfile.Bounds bounds = scope.run().speedProfile().bounds(time);
        if (permitted == null) {
            return List.of();
        }
        Text name = Words.of("quantity.permitted");
        Fact shown = new Fact(
                permitted.value().isNaN()
                        ? Words.of("not-shown", name)
                        : Words.of("is", name, Dimension.SPEED.show(permitted.value())),
                permitted.row(),
                bounds == null || permitted.origin() != Signal.Origin.RECORDED);
        if (bounds == null) {
            return List.of(shown);
        }
        Text allowed = Words.join(
                " … ", List.of(Dimension.SPEED.show(bounds.lowest()), Dimension.SPEED.show(bounds.highest())));
        return List.of(shown, new Fact(Words.of("line-allows", allowed), bounds.row(), false));
    }

    @Override
    public BlindSpot lacks(Scope scope, long time) {
        if (scope.run().supervision().permitted().at(time) == null) {
            return scope.run().recorder().isEmpty()
                    ? BlindSpot.noSource("lacks.recorder")
                    : BlindSpot.noSource("lacks.display", Words.of("quantity.permitted"));
        }
        return scope.run().speedProfile().bounds(time) == null
                ? BlindSpot.untold("SSP")
                : BlindSpot.noSource("lacks.train-data");
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of("line-speed");
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return Checkpoint.Interface.DMI;
    }
}
