package org.etcslog.archive.internal.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.BytesRef;
import org.etcslog.archive.internal.query.Vocabulary;

/** Gathers the texts of a page, and gives Lucene the words of each distinct one once, with the rows that have it. */
final class WordTerms extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
    private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
    private final RowSets rows = new RowSets();
    private final Map<String, Integer> places = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private Iterator<String> words = Collections.emptyIterator();
    private BytesRef holders = new BytesRef();
    private int row;
    private int next;

    /** Adds a text to the present row. */
    void add(String text) {
        Integer place = places.get(text);
        if (place != null) {
            rows.add(place, row);
        } else {
            places.put(text, rows.begin(row));
            texts.add(text);
        }
    }

    void endRow() {
        row++;
    }

    void clear() {
        places.clear();
        texts.clear();
        rows.clear();
        row = 0;
        next = 0;
    }

    @Override
    public boolean incrementToken() {
        clearAttributes();
        while (!words.hasNext()) {
            if (next == texts.size()) {
                return false;
            }
            words = Vocabulary.words(texts.get(next)).iterator();
            holders = rows.pack(next++);
            // No phrase reaches across this gap into the next text.
            increment.setPositionIncrement(2);
        }
        term.append(words.next());
        payload.setPayload(holders);
        return true;
    }
}
