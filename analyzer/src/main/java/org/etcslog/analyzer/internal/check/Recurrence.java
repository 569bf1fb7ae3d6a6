package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * An event that occurs a number of times in a window. It is met with the last of them.
 *
 * @param least the least time or distance from each to the next, if there is one
 * @param most the most
 */
public record Recurrence(
        Pattern event,
        Expression count,
        @Nullable Expression least,
        @Nullable Expression most) implements DerivedPattern {
    @Override
    public @Nullable Match first(Scope scope, long from, long to) {
        Amount wanted = count.at(scope, from);
        List<Match> series = new ArrayList<>();
        for (Match match = wanted == null ? null : event.first(scope, from, to);
                wanted != null && match != null;
                match = event.next(scope, match, to)) {
            if (!series.isEmpty() && !follows(scope, series.get(series.size() - 1), match)) {
                series.clear();
            }
            series.add(match);
            if (series.size() >= wanted.value()) {
                return new Match(match.time(), match.row(), () -> facts(series));
            }
        }
        return null;
    }

    /** Across a stretch that may hide another one, no period is shown. */
    private boolean follows(Scope scope, Match previous, Match next) {
        return (least == null && most == null)
                || (event.blind(scope, previous.time(), next.time()) == null
                        && keeps(scope, least, -1, previous, next)
                        && keeps(scope, most, 1, previous, next));
    }

    private static boolean keeps(Scope scope, @Nullable Expression limit, int side, Match previous, Match next) {
        Amount bound = limit == null ? null : limit.at(scope, next.time());
        if (limit == null || bound == null) {
            return limit == null;
        }
        Run run = scope.run();
        boolean byDistance = limit.dimension() == Dimension.LENGTH;
        double apart = byDistance
                ? run.odometer().at(next.time()) - run.odometer().at(previous.time())
                : (next.time() - previous.time()) / 1000.0;
        double resolution = byDistance ? run.odometer().doubt(next.time()) : run.resolution() / 1000.0;
        return side * (apart - bound.value()) <= resolution;
    }

    private static List<Fact> facts(List<Match> series) {
        return series.stream()
                .flatMap(match -> match.facts().get().stream().limit(1))
                .toList();
    }

    @Override
    public @Nullable BlindSpot blind(Scope scope, long from, long to) {
        return Stream.of(count, least, most)
                .filter(limit -> limit != null && limit.at(scope, from) == null)
                .findFirst()
                .map(limit -> limit.lacks(scope, from))
                .orElseGet(() -> event.blind(scope, from, to));
    }

    @Override
    public List<Fact> instead(Scope scope, long from, long to) {
        List<Match> found = event.all(scope, from, to).toList();
        if (found.isEmpty()) {
            return event.instead(scope, from, to);
        }
        Match last = found.get(found.size() - 1);
        List<Fact> facts = new ArrayList<>(facts(found.subList(Math.max(0, found.size() - 3), found.size())));
        facts.add(0, new Fact(Words.of("recurs", event.describe(scope), found.size()), last.row(), false));
        return facts;
    }

    @Override
    public Text describe(Scope scope) {
        List<Text> parts = new ArrayList<>(List.of(Words.of("recurs", event.describe(scope), count.describe(scope))));
        if (least != null) {
            parts.add(Words.of("recurs.least", least.describe(scope)));
        }
        if (most != null) {
            parts.add(Words.of("recurs.most", most.describe(scope)));
        }
        return Words.join(", ", parts);
    }
}
