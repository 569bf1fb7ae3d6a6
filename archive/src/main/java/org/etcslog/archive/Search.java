package org.etcslog.archive;

import java.util.List;
import org.etcslog.decoder.InputException;

/** A query, and which of its hits to give. Immutable: each {@code with} method gives a changed copy. */
public final class Search {
    private static final int DEFAULT_LIMIT = 20;
    private static final int MAX_LIMIT = 100_000;
    private static final int MAX_DEPTH = 1_000_000;

    private final String query;
    private final int page;
    private final int limit;
    private final boolean newestFirst;
    private final List<String> countBy;

    private Search(String query, int page, int limit, boolean newestFirst, List<String> countBy) {
        this.query = query;
        this.page = page;
        this.limit = limit;
        this.newestFirst = newestFirst;
        this.countBy = List.copyOf(countBy);
    }

    /** The first 20 hits in order of time. An empty query matches everything. */
    public static Search of(String query) {
        return new Search(query, 1, DEFAULT_LIMIT, false, List.of());
    }

    /** A page, from 1, of so many hits. The limit also holds for the values of each count. */
    public Search withPage(int page, int limit) {
        if (limit < 1 || limit > MAX_LIMIT) {
            throw InputException.of("limit", limit + " is out of range", "give a number from 1 to " + MAX_LIMIT);
        }
        if (page < 1 || (long) page * limit > MAX_DEPTH) {
            throw InputException.of(
                    "page",
                    page + " is out of range",
                    "pages count from 1 and reach the first " + MAX_DEPTH + " hits; narrow the query with time:");
        }
        return new Search(query, page, limit, newestFirst, countBy);
    }

    public Search withNewestFirst(boolean newestFirst) {
        return new Search(query, page, limit, newestFirst, countBy);
    }

    /** Also counts all hits by the values of these fields or variables. */
    public Search withCountBy(List<String> fields) {
        return new Search(query, page, limit, newestFirst, fields);
    }

    public String query() {
        return query;
    }

    public int page() {
        return page;
    }

    public int limit() {
        return limit;
    }

    public boolean newestFirst() {
        return newestFirst;
    }

    public List<String> countBy() {
        return countBy;
    }
}
