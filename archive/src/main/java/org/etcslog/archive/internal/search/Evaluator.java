package org.etcslog.archive.internal.search;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.etcslog.archive.internal.index.Page;
import org.etcslog.archive.internal.query.Query;
import org.etcslog.archive.internal.query.Vocabulary;

/**
 * Finds the documents of a query as a set of bits. Nothing is scored, and the exact total, the order and the counts
 * all read the one set, which is why this is not left to Lucene's own queries.
 */
final class Evaluator {
    /** Below one candidate in so many postings, it is quicker to jump to each than to read them all. */
    private static final int SPARSE = 32;

    private final Snapshot snapshot;
    private final DirectoryReader reader;

    Evaluator(Snapshot snapshot) {
        this.snapshot = snapshot;
        reader = snapshot.reader();
    }

    FixedBitSet matches(Query query) throws IOException {
        FixedBitSet live = none();
        if (reader.maxDoc() == 0) {
            return live;
        }
        live.set(0, reader.maxDoc());
        for (LeafReaderContext leaf : reader.leaves()) {
            Bits kept = leaf.reader().getLiveDocs();
            for (int doc = 0; kept != null && doc < kept.length(); doc++) {
                if (!kept.get(doc)) {
                    live.clear(leaf.docBase + doc);
                }
            }
        }
        return matches(query, live);
    }

    /** The first member of a set from one document up to, and without, another; else that other. */
    static int next(FixedBitSet set, int from, int to) {
        return from >= to ? to : Math.min(to, set.nextSetBit(from, to));
    }

    /** Tells each document of the postings that is in the set, and how many these are. */
    static int intersect(PostingsEnum postings, int base, FixedBitSet set, int members, IntConsumer each)
            throws IOException {
        int count = 0;
        boolean jump = members < postings.cost() / SPARSE;
        int doc = postings.nextDoc();
        while (doc != DocIdSetIterator.NO_MORE_DOCS) {
            if (set.get(base + doc)) {
                each.accept(base + doc);
                count++;
                doc = postings.nextDoc();
            } else if (jump) {
                int candidate = set.nextSetBit(base + doc);
                doc = candidate == DocIdSetIterator.NO_MORE_DOCS ? candidate : postings.advance(candidate - base);
            } else {
                doc = postings.nextDoc();
            }
        }
        return count;
    }

    /** The members of {@code within} that match. Neither set is changed afterwards. */
    private FixedBitSet matches(Query query, FixedBitSet within) throws IOException {
        if (query instanceof Query.And and) {
            FixedBitSet left = within;
            for (Query part : cheapestFirst(and.parts())) {
                left = matches(part, left);
            }
            return left;
        }
        FixedBitSet found = none();
        if (within.scanIsEmpty()) {
            return found;
        }
        if (query instanceof Query.Or or) {
            for (Query part : or.parts()) {
                found.or(matches(part, within));
            }
        } else if (query instanceof Query.Not not) {
            found.or(within);
            found.andNot(matches(not.part(), within));
        } else if (query instanceof Query.Range range) {
            addRange(range, within, found);
        } else if (query instanceof Query.Phrase phrase) {
            addPhrase(phrase, found);
        } else if (query instanceof Query.Time time) {
            addTime(time, within, found);
        }
        found.and(within);
        return found;
    }

    /** A guess, by each range's first term: the fewer documents are left, the more the later parts can jump. */
    private List<Query> cheapestFirst(List<Query> parts) throws IOException {
        Map<Query, Integer> costs = new HashMap<>();
        for (Query part : parts) {
            int cost = part instanceof Query.Time ? 0 : Integer.MAX_VALUE;
            if (part instanceof Query.Range range && range.field().equals(Vocabulary.VALUES) && parts.size() > 1) {
                TermsEnum terms = snapshot.values();
                cost = Snapshot.first(terms, range) == null ? 0 : terms.docFreq();
                cost = cost > 0 && Snapshot.next(terms, range) != null ? Integer.MAX_VALUE - 1 : cost;
            }
            costs.put(part, cost);
        }
        return parts.stream()
                .sorted(Comparator.comparing(part -> costs.getOrDefault(part, 0)))
                .toList();
    }

    private void addRange(Query.Range range, FixedBitSet within, FixedBitSet found) throws IOException {
        int members = within.cardinality();
        long[] words = found.getBits();
        for (LeafReaderContext leaf : reader.leaves()) {
            int base = leaf.docBase;
            int end = base + leaf.reader().maxDoc();
            if (next(within, base, end) == end) {
                continue;
            }
            TermsEnum terms = Terms.getTerms(leaf.reader(), range.field()).iterator();
            PostingsEnum postings = null;
            for (BytesRef term = Snapshot.first(terms, range); term != null; term = Snapshot.next(terms, range)) {
                postings = terms.postings(postings, PostingsEnum.NONE);
                if (members < postings.cost() / SPARSE) {
                    intersect(postings, base, within, members, found::set);
                    continue;
                }
                for (int doc = postings.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = postings.nextDoc()) {
                    words[(base + doc) >> 6] |= 1L << (base + doc);
                }
            }
        }
    }

    private void addPhrase(Query.Phrase phrase, FixedBitSet found) throws IOException {
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        PhraseQuery words = new PhraseQuery(phrase.field(), phrase.words().toArray(String[]::new));
        Weight weight = searcher.createWeight(searcher.rewrite(words), ScoreMode.COMPLETE_NO_SCORES, 1);
        for (LeafReaderContext leaf : reader.leaves()) {
            Scorer scorer = weight.scorer(leaf);
            DocIdSetIterator docs = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
            for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
                found.set(leaf.docBase + doc);
            }
        }
    }

    private void addTime(Query.Time time, FixedBitSet within, FixedBitSet found) throws IOException {
        for (Page page : snapshot.pages(false)) {
            if (page.latest() < time.from() || page.earliest() > time.to()) {
                continue;
            }
            if (page.earliest() >= time.from() && page.latest() <= time.to()) {
                found.set(page.start(), page.end());
            } else if (next(within, page.start(), page.end()) < page.end()) {
                long[] times = page.times();
                for (int i = 0; i < times.length; i++) {
                    if (times[i] >= time.from() && times[i] <= time.to()) {
                        found.set(page.start() + i);
                    }
                }
            }
        }
    }

    private FixedBitSet none() {
        return new FixedBitSet(reader.maxDoc());
    }
}
