package org.etcslog.analyzer.internal.check;

import java.util.List;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.display.Supervision;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.Restriction;
import org.etcslog.analyzer.internal.onboard.SpeedLimit;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Mode;

/**
 * The permitted speed is the most restrictive one that the stored data give this train. Below that it may lie only on a
 * braking curve towards a lower target.
 */
public record LineSpeed() implements Condition {
    /** Above this, a permitted speed is no ceiling of SR, OS or SH. */
    private static final double MODE_CEILINGS = 40;

    private static final double SPEED_STEP = 5;

    @Override
    public Truth test(Scope scope, long time) {
        Run run = scope.run();
        Sample<Double> sample = new Supervision(run).permitted().at(time);
        if (sample == null) {
            return Truth.UNKNOWN;
        }
        double permitted = sample.value();
        boolean assumed = sample.origin() == Origin.ASSUMED;
        Double target = new Supervision(run).target().value(time);
        boolean braking = target != null && target < permitted;
        OnboardModel model = new OnboardModel(run);
        Restriction ceiling = model.speedCeiling().value(time);
        SpeedLimit limit = model.speedLimit().value(time);
        Mode mode = run.onboard().mode().value(time);
        if (Double.isNaN(permitted)
                || (mode != null && mode != Mode.FS && mode != Mode.AD && mode != Mode.LS && permitted <= MODE_CEILINGS)
                || (ceiling != null && permitted > ceiling.highest())) {
            return Truth.of(false, assumed);
        }
        if (ceiling == null || limit == null || limit.lowest() == 0) {
            return permitted > MODE_CEILINGS || braking
                    ? Truth.LIKELY
                    : permitted == 0 ? Truth.of(false, assumed) : Truth.UNKNOWN;
        }
        if (braking || permitted > limit.lowest() - SPEED_STEP) {
            return Truth.of(true, assumed);
        }
        // Without the train data, the train's own limit may be what holds the speed down.
        return model.trainData().at(time) == null && permitted > MODE_CEILINGS
                ? Truth.UNKNOWN
                : Truth.of(false, assumed);
    }

    @Override
    public long nextChange(Scope scope, long time) {
        OnboardModel model = new OnboardModel(scope.run());
        Supervision shown = new Supervision(scope.run());
        return Math.min(
                Math.min(
                        model.speedLimit().nextChange(time),
                        model.speedCeiling().nextChange(time)),
                Math.min(shown.permitted().nextChange(time), shown.target().nextChange(time)));
    }

    @Override
    public List<Fact> facts(Scope scope, long time) {
        Sample<Double> permitted = new Supervision(scope.run()).permitted().at(time);
        OnboardModel model = new OnboardModel(scope.run());
        Restriction ceiling = model.speedCeiling().value(time);
        SpeedLimit limit = model.speedLimit().value(time);
        if (permitted == null) {
            return List.of();
        }
        Text name = Words.of("quantity.permitted");
        Fact shown = new Fact(
                permitted.value().isNaN()
                        ? Words.of("not-shown", name)
                        : Words.of("is", name, Dimension.SPEED.show(permitted.value())),
                permitted.row(),
                ceiling == null || permitted.origin() != Origin.RECORDED);
        if (ceiling == null || limit == null) {
            return List.of(shown);
        }
        Text allowed = Words.join(
                " … ",
                List.of(
                        Dimension.SPEED.show(limit.lowest() > 0 ? limit.lowest() : ceiling.highest()),
                        Dimension.SPEED.show(ceiling.highest())));
        return List.of(shown, new Fact(Words.of("line-allows", allowed), ceiling.row(), false));
    }

    @Override
    public BlindSpot lacks(Scope scope, long time) {
        if (new Supervision(scope.run()).permitted().at(time) == null) {
            return scope.run().recorder().isEmpty()
                    ? BlindSpot.noSource("lacks.recorder")
                    : BlindSpot.noSource("lacks.display", Words.of("quantity.permitted"));
        }
        return new OnboardModel(scope.run()).restrictions().staticProfile().at(time) == null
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
