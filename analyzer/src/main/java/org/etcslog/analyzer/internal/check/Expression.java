package org.etcslog.analyzer.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Parameter;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.onboard.Linking;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A sum such as {@code ma-end - 100 m}.
 *
 * @param source as the pack or the run sheet wrote it
 */
public record Expression(Dimension dimension, List<Term> terms, String source) {
    /** A group that is read this many metres from where it was announced is read on another pass. */
    private static final double OTHER_PASS = 500;

    /** One signed part of the sum. */
    public record Term(int sign, Operand operand) {}

    /** What a term stands for. */
    public sealed interface Operand {}

    /** A figure in the unit of its dimension. */
    public record Constant(Dimension dimension, double value) implements Operand {}

    /** A quantity, now or at the time of a step. */
    public record Named(Quantity quantity, @Nullable String step) implements Operand {}

    /** A quantity of the TSR with an identity, now or at the time of a step. */
    public record OfTsr(Named named, Expression identity) implements Operand {}

    /** A site parameter. */
    public record Site(String name) implements Operand {}

    /** The location of a balise group. */
    public record Group(int nidC, int nidBg) implements Operand {}

    public boolean isConstant() {
        return terms.stream().allMatch(term -> term.operand() instanceof Constant);
    }

    /** Whether it rests on a limit that no document gives. */
    public boolean isOwnLimit(Scope scope) {
        return terms.stream()
                .anyMatch(term -> term.operand() instanceof Site site
                        && scope.parameter(site.name()).own());
    }

    /** Null if a part is unknown. */
    public @Nullable Amount at(Scope scope, long time) {
        Amount sum = Amount.exactly(0);
        for (Term term : terms) {
            Amount part = amount(term.operand(), scope, time);
            if (part == null || Double.isNaN(part.value())) {
                return null;
            }
            sum = sum.plus(term.sign(), part);
        }
        return sum;
    }

    /** The part that is of something which the train is known not to hold, such as a mode profile; else null. */
    @Nullable
    Amount absent(Scope scope, long time) {
        for (Term term : terms) {
            Named named = named(term.operand(), scope, time);
            Amount part =
                    named == null || named.step() != null || named.quantity().seenAt() == Checkpoint.Interface.DMI
                            ? null
                            : amount(named, scope, time);
            if (part != null && Double.isNaN(part.value())) {
                return part;
            }
        }
        return null;
    }

    /** Whether it is a site parameter that has no value. */
    private boolean isLeftOut(Scope scope) {
        return terms.get(0).operand() instanceof Site site
                && scope.parameter(site.name()).value() == null;
    }

    /** The first term alone: of a place, what the rest is an offset from. */
    Expression head() {
        return new Expression(dimension, terms.subList(0, 1), source);
    }

    private static @Nullable Amount amount(Operand operand, Scope scope, long time) {
        if (operand instanceof Constant constant) {
            return Amount.exactly(constant.value());
        }
        if (operand instanceof Group group) {
            return placeOf(scope.run(), EtcsId.of(group.nidC(), group.nidBg()), time);
        }
        if (operand instanceof Site site) {
            SiteParameter parameter = scope.parameter(site.name());
            Amount value = parameter.value() == null ? null : parameter.value().at(scope, time);
            return value != null && parameter.origin() == Parameter.Origin.RECORDING ? value.inferred() : value;
        }
        Named named = named(operand, scope, time);
        if (named == null) {
            return null;
        }
        return named.step() == null
                ? named.quantity().reading().at(scope.run(), time)
                : atStep(named.quantity(), named.step(), scope, time);
    }

    /** Null if it is no quantity, or one of a TSR whose identity is unknown. One that is not given is the last. */
    private static @Nullable Named named(Operand operand, Scope scope, long time) {
        if (operand instanceof OfTsr tsr) {
            Amount id = tsr.identity().at(scope, time);
            return id == null
                    ? tsr.identity().isLeftOut(scope) ? tsr.named() : null
                    : new Named(
                            Quantities.ofTsr(tsr.named().quantity(), (int) id.value()),
                            tsr.named().step());
        }
        return operand instanceof Named named ? named : null;
    }

    /** The balise group that it is or counts from, as the timeline codes it; else {@link Timeline#ABSENT}. */
    int group(Scope scope) {
        Operand head = terms.get(0).operand();
        Expression given =
                head instanceof Site site ? scope.parameter(site.name()).value() : null;
        return head instanceof Group group
                ? EtcsId.of(group.nidC(), group.nidBg())
                : given == null ? Timeline.ABSENT : given.group(scope);
    }

    /** The places at which linking announced a group that the train then did not read. */
    private static NavigableSet<Double> missed(Run run, int group) {
        return run.once("missed " + group, () -> {
            NavigableSet<Double> missed = new TreeSet<>();
            for (Signal.Sample<Linking> linking :
                    new OnboardModel(run).linking().samples()) {
                for (Linking.Announced announced : linking.value().groups()) {
                    if (announced.group() == group) {
                        long due = Math.min(run.end(), run.odometer().timeAt(announced.place(), linking.time()));
                        if (!(Math.abs(run.odometer().nearestPassage(group, due) - announced.place()) < OTHER_PASS)) {
                            missed.add(announced.place());
                        }
                    }
                }
            }
            return missed;
        });
    }

    /**
     * Where the train read a group or, on a pass that missed it, where linking announced it. The distance across a gap in
     * the recording is only an estimate.
     */
    private static Amount placeOf(Run run, int group, long time) {
        long now = Math.max(run.start(), Math.min(run.end(), time));
        double here = run.odometer().interpolate(now);
        double place = run.odometer().nearestPassage(group, time);
        long known = run.odometer().nearestPassageTime(group, time);
        NavigableSet<Double> missed = missed(run, group);
        for (Double announced :
                missed.isEmpty() ? List.<Double>of() : Arrays.asList(missed.floor(here), missed.ceiling(here))) {
            if (announced != null && !(Math.abs(place - here) <= Math.abs(announced - here))) {
                place = announced;
                known = now;
            }
        }
        Amount amount = Amount.exactly(place);
        return run.primary().coverage().isComplete(Math.min(now, known), Math.max(now, known))
                ? amount
                : new Amount(place, amount.resolution(), amount.row(), Signal.Origin.ASSUMED);
    }

    private static @Nullable Amount atStep(Quantity quantity, String step, Scope scope, long time) {
        Scope.Anchor anchor = scope.anchor(step);
        Amount then =
                anchor == null ? null : quantity.reading().at(anchor.scope().run(), anchor.time());
        if (anchor != null && then != null && anchor.unsure() != null) {
            then = new Amount(then.value(), then.resolution(), then.row(), Signal.Origin.ASSUMED);
        }
        if (anchor == null || then == null || anchor.scope() == scope || quantity.dimension() != Dimension.PLACE) {
            return then;
        }
        // Another train, or another pass, meets the same place at another reading of its odometer.
        double here = scope.run().odometer().samePlace(anchor.scope().run().odometer(), then.value(), time);
        return new Amount(here, then.resolution(), then.row(), then.origin());
    }

    /** A place that moves by no more than {@code slack} metres counts as unchanged. */
    long nextChange(Scope scope, long time, double slack) {
        long next = Signal.NEVER;
        for (Term term : terms) {
            Named named = named(term.operand(), scope, time);
            if (named != null && named.step() == null) {
                next = Math.min(next, named.quantity().change().beyond(scope.run(), time, slack / terms.size()));
            } else if (term.operand() instanceof Site site) {
                Expression value = scope.parameter(site.name()).value();
                next = Math.min(
                        next, value == null ? Signal.NEVER : value.nextChange(scope, time, slack / terms.size()));
            }
        }
        return next;
    }

    /** Why {@link #at} gives null, or only an assumption. */
    public BlindSpot lacks(Scope scope, long time) {
        for (Term term : terms) {
            Amount part = amount(term.operand(), scope, time);
            if (part != null && !Double.isNaN(part.value()) && part.origin() != Signal.Origin.ASSUMED) {
                continue;
            }
            Named named = named(term.operand(), scope, time);
            if (named == null && term.operand() instanceof OfTsr tsr) {
                return tsr.identity().lacks(scope, time);
            }
            if (named != null) {
                return Objects.requireNonNullElse(
                        named.step() == null ? null : scope.doubt(named.step()),
                        named.quantity().whyUnknown());
            }
            if (term.operand() instanceof Site site) {
                SiteParameter parameter = scope.parameter(site.name());
                return parameter.value() != null
                                && (parameter.origin() == Parameter.Origin.SHEET
                                        || parameter.origin() == Parameter.Origin.LINE_DATA
                                        || part != null)
                        ? parameter.value().lacks(scope, time)
                        : BlindSpot.of(
                                Checkpoint.Doubt.PARAMETER,
                                "lacks.parameter",
                                site.name(),
                                parameter.text(),
                                parameter.dimension().example());
            }
        }
        return BlindSpot.of(Checkpoint.Doubt.PARAMETER, "lacks.group", source);
    }

    public Text describe(Scope scope) {
        Text words = describe(terms.get(0).operand(), scope);
        for (Term term : terms.subList(1, terms.size())) {
            words = Words.fill(
                    Text.of(term.sign() > 0 ? "{0} + {1}" : "{0} − {1}"), words, describe(term.operand(), scope));
        }
        return words;
    }

    private static Text describe(Operand operand, Scope scope) {
        if (operand instanceof Constant constant) {
            return constant.dimension().show(constant.value());
        }
        if (operand instanceof Group group) {
            return Words.of("group", group.nidC() + "/" + group.nidBg());
        }
        if (operand instanceof Site site) {
            SiteParameter parameter = scope.parameter(site.name());
            return parameter.value() != null && parameter.value().isConstant()
                    ? parameter.value().describe(scope)
                    : parameter.text();
        }
        if (operand instanceof OfTsr tsr && tsr.identity().isLeftOut(scope)) {
            return describe(tsr.named(), scope);
        }
        if (operand instanceof OfTsr tsr) {
            return Words.fill(
                    Text.of("{0} (NID_TSR {1})"),
                    describe(tsr.named(), scope),
                    tsr.identity().describe(scope));
        }
        Named named = (Named) operand;
        return named.step() == null
                ? named.quantity().describe()
                : Words.of("at-step", named.quantity().describe(), named.step());
    }
}
