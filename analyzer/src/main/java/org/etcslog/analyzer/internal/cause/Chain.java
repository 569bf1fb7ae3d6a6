package org.etcslog.analyzer.internal.cause;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Gaps;
import org.etcslog.analyzer.internal.check.GuardedEvent;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Onset;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.traffic.Pairing;
import org.etcslog.analyzer.internal.traffic.Transfer;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;

/** Follows one way of a rule through the files, link by link. */
final class Chain {
    /** How many matches of one link are tried, and how many in all. */
    private static final int MOST_MATCHES = 50;

    private static final int MOST_TRIES = 2_000;

    /** A link as the files bear it out. {@code after} counts from the moment at which its window is based. */
    record Found(Link link, long time, long after, Text words, List<Fact> facts) {}

    /** The links that hold. If {@code lacking} is set, the others need what it names, and none is contradicted. */
    record Trail(List<Found> found, @Nullable Text lacking) {}

    private final Failure failure;
    private final Scope scope;
    private final Run run;
    private final List<Link> links;
    private int tries;

    private Chain(Failure failure, List<Link> links) {
        this.failure = failure;
        this.scope = failure.scope();
        this.run = failure.run();
        this.links = links;
    }

    /** Null if the files contradict the chain, or do not show it although they could. */
    static @Nullable Trail follow(Failure failure, List<Link> links) {
        return new Chain(failure, links).follow(0, new Trail(List.of(), null));
    }

    private @Nullable Trail follow(int index, Trail trail) {
        if (index == links.size()) {
            return trail;
        }
        Link link = links.get(index);
        Pattern pattern = link.pattern().apply(failure);
        Long base = time(link.from().base(), trail);
        Long end = time(link.to().base(), trail);
        if (pattern == null) {
            return link.demand() == Link.Demand.UNLESS ? follow(index + 1, trail) : null;
        }
        if (base == null || end == null) {
            return follow(index + 1, trail);
        }
        long from = Math.max(run.start(), base + link.from().offset());
        long to = end + link.to().offset();
        if (link.demand() == Link.Demand.ONCE) {
            return once(index, trail, pattern, base, from, to);
        }
        boolean contradicted = link.demand() == Link.Demand.ALWAYS
                ? ((Condition) pattern).find(scope, from, to, truth -> !truth.holds()) < Signal.NEVER
                : !matches(link, pattern, from, to).isEmpty();
        if (contradicted || link.demand() == Link.Demand.UNLESS) {
            return contradicted ? null : follow(index + 1, trail);
        }
        Text blind = link.demand() == Link.Demand.ALWAYS
                ? null
                : blind(pattern, base + link.from().offset(), to);
        return follow(
                index + 1, blind != null ? lacking(trail, blind) : with(trail, held(link, pattern, base, from, to)));
    }

    private @Nullable Trail once(int index, Trail trail, Pattern pattern, long base, long from, long to) {
        Link link = links.get(index);
        List<Match> matches = matches(link, pattern, from, to);
        Trail undecided = null;
        for (int i = 0; i < matches.size() && tries++ < MOST_TRIES; i++) {
            Match match = matches.get(link.first() ? i : matches.size() - 1 - i);
            List<Fact> facts = facts(pattern, match);
            Text words =
                    facts.isEmpty() ? pattern.describe(scope) : facts.get(0).statement();
            Trail rest =
                    follow(index + 1, with(trail, new Found(link, match.time(), match.time() - base, words, facts)));
            if (rest != null && rest.lacking() == null) {
                return rest;
            }
            undecided = undecided == null ? rest : undecided;
        }
        Text blind =
                matches.isEmpty() && needsBothFiles(pattern) ? blindAtRbc(from, Math.min(to, failure.time())) : null;
        return blind == null ? undecided : follow(index + 1, lacking(trail, blind));
    }

    /** The parts of a state make one statement, and where its limits come from is left out. */
    private static List<Fact> facts(Pattern pattern, Match match) {
        List<Fact> facts = match.facts().get();
        if (!(pattern instanceof Condition || pattern instanceof Onset) || facts.isEmpty()) {
            return pattern instanceof GuardedEvent ? facts.subList(0, Math.min(1, facts.size())) : facts;
        }

        List<Text> parts = facts.stream()
                .map(Fact::statement)
                .filter(part ->
                        !(part instanceof Text.Message message && message.key().equals("gives")))
                .toList();
        return List.of(new Fact(Words.join(", ", parts), facts.get(0).row(), false));
    }

    private List<Match> matches(Link link, Pattern pattern, long from, long to) {
        Deque<Match> matches = new ArrayDeque<>();
        for (Match match = pattern.first(scope, from, to); match != null; match = pattern.next(scope, match, to)) {
            boolean lasts = link.hold() == 0
                    || ((Condition) pattern)
                                    .find(scope, match.time(), match.time() + link.hold(), truth -> !truth.holds())
                            == Signal.NEVER;
            if (lasts && !(link.unplanned() && failure.isPlanned(match))) {
                matches.add(match);
            }
            if (matches.size() > MOST_MATCHES) {
                if (link.first() || link.demand() != Link.Demand.ONCE) {
                    break;
                }
                matches.removeFirst();
            }
        }
        return List.copyOf(matches);
    }

    private Found held(Link link, Pattern pattern, long base, long from, long to) {
        Text words = pattern.describe(scope);
        if (link.demand() == Link.Demand.ALWAYS) {
            Fact fact = new Fact(Words.of("held", Words.clock(from), Words.clock(to), words), run.rowAt(to), false);
            return new Found(link, to, to - base, words, List.of(fact));
        }
        Log log = isAtRbc(pattern) ? run.rbc() : run.primary();
        long until = log == run.rbc() ? logged(from, to) : to;
        Text statement = Words.of(
                log == run.rbc() ? "lacks.in-rbc-log" : "lacks.in-recorder",
                Words.clock(from),
                Words.clock(until),
                words);
        Fact fact = new Fact(statement, Gaps.closing(log, from, to, words).row(), false);
        return new Found(link, to, to - base, words, List.of(fact));
    }

    private @Nullable Text blind(Pattern pattern, long from, long to) {
        if (!isAtRbc(pattern)) {
            BlindSpot blind = pattern.blind(scope, from, to);
            return blind == null ? null : blind.words();
        }
        Text blind = blindAtRbc(from, to);
        Transfer unlogged = blind != null || run.recorder().isEmpty()
                ? null
                : Pairing.of(run).unlogged(true, from, to);
        return unlogged != null ? Words.of("decides.whole-rbc-log", Words.clock(unlogged.time())) : blind;
    }

    /** A failed RBC logs nothing, and sends nothing either. */
    private @Nullable Text blindAtRbc(long from, long to) {
        if (run.rbc().isEmpty()) {
            return Words.of("decides.rbc-log", Words.clock(from), Words.clock(to));
        }
        if (!run.recorder().isEmpty() && !Pairing.of(run).isTied()) {
            return Words.of("decides.right-rbc-log");
        }
        return run.rbc().coverage().isComplete(from, logged(from, to))
                ? null
                : Words.of("decides.rbc-log", Words.clock(from), Words.clock(to));
    }

    /**
     * A log ends with its last line, which is a few seconds before the recorder's last record even where both were
     * stopped together. A window that it covers but for such a small rest ends there.
     */
    private long logged(long from, long to) {
        Coverage.Gap gap = run.rbc().coverage().gapIn(from, to);
        return gap != null && gap.to() == Signal.NEVER && to - gap.from() <= Math.min(Run.REPORT_LAG, (to - from) / 4)
                ? gap.from()
                : to;
    }

    private static boolean isAtRbc(Pattern pattern) {
        return !(pattern instanceof Condition) && pattern.seenAt().isTrackside();
    }

    private static boolean needsBothFiles(Pattern pattern) {
        return isAtRbc(pattern)
                || (pattern instanceof MessageFate fated && fated.fate().needsRbcLog());
    }

    /** Null for a link that the files could not show. */
    private @Nullable Long time(String name, Trail trail) {
        return trail.found().stream()
                .filter(found -> name.equals(found.link().name()))
                .map(Found::time)
                .findFirst()
                .orElse(failure.moments().get(name));
    }

    private static Trail with(Trail trail, Found found) {
        return new Trail(Lists.concat(trail.found(), List.of(found)), trail.lacking());
    }

    private static Trail lacking(Trail trail, Text what) {
        return new Trail(trail.found(), trail.lacking() != null ? trail.lacking() : what);
    }
}
