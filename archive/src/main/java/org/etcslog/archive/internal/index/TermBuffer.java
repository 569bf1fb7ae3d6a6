package org.etcslog.archive.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.etcslog.archive.internal.query.Vocabulary;

/** The terms of one Lucene field for the documents of a page, end to end in one array. It replays one document's. */
final class TermBuffer extends TokenStream {
    private final BytesTermAttribute attribute = addAttribute(BytesTermAttribute.class);
    private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
    private final BytesRef current = new BytesRef();
    private final int[] documentStarts;
    private byte[] bytes = new byte[1 << 10];
    private int[] termStarts = new int[1 << 8];
    private int terms;
    private int documents;
    private int next;
    private int end;

    TermBuffer(int maxDocuments) {
        documentStarts = new int[maxDocuments + 1];
    }

    void add(byte[] term) {
        int at = reserve(term.length);
        System.arraycopy(term, 0, bytes, at, term.length);
    }

    /** Adds an unsigned number as {@link Vocabulary#number} writes it, without allocating. */
    void add(byte[] prefix, long value) {
        int length = (Long.SIZE - Long.numberOfLeadingZeros(value) + 7) >> 3;
        int at = reserve(prefix.length + 1 + length);
        System.arraycopy(prefix, 0, bytes, at, prefix.length);
        at += prefix.length;
        bytes[at++] = (byte) length;
        for (int shift = (length - 1) * 8; shift >= 0; shift -= 8) {
            bytes[at++] = (byte) (value >>> shift);
        }
    }

    /** Adds the {@link Vocabulary#words} of a text, and a gap that no phrase reaches across. */
    void addWords(String text) {
        if (Vocabulary.isPlain(text)) {
            addPlainWords(text);
        } else {
            Vocabulary.words(text).forEach(word -> add(word.getBytes(UTF_8)));
        }
        reserve(0);
    }

    void endDocument() {
        documentStarts[++documents] = terms;
    }

    void clear() {
        terms = 0;
        documents = 0;
    }

    /** Makes the stream give one document's terms, and tells whether it has any. */
    boolean select(int document) {
        next = documentStarts[document];
        end = documentStarts[document + 1];
        return next < end;
    }

    @Override
    public boolean incrementToken() {
        int gaps = 0;
        while (next < end && termStarts[next] == termStarts[next + 1]) {
            next++;
            gaps++;
        }
        if (next == end) {
            return false;
        }
        current.bytes = bytes;
        current.offset = termStarts[next++];
        current.length = termStarts[next] - current.offset;
        attribute.setBytesRef(current);
        increment.setPositionIncrement(1 + gaps);
        return true;
    }

    private void addPlainWords(String text) {
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || !Character.isLetterOrDigit(text.charAt(i))) {
                if (i > start) {
                    int at = reserve(i - start);
                    for (int k = start; k < i; k++) {
                        // This bit makes an ASCII letter small, and digits have it already.
                        bytes[at++] = (byte) (text.charAt(k) | 0x20);
                    }
                }
                start = i + 1;
            }
        }
    }

    private int reserve(int length) {
        int at = termStarts[terms];
        if (at + length > bytes.length) {
            bytes = ArrayUtil.grow(bytes, at + length);
        }
        if (terms + 2 > termStarts.length) {
            termStarts = ArrayUtil.grow(termStarts, terms + 2);
        }
        termStarts[++terms] = at + length;
        return at;
    }
}
