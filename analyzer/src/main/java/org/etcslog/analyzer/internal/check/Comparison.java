package org.etcslog.analyzer.internal.check;

import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Timeline;

/** A quantity against a limit. */
public record Comparison(Quantity quantity, Relation relation, Expression limit) implements Condition {
    private static final double ROUNDING = 1e-6;

    /** Longer signs come first, so that a parser can take the first that fits. */
    public enum Relation {
        AT_MOST("<=", "≤"),
        AT_LEAST(">=", "≥"),
        BELOW("<", "<"),
        ABOVE(">", ">"),
        EQUAL("=", "=");

        private final String sign;
        private final String printed;

        Relation(String sign, String printed) {
            this.sign = sign;
            this.printed = printed;
        }

        public String sign() {
            return sign;
        }

        String printed() {
            return printed;
        }

        boolean holds(double value, double limit) {
            int order = value == limit || Math.abs(value - limit) < ROUNDING ? 0 : Double.compare(value, limit);
            return !Double.isNaN(value)
                    && switch (this) {
                        case AT_MOST -> order <= 0;
                        case AT_LEAST -> order >= 0;
                        case BELOW -> order < 0;
                        case ABOVE -> order > 0;
                        case EQUAL -> order == 0;
                    };
        }
    }

    @Override
    public Truth test(Scope scope, long time) {
        Amount value = quantity.reading().at(scope.run(), time);
        Amount bound = value == null ? null : limit.at(scope, time);
        if (value == null || bound == null) {
            Amount absent = value == null ? null : limit.absent(scope, time);
            return absent == null ? Truth.UNKNOWN : Truth.of(false, absent.origin() == Origin.ASSUMED);
        }
        return Truth.of(
                relation.holds(value.value(), bound.value()),
                value.origin() == Origin.ASSUMED || bound.origin() == Origin.ASSUMED);
    }

    @Override
    public long nextChange(Scope scope, long time) {
        Amount seconds = quantity.dimension() == Dimension.TIME ? limit.at(scope, time) : null;
        if (seconds != null) {
            return Math.min(
                    quantity.change().against(scope.run(), time, seconds.value()), limit.nextChange(scope, time, 0));
        }
        if (quantity.dimension() != Dimension.PLACE) {
            return Math.min(quantity.change().after(scope.run(), time), limit.nextChange(scope, time, 0));
        }
        // A position changes all the time, but nothing comes of that while its limit is unknown or far off.
        Amount bound = limit.at(scope, time);
        if (bound == null || Double.isInfinite(bound.value())) {
            return limit.nextChange(scope, time, Double.POSITIVE_INFINITY);
        }
        Amount value = quantity.reading().at(scope.run(), time);
        double slack = value == null || Double.isNaN(value.value())
                ? 0
                : (Math.abs(value.value() - bound.value()) - value.resolution() - bound.resolution()) / 2;
        return Math.min(quantity.change().beyond(scope.run(), time, slack), limit.nextChange(scope, time, slack));
    }

    @Override
    public List<Fact> facts(Scope scope, long time) {
        Amount value = quantity.reading().at(scope.run(), time);
        Amount bound = limit.at(scope, time);
        if (value == null || bound == null) {
            Amount absent = limit.absent(scope, time);
            return absent == null
                    ? List.of()
                    : List.of(new Fact(Words.of("there-is-none", limit.head().describe(scope)), absent.row(), false));
        }
        double resolution = Math.max(value.resolution(), bound.resolution());
        Text caveat = resolution > 0 && Math.abs(value.value() - bound.value()) < resolution
                ? Words.of("near-limit", quantity.dimension().show(resolution))
                : null;
        Fact measured = new Fact(
                measurement(scope, time, value),
                value.row(),
                value.origin() != Origin.RECORDED || bound.origin() != Origin.RECORDED,
                caveat);
        if (bound.row() == Timeline.ABSENT || bound.row() == value.row()) {
            return List.of(measured);
        }
        return List.of(measured, new Fact(Words.of("gives", limit.head().describe(scope)), bound.row(), false));
    }

    private Text measurement(Scope scope, long time, Amount value) {
        if (Double.isNaN(value.value())) {
            return Words.of(
                    quantity.seenAt() == Checkpoint.Interface.DMI ? "not-shown" : "there-is-none", quantity.describe());
        }
        if (quantity.dimension() != Dimension.PLACE) {
            return Words.of("is", quantity.describe(), quantity.dimension().show(value.value()));
        }
        double beyond = value.value()
                - Objects.requireNonNull(limit.head().at(scope, time)).value();
        if (Double.isInfinite(beyond)) {
            return Words.of("not", limit.head().describe(scope));
        }
        return Words.of(
                beyond < 0 ? "lies-before" : "lies-beyond",
                Words.asSubject(quantity.describe()),
                Dimension.LENGTH.show(Math.abs(beyond)),
                Words.asObject(limit.head().describe(scope)));
    }

    @Override
    public BlindSpot lacks(Scope scope, long time) {
        if (scope.run().recorder().isEmpty() && quantity.seenAt() == Checkpoint.Interface.DMI) {
            return BlindSpot.noSource("lacks.recorder");
        }
        Amount bound = limit.at(scope, time);
        return quantity.reading().at(scope.run(), time) == null || (bound != null && bound.origin() != Origin.ASSUMED)
                ? quantity.whyUnknown()
                : limit.lacks(scope, time);
    }

    @Override
    public Text describe(Scope scope) {
        return Words.fill(Text.of("{0} " + relation.printed() + " {1}"), quantity.describe(), limit.describe(scope));
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return quantity.seenAt();
    }
}
