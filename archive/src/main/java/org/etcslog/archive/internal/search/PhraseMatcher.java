package org.etcslog.archive.internal.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.etcslog.archive.internal.index.RowSets;
import org.etcslog.archive.internal.query.Query;

/** Finds words in a row. Lucene's own query would name the page, but not the rows that each occurrence carries. */
final class PhraseMatcher {
    private PhraseMatcher() {}

    /** @param starts see {@link Snapshot#startWords} */
    static void add(Query.Phrase phrase, IndexReader reader, int[] starts, long[] found) throws IOException {
        for (LeafReaderContext leaf : reader.leaves()) {
            List<PostingsEnum> words = new ArrayList<>();
            for (String word : phrase.words()) {
                int detail = words.isEmpty() ? PostingsEnum.PAYLOADS : PostingsEnum.POSITIONS;
                words.add(leaf.reader().postings(new Term(phrase.field(), word), detail));
            }
            if (words.contains(null)) {
                continue;
            }
            DocIdSetIterator pages = words.size() == 1 ? words.get(0) : ConjunctionUtils.intersectIterators(words);
            for (int doc = pages.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = pages.nextDoc()) {
                if (starts[leaf.docBase + doc] != Snapshot.SKIP) {
                    addPage(words, found, starts[leaf.docBase + doc]);
                }
            }
        }
    }

    private static void addPage(List<PostingsEnum> words, long[] found, int start) throws IOException {
        PostingsEnum first = words.get(0);
        int[] positions = new int[words.size()];
        int[] read = new int[words.size()];
        for (int left = first.freq(); left > 0; left--) {
            int position = first.nextPosition();
            boolean follows = true;
            for (int i = 1; follows && i < words.size(); i++) {
                for (; positions[i] < position + i && read[i] < words.get(i).freq(); read[i]++) {
                    positions[i] = words.get(i).nextPosition();
                }
                follows = positions[i] == position + i;
            }
            if (follows) {
                RowSets.addTo(first.getPayload(), found, start);
            }
        }
    }
}
