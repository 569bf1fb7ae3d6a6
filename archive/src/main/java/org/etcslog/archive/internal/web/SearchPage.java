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
public record SearchPage(
        Address address,
        Hits hits,
        List<Facet> facets,
        Histogram histogram,
        @Nullable String error) {
    private static final int PAGE_SIZE = 50;
    private static final int FACET_VALUES = 6;
    private static final int CHART_HEIGHT = 100;
    private static final int LOWEST_BAR = 3;
    private static final List<Key> FACETS = List.of(
            Key.VERDICT,
            Key.CASE,
            Key.CAUSE,
            Key.KIND,
            Key.MODE,
            Key.LEVEL,
            Key.ENGINE,
            Key.BALISE,
            Key.LABEL,
            Key.RUN);
    private static final List<String> EXAMPLES = List.of(
            "mode:TR time:[2026-03-01 TO 2026-04-01]",
            "packet:65 V_TSR:<=40",
            "kind:balise-error",
            "text:\"PZB fehlt\"",
            "case:PLK-3.9.1 verdict:nok");

    /** The commonest values of a field among the hits. */
    public record Facet(String field, List<Hits.Count> counts) {}

    static SearchPage of(Searcher searcher, Address address) throws IOException {
        try {
            Search search = Search.of(address.query())
                    .withPage(address.page(), PAGE_SIZE)
                    .withNewestFirst(address.newestFirst());
            return searcher.search(
                    search, found -> new SearchPage(address, found.hits(), facets(found), found.histogram(), null));
        } catch (InputException e) {
            Hits none = new Hits(0, List.of(), Map.of(), List.of());
            return new SearchPage(address, none, List.of(), new Histogram("", List.of()), e.getMessage());
        }
    }

    public List<String> examples() {
        return address.query().isEmpty() || hits.total() == 0 ? EXAMPLES : List.of();
    }

    public String fields() {
        return String.join(" ", Key.fieldNames());
    }

    public long pages() {
        return (hits.total() + PAGE_SIZE - 1) / PAGE_SIZE;
    }

    public long peak() {
        return histogram.bars().stream().mapToLong(Histogram.Bar::hits).max().orElse(1);
    }

    /** Out of 100. A single hit stays visible beside a million. */
    public long height(Histogram.Bar bar) {
        return Math.max(LOWEST_BAR, bar.hits() * CHART_HEIGHT / peak());
    }

    private static List<Facet> facets(Matches found) throws IOException {
        List<Facet> facets = new ArrayList<>();
        for (Key key : FACETS) {
            List<Hits.Count> counts = found.count(key, FACET_VALUES);
            if (!counts.isEmpty()) {
                facets.add(new Facet(key.name(), counts));
            }
        }
        return facets;
    }
}
