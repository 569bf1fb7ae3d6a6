package org.etcslog.archive.internal.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.util.BytesRef;
import org.etcslog.decoder.Timeline;

/**
 * Neighbouring documents of one file. Lucene keeps them together through merges, and the last one carries the times,
 * fingerprints and rows of all. So a document costs nothing but its terms, and whole pages can be ordered by time.
 *
 * @param start its first document, counted over the whole index
 * @param entry the number of its file in the catalog
 * @param ordinal that of its first row
 * @param origin who recorded it, see {@link Duplicates}
 * @param earliest {@link Timeline#NO_TIME} if its events have none, which holds for all or none of them
 */
public record Page(
        LeafReaderContext leaf, int start, int size, int entry, long ordinal, int origin, long earliest, long latest) {
    static final String HEAD = "head";
    static final String TIMES = "times";
    static final String PRINTS = "prints";
    static final String ROWS = "rows";

    /** The rows of a page, and the name of their file. */
    public record Content(String run, List<Row> rows) {}

    /** Every page of an index, in the order of the documents. */
    public static List<Page> all(DirectoryReader reader) throws IOException {
        List<Page> pages = new ArrayList<>();
        for (LeafReaderContext leaf : reader.leaves()) {
            BinaryDocValues heads = DocValues.getBinary(leaf.reader(), HEAD);
            while (heads.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                ByteArrayDataInput in = input(heads.binaryValue());
                int size = in.readVInt();
                int start = leaf.docBase + heads.docID() + 1 - size;
                pages.add(new Page(
                        leaf, start, size, in.readVInt(), in.readVLong(), in.readZInt(), in.readLong(), in.readLong()));
            }
        }
        return pages;
    }

    /** The document after its last. */
    public int end() {
        return start + size;
    }

    public boolean isTimed() {
        return earliest != Timeline.NO_TIME;
    }

    public long[] times() throws IOException {
        ByteArrayDataInput in = input(part(TIMES));
        long[] times = new long[size];
        long time = earliest;
        for (int i = 0; i < size; i++) {
            time += in.readZLong();
            times[i] = time;
        }
        return times;
    }

    long[] prints() throws IOException {
        ByteArrayDataInput in = input(part(PRINTS));
        long[] prints = new long[size];
        for (int i = 0; i < size; i++) {
            prints[i] = in.readLong();
        }
        return prints;
    }

    public Content content() throws IOException {
        ByteArrayDataInput in = input(part(ROWS));
        String run = in.readString();
        int numberBytes = in.readVInt();
        byte[] plain = new byte[numberBytes + in.readVInt()];
        byte[] packed = new byte[in.length() - in.getPosition()];
        in.readBytes(packed, 0, packed.length);
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            inflater.inflate(plain);
        } catch (DataFormatException e) {
            throw new CorruptIndexException("a page does not unpack", ROWS, e);
        } finally {
            inflater.end();
        }
        ByteArrayDataInput numbers = new ByteArrayDataInput(plain, 0, numberBytes);
        ByteArrayDataInput texts = new ByteArrayDataInput(plain, numberBytes, plain.length - numberBytes);
        List<Row> rows = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            rows.add(Row.read(i == 0 ? null : rows.get(i - 1), numbers, texts));
        }
        return new Content(run, rows);
    }

    private BytesRef part(String name) throws IOException {
        BinaryDocValues values = DocValues.getBinary(leaf.reader(), name);
        if (!values.advanceExact(end() - 1 - leaf.docBase)) {
            throw new CorruptIndexException("a page lacks a part", name);
        }
        return values.binaryValue();
    }

    private static ByteArrayDataInput input(BytesRef bytes) {
        return new ByteArrayDataInput(bytes.bytes, bytes.offset, bytes.length);
    }
}
