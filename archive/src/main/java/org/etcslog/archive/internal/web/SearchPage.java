package org.etcslog.archive.internal.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etcslog.archive.Hits;
import org.etcslog.archive.Search;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.search.Histogram;
import org.etcslog.archive.internal.search.Matches;
import org.etcslog.archive.internal.search.Searcher;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/** What the search page shows: hits with their facets and histogram, or what is wrong with the query. */
record SearchPage(
        Address address,
        Hits hits,
        List<Facet> facets,
        Histogram histogram,
        List<String> examples,
        @Nullable String error) {
    private static final int PAGE_SIZE = 50;
    private static final int FACET_VALUES = 6;
    private static final int CHART_HEIGHT = 100;
    private static final int LOWEST_BAR = 3;
    private static final List<Key> FACETS = List.of(
            Key.VERDICT,
            Key.CASE,
            Key.INCIDENT_TYPE,
            Key.CAUSE,
            Key.PARTY,
            Key.PLACE,
            Key.LINE,
            Key.KIND,
            Key.MODE,
            Key.LEVEL,
            Key.ENGINE,
            Key.TRAIN,
            Key.BALISE,
            Key.LABEL,
            Key.RUN);
    private static final int MOST_FACET_VALUES = 2000;

    /** The commonest values of a field among the hits. */
    record Facet(String field, List<Hits.Count> counts, boolean more) {}

    static SearchPage of(Searcher searcher, Address address) throws IOException {
        try {
            Search search = Search.of(address.query())
                    .withPage(address.page(), PAGE_SIZE)
                    .withNewestFirst(address.newestFirst())
                    .withCountBy(address.countBy());
            return searcher.search(search, found -> {
                Hits hits = found.hits();
                List<String> examples = address.query().isEmpty() || hits.total() == 0
                        ? searcher.search(Search.of("").withPage(1, 1).withNewestFirst(true), SearchPage::examples)
                        : List.of();
                return new SearchPage(
                        address, hits, facets(found, address.unfolded()), found.histogram(), examples, null);
            });
        } catch (InputException e) {
            Hits none = new Hits(0, List.of(), Map.of(), List.of(), null);
            return new SearchPage(address, none, List.of(), new Histogram("", List.of()), List.of(), e.getMessage());
        }
    }

    /** Queries that find something here: the commonest value of some fields, and the latest day. */
    private static List<String> examples(Matches all) throws IOException {
        List<String> examples = new ArrayList<>();
        for (Key key : List.of(Key.INCIDENT_TYPE, Key.CASE, Key.CAUSE, Key.ENGINE, Key.BALISE, Key.LABEL)) {
            all.count(key, 1).forEach(count -> examples.add(Address.condition(key.name(), count.value())));
        }
        all.hits().hits().stream()
                .filter(hit -> hit.time() != null)
                .forEach(
                        hit -> examples.add("time:" + String.valueOf(hit.time()).substring(0, "2026-03-01".length())));
        return examples;
    }

    /** Those that a cross table can be made of. */
    List<String> countable() {
        return facets.stream().map(Facet::field).toList();
    }

    String fields() {
        return String.join(" ", Key.fieldNames());
    }

    long pages() {
        return (hits.total() + PAGE_SIZE - 1) / PAGE_SIZE;
    }

    long peak() {
        return histogram.bars().stream().mapToLong(Histogram.Bar::hits).max().orElse(1);
    }

    /** Out of 100. A single hit stays visible beside a million. */
    long height(Histogram.Bar bar) {
        return Math.max(LOWEST_BAR, bar.hits() * CHART_HEIGHT / peak());
    }

    private static List<Facet> facets(Matches found, String unfolded) throws IOException {
        List<Facet> facets = new ArrayList<>();
        for (Key key : FACETS) {
            int shown = key.name().equals(unfolded) ? MOST_FACET_VALUES : FACET_VALUES;
            List<Hits.Count> counts = found.count(key, shown + 1);
            if (!counts.isEmpty()) {
                facets.add(new Facet(
                        key.name(),
                        counts.subList(0, Math.min(shown, counts.size())),
                        shown == FACET_VALUES && counts.size() > shown));
            }
        }
        return facets;
    }
}
