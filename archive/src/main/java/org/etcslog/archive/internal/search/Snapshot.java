package org.etcslog.archive.internal.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.function.Uncheck;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.etcslog.archive.internal.index.Page;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.query.Names;
import org.etcslog.archive.internal.query.Query;
import org.etcslog.archive.internal.query.Vocabulary;
import org.etcslog.decoder.Decoder;
import org.jspecify.annotations.Nullable;

/** One commit of the index, with its pages in order of time. */
final class Snapshot implements Names {
    /** Stands for a page that need not be read. */
    static final int SKIP = -1;

    private final DirectoryReader reader;
    private final int places;
    private final List<Page> byEarliest;
    private final List<Page> byLatest;

    Snapshot(DirectoryReader reader) throws IOException {
        this.reader = reader;
        byEarliest = Page.all(reader);
        places =
                byEarliest.isEmpty() ? 0 : byEarliest.get(byEarliest.size() - 1).end();
        byEarliest.sort(Comparator.comparingLong(page -> EarliestHits.rank(page.earliest(), false)));
        byLatest = new ArrayList<>(byEarliest);
        byLatest.sort(Comparator.comparingLong(page -> EarliestHits.rank(page.latest(), true)));
    }

    DirectoryReader reader() {
        return reader;
    }

    /** By the event that each would put first. Pages without times come last. */
    List<Page> pages(boolean newestFirst) {
        return newestFirst ? byLatest : byEarliest;
    }

    FixedBitSet noRows() {
        return new FixedBitSet(places);
    }

    /** By document, the word of a set of rows at which its page starts, or {@link #SKIP} if it has none of these. */
    int[] startWords(FixedBitSet rows) {
        int[] starts = new int[reader.maxDoc()];
        Arrays.fill(starts, SKIP);
        for (Page page : byEarliest) {
            if (QueryEvaluator.next(rows, page.start(), page.end()) < page.end()) {
                starts[page.leaf().docBase + page.doc()] = page.start() / Long.SIZE;
            }
        }
        return starts;
    }

    static boolean anyIn(LeafReaderContext leaf, int[] starts) {
        return Arrays.stream(starts, leaf.docBase, leaf.docBase + leaf.reader().maxDoc())
                .anyMatch(start -> start != SKIP);
    }

    /** The named values of all segments. */
    TermsEnum values() throws IOException {
        Terms terms = MultiTerms.getTerms(reader, Vocabulary.VALUES);
        return terms == null ? TermsEnum.EMPTY : terms.iterator();
    }

    /** Moves to the first term of a range, or gives null. */
    static @Nullable BytesRef first(TermsEnum terms, Query.Range range) throws IOException {
        return terms.seekCeil(range.from()) == TermsEnum.SeekStatus.END ? null : within(terms.term(), range);
    }

    static @Nullable BytesRef next(TermsEnum terms, Query.Range range) throws IOException {
        return within(terms.next(), range);
    }

    @Override
    public boolean holds(Key key, String value) {
        return holds(Vocabulary.keywords(key.name(), value, true));
    }

    @Override
    public boolean holds(Query.Range range) {
        return Uncheck.get(() -> first(values(), range) != null);
    }

    /** A variable that is declared, or that only some vendor's export has. */
    @Override
    public boolean has(String variable) {
        return holds(Vocabulary.any(variable)) || all().contains(variable);
    }

    @Override
    public Set<String> all() {
        return Decoder.variables().stream().map(Vocabulary::variable).collect(Collectors.toSet());
    }

    private static @Nullable BytesRef within(@Nullable BytesRef term, Query.Range range) {
        return term != null && term.compareTo(range.to()) < 0 ? term : null;
    }
}
