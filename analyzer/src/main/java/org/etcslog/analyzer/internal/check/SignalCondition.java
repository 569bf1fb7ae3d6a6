package org.etcslog.analyzer.internal.check;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;

/**
 * A test of one signal's value.
 *
 * @param actual words for a value
 * @param unknown why the signal can be unknown
 */
record SignalCondition<T>(
        Function<Run, Signal<T>> signal,
        Predicate<T> wanted,
        Text expected,
        Function<T, Text> actual,
        BlindSpot unknown,
        Checkpoint.Interface seenAt,
        boolean isSteady)
        implements Condition {
    private static final long RECENT = 10_000;

    @Override
    public Truth test(Scope scope, long time) {
        Sample<T> sample = signal.apply(scope.run()).at(time);
        return sample == null
                ? Truth.UNKNOWN
                : Truth.of(wanted.test(sample.value()), sample.origin() == Origin.ASSUMED);
    }

    @Override
    public long nextChange(Scope scope, long time) {
        return signal.apply(scope.run()).nextChange(time);
    }

    @Override
    public List<Fact> facts(Scope scope, long time) {
        Run run = scope.run();
        Sample<T> sample = signal.apply(run).at(time);
        if (sample == null) {
            return List.of();
        }
        boolean fromHeader = isSteady
                && run.timeline().kind(sample.row()) != Kind.DMI_SYMBOLS
                && run.sourceOf(sample.row()).type() == Source.Type.RECORDER;
        return List.of(new Fact(
                actual.apply(sample.value()),
                fromHeader ? witness(run, sample, time) : sample.row(),
                sample.origin() != Origin.RECORDED));
    }

    /** Every record repeats its header, so a value that began long ago is cited from the record at hand. */
    static int witness(Run run, Sample<?> sample, long time) {
        return time - sample.time() <= RECENT || run.recorder().isEmpty() ? sample.row() : run.rowAt(time);
    }

    @Override
    public BlindSpot lacks(Scope scope, long time) {
        return scope.run().recorder().isEmpty() && seenAt != Checkpoint.Interface.RBC
                ? BlindSpot.noSource("lacks.recorder")
                : unknown;
    }

    @Override
    public Text describe(Scope scope) {
        return expected;
    }
}
