package org.etcslog.analyzer.internal.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.display.Supervision;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.Restriction;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.words.Words;

/** A permitted speed above the most that the stored restrictions can allow. */
record SpeedAboveLimit(Run run) {
    /** The DMI follows a new restriction within 1.5 s (SUBSET-041 5.2.1), and its record a little later. */
    private static final long REACTION = 2_000;

    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        Signal<Double> permitted = new Supervision(run).permitted();
        if (!permitted.isEverKnown()) {
            return notices;
        }
        Signal<Restriction> limits = new OnboardModel(run).speedCeiling();
        long since = Signal.NEVER;
        long reported = Signal.NEVER;
        for (long time = run.start(), next; time < run.end(); time = next) {
            Sample<Double> shown = permitted.at(time);
            Restriction ceiling = limits.value(time);
            next = Math.min(
                    run.end(),
                    ceiling == null
                            ? limits.nextChange(time)
                            : Math.min(permitted.nextChange(time), limits.nextChange(time)));
            if (shown == null
                    || ceiling == null
                    || shown.origin() != Origin.RECORDED
                    || !(shown.value() > ceiling.highest())) {
                since = Signal.NEVER;
                continue;
            }
            since = Math.min(since, time);
            if (next - since > REACTION + run.coarseness() && since != reported) {
                notices.add(notice(since, shown, ceiling));
                reported = since;
            }
        }
        return notices;
    }

    private static Notice notice(long time, Sample<Double> shown, Restriction ceiling) {
        Supplier<Text> permitted = () -> Dimension.SPEED.show(shown.value());
        Supplier<Text> limit = () -> Dimension.SPEED.show(ceiling.highest());
        return new Notice(
                "speed-above-limit",
                time,
                "SUBSET-026 3.13.7",
                () -> Words.of(
                        "above-limit",
                        Words.clock(time),
                        permitted.get(),
                        limit.get(),
                        ceiling.category().words()),
                () -> List.of(
                        new Fact(Words.of("is", Words.of("quantity.permitted"), permitted.get()), shown.row(), false),
                        new Fact(Words.of("is", ceiling.category().words(), limit.get()), ceiling.row(), false)));
    }
}
