package org.etcslog.archive.internal.index;

import java.util.Arrays;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRefBuilder;
import org.etcslog.archive.internal.query.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Gathers the named values of a page, and gives Lucene each distinct one once, with the rows that have it. */
final class ValueTerms extends TokenStream {
    private final BytesTermAttribute termAttribute = addAttribute(BytesTermAttribute.class);
    private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
    private final BytesRefBuilder term = new BytesRefBuilder();
    private final RowSets rows = new RowSets();
    private Stem[] stems = new Stem[1 << 6];
    private long[] numbers = new long[1 << 6];
    /** Open addressing; a slot holds a term's place plus one. Some fifty values per event pass through here. */
    private int[] table = new int[1 << 7];

    /** Stands for the page that is being filled. */
    private Object page = new Object();

    private int size;
    private int row;
    private int next;

    /** A whole term, or what the terms of one name's numbers begin with. */
    static final class Stem {
        private final byte[] bytes;
        private final int hash;
        private final boolean numbered;

        private Stem(byte[] bytes, boolean numbered) {
            this.bytes = bytes;
            this.numbered = numbered;
            hash = Arrays.hashCode(bytes);
        }

        static Stem ofNumbers(String name) {
            return new Stem(Vocabulary.prefix(name), true);
        }

        static Stem whole(byte[] term) {
            return new Stem(term, false);
        }
    }

    void add(Stem whole) {
        add(whole, 0);
    }

    /** The term that one caller added last. Most of a header's values are those of the record before. */
    static final class Latest {
        private @Nullable Object page;
        private @Nullable Stem stem;
        private long number;
        private int place;
    }

    @SuppressWarnings("ReferenceEquality") // A short cut.
    void add(Stem stem, long number, Latest latest) {
        if (latest.number == number && latest.stem == stem && latest.page == page) {
            rows.add(latest.place, row);
        } else {
            latest.place = add(stem, number);
            latest.number = number;
            latest.stem = stem;
            latest.page = page;
        }
    }

    /** Adds an unsigned number to the present row, and gives its term's place. */
    @SuppressWarnings("ReferenceEquality") // A short cut; the bytes decide.
    int add(Stem stem, long number) {
        int slot = slot(stem, number);
        for (int found = table[slot]; found != 0; found = table[slot]) {
            if (numbers[found - 1] == number) {
                Stem other = stems[found - 1];
                if (other == stem || (other.hash == stem.hash && Arrays.equals(other.bytes, stem.bytes))) {
                    rows.add(found - 1, row);
                    return found - 1;
                }
            }
            slot = (slot + 1) & (table.length - 1);
        }
        insert(slot, stem, number);
        return size - 1;
    }

    void endRow() {
        row++;
    }

    void clear() {
        page = new Object();
        Arrays.fill(table, 0);
        size = 0;
        rows.clear();
        row = 0;
        next = 0;
    }

    @Override
    public boolean incrementToken() {
        if (next == size) {
            return false;
        }
        clearAttributes();
        Stem stem = stems[next];
        term.copyBytes(stem.bytes, 0, stem.bytes.length);
        if (stem.numbered) {
            Vocabulary.appendNumber(numbers[next], term);
        }
        termAttribute.setBytesRef(term.get());
        payload.setPayload(rows.pack(next++));
        return true;
    }

    private void insert(int slot, Stem stem, long number) {
        int place = rows.begin(row);
        numbers = ArrayUtil.grow(numbers, place + 1);
        numbers[place] = number;
        stems = ArrayUtil.grow(stems, place + 1);
        stems[place] = stem;
        size = place + 1;
        table[slot] = place + 1;
        if (size * 2 > table.length) {
            table = new int[table.length * 4];
            for (int i = 0; i < size; i++) {
                int free = slot(stems[i], numbers[i]);
                while (table[free] != 0) {
                    free = (free + 1) & (table.length - 1);
                }
                table[free] = i + 1;
            }
        }
    }

    private int slot(Stem stem, long number) {
        long mixed = (number + stem.hash * 0xBF58476D1CE4E5B9L) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> Long.numberOfLeadingZeros(table.length - 1L));
    }
}
