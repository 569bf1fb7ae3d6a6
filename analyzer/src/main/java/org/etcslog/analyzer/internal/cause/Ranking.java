package org.etcslog.analyzer.internal.cause;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.IgnoredTelegrams;
import org.etcslog.analyzer.internal.result.Citations;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Lists;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Tries every rule on the failed checkpoints, and names a party only where nothing as good speaks for another. */
final class Ranking {
    static final String UNCLEAR = "unclear";

    private static final int MOST_CAUSES = 3;

    /** A rule that the files bear out, or would need one more file for. */
    record Fit(Rule rule, Rule.Account account, Failure failure, Chain.Trail trail) {
        boolean isShown() {
            return trail.lacking() == null;
        }

        List<Fact> facts() {
            return cited().flatMap(found -> found.facts().stream()).toList();
        }

        /** The records that it rests on, without those that only close a window. */
        Set<Integer> rows() {
            return cited().filter(found -> found.link().demand() == Link.Demand.ONCE)
                    .flatMap(found -> found.facts().stream())
                    .map(Fact::row)
                    .collect(Collectors.toSet());
        }

        private Stream<Chain.Found> cited() {
            return trail.found().stream().filter(found -> found.link().cited());
        }

        /** Of its earliest link that lies within the attempt. */
        long begins() {
            return cited().mapToLong(Chain.Found::time)
                    .filter(time -> time >= failure.attempt().start())
                    .reduce(failure.time(), Math::min);
        }
    }

    private final CauseCatalogue catalogue;
    private final List<Failure> failures;
    private final List<Fit> fits = new ArrayList<>();

    /** {@code failures} has the first divergence first. */
    Ranking(CauseCatalogue catalogue, List<Failure> failures, Rule.Purpose purpose) {
        this.catalogue = catalogue;
        this.failures = failures;
        for (Rule rule : catalogue.ranked()) {
            // Only a nok lists lesser causes beside the best.
            Fit best = purpose == Rule.Purpose.NOK ? null : best();
            if (best != null && rule.rank() < best.rule().rank()) {
                break;
            }
            if (rule.purpose() == purpose || purpose == Rule.Purpose.INCIDENT) {
                attempt(rule);
            }
        }
    }

    private void attempt(Rule rule) {
        Fit undecided = null;
        for (Failure failure : failures) {
            for (Rule.Way way : rule.ways()) {
                Chain.Trail trail = failure.isExplainedBy(way)
                        ? Chain.follow(failure, way.account().evidence())
                        : null;
                Fit fit = trail == null
                        ? null
                        : new Fit(rule, way.account(), failure, withoutRecorder(rule, failure, trail));
                if (fit != null && holdsRejectionAgainstOnBoard(fit)) {
                    continue;
                }
                if (fit != null && fit.isShown()) {
                    fits.add(fit);
                    return;
                }
                undecided = undecided == null ? fit : undecided;
            }
        }
        if (undecided != null) {
            fits.add(undecided);
        }
    }

    /** The on-board owes nothing to a telegram that it had to reject. */
    private static boolean holdsRejectionAgainstOnBoard(Fit fit) {
        return fit.rule().party() == Cause.Party.ON_BOARD
                && fit.rows().stream()
                        .anyMatch(row -> IgnoredTelegrams.error(fit.failure().run(), row) != null);
    }

    /** An RBC log alone cannot show what reached the train, nor what happened on board. */
    private static Chain.Trail withoutRecorder(Rule rule, Failure failure, Chain.Trail trail) {
        boolean blind = failure.run().recorder().isEmpty()
                && rule.party() != Cause.Party.TRACKSIDE
                && rule.party() != Cause.Party.RECORDING;
        return blind ? new Chain.Trail(trail.found(), Words.of("decides.recorder")) : trail;
    }

    /** The best rule that the files bear out, unless one that ranks as high may fit and names another party. */
    @Nullable
    Fit decided() {
        Fit best = best();
        return best == null || !rivals(best).isEmpty() ? null : best;
    }

    private @Nullable Fit best() {
        return Lists.first(fits, Fit::isShown);
    }

    private List<Fit> rivals(Fit best) {
        return fits.stream()
                .filter(fit -> fit.rule().rank() >= best.rule().rank()
                        && fit.rule().party() != best.rule().party()
                        && best.rule().party() != Cause.Party.UNKNOWN)
                .toList();
    }

    /** A lower rule is listed only if it rests on earlier records of its own: what is lacking may follow from the higher one. */
    List<Cause> causes(Set<Integer> consequences) {
        Fit top = decided();
        if (top == null) {
            return List.of(unclear());
        }
        List<Cause> causes = new ArrayList<>();
        Set<Integer> explained = new HashSet<>(consequences);
        for (Fit fit : fits) {
            Set<Integer> rows = fit.rows();
            boolean own = Collections.disjoint(rows, explained)
                    && fit.rule().party() != Cause.Party.UNKNOWN
                    && fit.begins() < top.begins()
                    && fit.cited().allMatch(found -> found.link().demand() == Link.Demand.ONCE)
                    && causes.stream()
                            .noneMatch(cause -> cause.id().equals(fit.rule().id()));
            if (fit.equals(top)
                    || (fit.isShown()
                            && own
                            && rivals(fit).stream().allMatch(Fit::isShown)
                            && causes.size() < MOST_CAUSES)) {
                causes.add(cause(fit));
                explained.addAll(rows);
            }
        }
        return List.copyOf(causes);
    }

    static Cause cause(Fit fit) {
        return new Cause(
                fit.rule().id(),
                fit.rule().party(),
                Placeholders.fill(
                        fit.account().summary(), fit.failure(), fit.trail().found()),
                fit.account().clause(),
                Placeholders.fill(
                        fit.account().next(), fit.failure(), fit.trail().found()),
                evidence(fit.failure(), fit.failure().isIncident() ? withSign(fit) : fit.facts()));
    }

    /** The chain ends in the incident's own record. */
    private static List<Fact> withSign(Fit fit) {
        Set<Integer> rows = fit.facts().stream().map(Fact::row).collect(Collectors.toSet());
        return Stream.concat(
                        fit.facts().stream(), fit.failure().facts().stream().filter(sign -> !rows.contains(sign.row())))
                .toList();
    }

    Cause likeliest() {
        Fit top = decided();
        return top == null ? unclear() : cause(top);
    }

    private Cause unclear() {
        Fit best = best();
        List<Fit> candidates = fits.stream()
                .filter(fit -> best == null || fit.rule().rank() >= best.rule().rank())
                .toList();
        Failure failure = failures.get(0);
        List<Text> lacking = candidates.stream()
                .map(fit -> fit.trail().lacking())
                .filter(Objects::nonNull)
                .limit(1)
                .toList();
        List<Text> names = candidates.stream()
                .map(fit -> Words.fill(
                        Text.of("{0} ({1})"),
                        catalogue.name(fit.rule().id()),
                        Words.of("party." + fit.rule().party().id())))
                .toList();
        List<Fact> facts = Stream.concat(
                        candidates.stream().flatMap(fit -> fit.facts().stream()), failure.facts().stream())
                .toList();
        Text summary =
                candidates.isEmpty() ? Words.of("unclear.none") : Words.of("unclear.several", Words.either(names));
        return new Cause(
                UNCLEAR,
                Cause.Party.UNKNOWN,
                Words.sentences(Lists.concat(List.of(summary), lacking)),
                null,
                Words.of(lacking.isEmpty() ? nextFile(failure.run()) : "unclear.add"),
                evidence(failure, facts));
    }

    private static String nextFile(Run run) {
        if (run.recorder().isEmpty()) {
            return "unclear.recorder";
        }
        return run.rbc().isEmpty() && !run.recorder().messages().isEmpty() ? "unclear.rbc-log" : "unclear.suppliers";
    }

    /** In order of time. */
    private static List<Evidence> evidence(Failure failure, List<Fact> facts) {
        Timeline timeline = failure.run().timeline();
        return Citations.of(
                timeline,
                facts.stream()
                        .sorted(Comparator.comparingLong(
                                fact -> fact.row() == Timeline.ABSENT ? 0 : timeline.time(fact.row())))
                        .toList());
    }
}
