package org.etcslog.archive.internal.index;

import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BytesRef;
import org.etcslog.archive.internal.query.Vocabulary;
import org.etcslog.decoder.Timeline;

/** A {@link Page} that is being filled: first a document's terms, then {@link #add}. */
final class PageDraft {
    private static final int MAX_ROWS = 512;
    private static final FieldType UNORDERED = type(IndexOptions.DOCS);
    private static final FieldType ORDERED = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);

    final TermBuffer values = new TermBuffer(MAX_ROWS);
    final TermBuffer words = new TermBuffer(MAX_ROWS);
    final TermBuffer text = new TermBuffer(MAX_ROWS);

    private final IndexableField valuesField = field(Vocabulary.VALUES, values, UNORDERED);
    private final IndexableField wordsField = field(Vocabulary.WORDS, words, ORDERED);
    private final IndexableField textField = field(Vocabulary.TEXT, text, ORDERED);
    private final List<Row> rows = new ArrayList<>();
    private final long[] times = new long[MAX_ROWS];
    private final long[] prints = new long[MAX_ROWS];
    private List<IndexableField> parts = List.of();
    private String run = "";
    private int origin;

    /** Whether such an event may join the rows that are there. */
    boolean accepts(String run, int origin, long time) {
        return rows.isEmpty()
                || (rows.size() < MAX_ROWS
                        && this.origin == origin
                        && this.run.equals(run)
                        && (time == Timeline.NO_TIME) == (times[0] == Timeline.NO_TIME));
    }

    void add(String run, int origin, long time, long print, Row row) {
        this.run = run;
        this.origin = origin;
        times[rows.size()] = time;
        prints[rows.size()] = print;
        rows.add(row);
        values.endDocument();
        words.endDocument();
        text.endDocument();
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    void clear() {
        rows.clear();
        values.clear();
        words.clear();
        text.clear();
    }

    /** Packs what the last document carries, as {@link Page} reads it. */
    void seal(int entry) throws IOException {
        int size = rows.size();
        long earliest = Arrays.stream(times, 0, size).min().orElseThrow();
        ByteBuffersDataOutput head = new ByteBuffersDataOutput();
        head.writeVInt(size);
        head.writeVInt(entry);
        head.writeVLong(rows.get(0).ordinal());
        head.writeZInt(origin);
        head.writeLong(earliest);
        head.writeLong(Arrays.stream(times, 0, size).max().orElseThrow());
        ByteBuffersDataOutput steps = new ByteBuffersDataOutput();
        ByteBuffersDataOutput hashes = new ByteBuffersDataOutput();
        for (int i = 0; i < size; i++) {
            steps.writeZLong(times[i] - (i == 0 ? earliest : times[i - 1]));
            hashes.writeLong(prints[i]);
        }
        parts = List.of(
                part(Page.HEAD, head), part(Page.TIMES, steps), part(Page.PRINTS, hashes), part(Page.ROWS, content()));
    }

    /** The documents of a sealed page. Each is valid only until the next is asked for. */
    Iterable<List<IndexableField>> documents() {
        return new AbstractList<>() {
            @Override
            public List<IndexableField> get(int index) {
                return document(index);
            }

            @Override
            public int size() {
                return rows.size();
            }
        };
    }

    private List<IndexableField> document(int index) {
        List<IndexableField> fields = new ArrayList<>(3);
        if (values.select(index)) {
            fields.add(valuesField);
        }
        if (words.select(index)) {
            fields.add(wordsField);
        }
        if (text.select(index)) {
            fields.add(textField);
        }
        if (index == rows.size() - 1) {
            fields.addAll(parts);
        }
        return fields;
    }

    private ByteBuffersDataOutput content() throws IOException {
        ByteBuffersDataOutput numbers = new ByteBuffersDataOutput();
        ByteBuffersDataOutput texts = new ByteBuffersDataOutput();
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).write(i == 0 ? null : rows.get(i - 1), numbers, texts);
        }
        ByteBuffersDataOutput content = new ByteBuffersDataOutput();
        content.writeString(run);
        content.writeVInt(Math.toIntExact(numbers.size()));
        content.writeVInt(Math.toIntExact(texts.size()));
        texts.copyTo(numbers);
        Deflater deflater = new Deflater(3);
        try {
            deflater.setInput(numbers.toArrayCopy());
            deflater.finish();
            byte[] block = new byte[1 << 13];
            while (!deflater.finished()) {
                content.writeBytes(block, deflater.deflate(block));
            }
        } finally {
            deflater.end();
        }
        return content;
    }

    private static IndexableField part(String name, ByteBuffersDataOutput bytes) {
        return new BinaryDocValuesField(name, new BytesRef(bytes.toArrayCopy()));
    }

    private static IndexableField field(String name, TermBuffer terms, FieldType type) {
        return new Field(name, terms, type);
    }

    private static FieldType type(IndexOptions options) {
        FieldType type = new FieldType();
        type.setIndexOptions(options);
        type.setOmitNorms(true);
        type.freeze();
        return type;
    }
}
