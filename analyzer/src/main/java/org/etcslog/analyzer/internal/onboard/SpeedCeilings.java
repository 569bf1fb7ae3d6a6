package org.etcslog.analyzer.internal.onboard;

import java.util.List;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.jspecify.annotations.Nullable;

/** The lowest restriction that certainly holds at the train, whatever the doubt in its place and in the recording. */
final class SpeedCeilings {
    private SpeedCeilings() {}

    /** Unknown where none is certain. */
    static Signal<Restriction> of(Run run) {
        return run.once("speed-ceiling", () -> {
            Signal.Builder<Restriction> signal =
                    new Signal.Builder<>(run.primary().coverage());
            RestrictionsInForce inForce = new RestrictionsInForce(run);
            PlaceSweep sweep = new PlaceSweep(run.odometer());
            Signal<TrainData> train = TrainData.of(run);

            for (long time = run.start(), end = run.end(); time <= end; time = sweep.next(inForce.until())) {
                inForce.moveTo(time);
                sweep.moveTo(time);
                TrainData data = train.value(time);
                double length = data == null || Double.isNaN(data.length()) ? 0 : data.length();
                double slack = OnboardModel.placeDoubt(run, time);
                Restriction ceiling = ofProfile(inForce.sections(), sweep, slack);
                ceiling = lowest(ceiling, inForce.sections(), sweep, slack, length, run, time);
                ceiling = lowest(ceiling, inForce.others(), sweep, slack, length, run, time);
                if (ceiling == null) {
                    signal.unknown(time);
                } else {
                    signal.set(time, ceiling, ceiling.row(), Origin.INFERRED);
                }
            }
            return signal.build();
        });
    }

    /** The static profile leaves no stretch out, so near a change of speed the higher of the two still holds. */
    private static @Nullable Restriction ofProfile(List<Restriction> sections, PlaceSweep sweep, double slack) {
        Restriction fastest = null;
        for (int i = 0; i < sections.size(); i++) {
            Restriction one = sections.get(i);
            if (sweep.isWithin(one.start() - slack, one.end() + slack)
                    && (fastest == null || one.highest() > fastest.highest())) {
                fastest = one;
            }
        }
        return fastest != null
                        && fastest.certain()
                        && sweep.isWithin(
                                sections.get(0).start() + slack,
                                sections.get(sections.size() - 1).end())
                ? fastest
                : null;
    }

    private static @Nullable Restriction lowest(
            @Nullable Restriction found,
            List<Restriction> restrictions,
            PlaceSweep sweep,
            double slack,
            double length,
            Run run,
            long time) {
        Restriction lowest = found;
        for (int i = 0; i < restrictions.size(); i++) {
            Restriction one = restrictions.get(i);
            if (one.highest() < (lowest == null ? Double.POSITIVE_INFINITY : lowest.highest())
                    && sweep.isWithin(one.start() + slack, one.end() + (one.untilRearPassed() ? length : 0) - slack)
                    && one.isCertainAt(run, time)) {
                lowest = one;
            }
        }
        return lowest;
    }
}
