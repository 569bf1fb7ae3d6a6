package org.etcslog.archive.internal.search;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.etcslog.archive.Hit;
import org.etcslog.archive.Hits;
import org.etcslog.archive.Search;
import org.etcslog.archive.internal.index.IndexedEntries;
import org.etcslog.archive.internal.index.ListedRow;
import org.etcslog.archive.internal.index.Page;
import org.etcslog.archive.internal.index.PageContent;
import org.etcslog.archive.internal.index.RowSets;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.query.Query;
import org.etcslog.archive.internal.query.QueryParser;
import org.etcslog.archive.internal.query.Vocabulary;
import org.etcslog.common.Suggestions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;

/** The rows that one search matches, and what can be read from them. */
public final class Matches {
    private static final int MAX_COUNTED_FIELDS = 20;
    private static final int MAX_CROSS_ROWS = 200;
    private static final int MAX_CROSS_COLUMNS = 30;
    private static final int MAX_SUGGESTED = 10_000;

    private final Path root;
    private final Snapshot snapshot;
    private final Search search;
    private final QueryParser.Parsed parsed;
    private final FixedBitSet matches;
    private final int total;

    private record Counted(Hits.Count count, BytesRef term, int place) {}

    Matches(Path root, Snapshot snapshot, Search search) throws IOException {
        this.root = root;
        this.snapshot = snapshot;
        this.search = search;
        parsed = QueryParser.parse(search.query(), snapshot);
        matches = new QueryEvaluator(snapshot).matches(parsed.query());
        total = matches.cardinality();
    }

    public Hits hits() throws IOException {
        if (search.countBy().size() > MAX_COUNTED_FIELDS) {
            throw InputException.of("count", "more than " + MAX_COUNTED_FIELDS + " fields are named", "name fewer");
        }
        Map<String, List<Hits.Count>> counts = new LinkedHashMap<>();
        for (String field : search.countBy()) {
            counts.put(field, count(countable(field), search.limit()));
        }
        return new Hits(
                total, page(), counts, notes(), counts.size() == 2 ? cross(List.copyOf(counts.keySet())) : null);
    }

    public Histogram histogram() throws IOException {
        return Histogram.of(snapshot, matches);
    }

    /** The commonest values of a key among the matches. Equally common ones stand in their own order. */
    public List<Hits.Count> count(Key key, int limit) throws IOException {
        return counted(key, limit).stream().map(Counted::count).toList();
    }

    private Hits.CrossTable cross(List<String> fields) throws IOException {
        List<Counted> rows = counted(countable(fields.get(0)), Math.min(search.limit(), MAX_CROSS_ROWS));
        List<Counted> columns = counted(countable(fields.get(1)), Math.min(search.limit(), MAX_CROSS_COLUMNS));
        TermsEnum terms = snapshot.values();
        List<List<Long>> cells = new ArrayList<>();
        for (Counted row : rows) {
            BytesRef next = new BytesRef(Arrays.copyOf(row.term().bytes, row.term().length + 1));
            FixedBitSet own =
                    new QueryEvaluator(snapshot).matches(new Query.Range(Vocabulary.VALUES, row.term(), next));
            own.and(matches);
            int[] starts = snapshot.startWords(own);
            List<Long> line = new ArrayList<>();
            for (Counted column : columns) {
                line.add(
                        terms.seekExact(column.term())
                                ? among(terms.postings(null, PostingsEnum.PAYLOADS), own, starts)
                                : 0L);
            }
            cells.add(line);
        }
        return new Hits.CrossTable(fields.get(0), fields.get(1), labels(rows), labels(columns), cells);
    }

    private static List<String> labels(List<Counted> values) {
        return values.stream().map(counted -> counted.count().value()).toList();
    }

    private List<Counted> counted(Key key, int limit) throws IOException {
        Comparator<Counted> order = Comparator.<Counted>comparingLong(counted -> -counted.count.hits())
                .thenComparingInt(Counted::place);
        PriorityQueue<Counted> best = new PriorityQueue<>(order.reversed());
        int[] starts = snapshot.startWords(matches);
        Query.Range range = Vocabulary.any(key.name());
        TermsEnum terms = snapshot.values();
        PostingsEnum postings = null;
        int place = 0;
        for (BytesRef term = Snapshot.first(terms, range); term != null; term = Snapshot.next(terms, range)) {
            long least = best.size() < limit ? 0 : best.element().count.hits();
            if (least >= total) {
                break;
            }
            postings = terms.postings(postings, PostingsEnum.PAYLOADS);
            int hits = among(postings, matches, starts);
            if (hits > least) {
                best.add(new Counted(new Hits.Count(key.valueOf(term), hits), BytesRef.deepCopyOf(term), place++));
                if (best.size() > limit) {
                    best.remove();
                }
            }
        }
        return best.stream().sorted(order).toList();
    }

    /** How many matches have a value. A page has each of its values once. */
    private static int among(PostingsEnum pages, FixedBitSet matches, int[] starts) throws IOException {
        int hits = 0;
        for (int doc = pages.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = pages.nextDoc()) {
            if (starts[doc] != Snapshot.SKIP) {
                pages.nextPosition();
                hits += RowSets.countIn(pages.getPayload(), matches.getBits(), starts[doc]);
            }
        }
        return hits;
    }

    private Key countable(String field) {
        Key key = Key.find(field, snapshot);
        if (key == null) {
            String cause = "there is no field or variable '" + field + "'";
            throw InputException.at("count", 1, 1, field, cause, Key.remedy(field, snapshot));
        }
        if (key.isPersonal()) {
            throw InputException.of("count", "driver ids are personal data, and are never listed", "count by engine");
        }
        if (key.type() == Key.Type.TIME || key.type() == Key.Type.TEXT) {
            throw InputException.of(
                    "count", "'" + field + "' has no values to count by", "try label, or YEAR, MONTH, DAY or HOUR");
        }
        return key;
    }

    private List<Hit> page() throws IOException {
        int skipped = (search.page() - 1) * search.limit();
        List<EarliestHits.Ranked> ranked =
                EarliestHits.first(skipped + search.limit(), snapshot, matches, search.newestFirst());
        List<EarliestHits.Ranked> shown = ranked.subList(Math.min(skipped, ranked.size()), ranked.size());
        Map<Page, List<Integer>> byPage = IntStream.range(0, shown.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> shown.get(i).page()));
        Hit[] hits = new Hit[shown.size()];
        for (Map.Entry<Page, List<Integer>> group : byPage.entrySet()) {
            PageContent content = group.getKey().content();
            group.getValue().forEach(i -> hits[i] = hit(shown.get(i), content));
        }
        return List.of(hits);
    }

    private Hit hit(EarliestHits.Ranked ranked, PageContent content) {
        ListedRow row = content.rows().get(ranked.index());
        List<String> outcome = row.outcome();
        return new Hit(
                ranked.page().entry() + "-" + row.ordinal(),
                content.run(),
                row.place() == Timeline.ABSENT ? null : row.place(),
                ranked.time() == Timeline.NO_TIME ? null : Instant.ofEpochMilli(ranked.time()),
                row.kind(),
                row.engine() == Timeline.ABSENT ? null : row.engine(),
                row.level().isEmpty() ? null : row.level(),
                row.mode().isEmpty() ? null : row.mode(),
                row.speed() == Timeline.ABSENT ? null : row.speed(),
                row.summary(),
                outcome.isEmpty()
                        ? null
                        : new Hit.Outcome(
                                outcome.get(0),
                                outcome.get(1),
                                outcome.get(2),
                                outcome.get(3).isEmpty() ? null : root.resolve(outcome.get(3))));
    }

    private List<String> notes() throws IOException {
        Set<String> notes = new LinkedHashSet<>(parsed.notes());
        for (QueryParser.Sought sought : parsed.sought()) {
            Key key = sought.key();
            if (!snapshot.holds(key, sought.value())) {
                List<String> known = values(key);
                notes.add("nothing in this archive has the " + key.name() + " '" + sought.value() + "'"
                        + (known.isEmpty() ? "" : "; " + Suggestions.remedy(sought.value(), known)));
            }
        }
        notes.addAll(IndexedEntries.of(snapshot.reader()).notes());
        return List.copyOf(notes);
    }

    private List<String> values(Key key) throws IOException {
        List<String> values = new ArrayList<>();
        Query.Range range = Vocabulary.any(key.name());
        TermsEnum terms = snapshot.values();
        BytesRef term = Snapshot.first(terms, range);
        for (; term != null && values.size() < MAX_SUGGESTED; term = Snapshot.next(terms, range)) {
            values.add(key.valueOf(term));
        }
        return values;
    }
}
