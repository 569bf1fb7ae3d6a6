package org.etcslog.decoder.internal.columnar;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.MessageType;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;
import org.xerial.snappy.Snappy;

/** Parquet with Snappy. A block is a row group with one page for each column. */
public final class ParquetFormat implements ColumnFormat<ParquetFormat.RowGroup> {
    /** Compressed pages, in memory. */
    public record RowGroup(Schema schema, MessageType type, int rows, ColumnChunkPageWriteStore pages)
            implements Block {
        @Override
        public void close() {
            pages.close();
        }
    }

    private final Map<Schema, MessageType> types = Collections.synchronizedMap(new IdentityHashMap<>());

    @Override
    public String ending() {
        return "parquet";
    }

    /** Not shared, since it holds the state of its writers' factory. */
    private static ParquetProperties properties() {
        return ParquetProperties.builder().withSizeStatisticsEnabled(false).build();
    }

    @Override
    public RowGroup encode(TableBuilder table) {
        MessageType type = types.computeIfAbsent(table.schema, ParquetSchemas::of);
        ParquetProperties properties = properties();
        ColumnChunkPageWriteStore pages = new ColumnChunkPageWriteStore(
                new SnappyPages(), type, properties.getAllocator(), properties.getColumnIndexTruncateLength());
        try {
            if (table.rows() > 0) {
                writeOthers(writeFlat(table, type, pages), type, properties, pages);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new RowGroup(table.schema, type, table.rows(), pages);
    }

    /** Writes the columns that need no general writer, and returns the others. */
    private static List<ColumnBuilder> writeFlat(TableBuilder table, MessageType type, ColumnChunkPageWriteStore pages)
            throws IOException {
        List<ColumnBuilder> others = new ArrayList<>();
        for (ColumnBuilder column : table.columns) {
            TextPage texts = TextPage.of(column);
            if (texts == null && !IntegerPage.suits(column)) {
                others.add(column);
                continue;
            }
            ColumnDescriptor descriptor = type.getColumnDescription(new String[] {column.field.getName()});
            if (texts != null) {
                texts.write(descriptor, pages.getPageWriter(descriptor));
            } else {
                IntegerPage.write(column, descriptor, pages.getPageWriter(descriptor));
            }
        }
        return others;
    }

    private static void writeOthers(
            List<ColumnBuilder> others,
            MessageType type,
            ParquetProperties properties,
            ColumnChunkPageWriteStore pages) {
        MessageType theirs = new MessageType(
                type.getName(),
                others.stream()
                        .map(column -> type.getType(column.field.getName()))
                        .toList());
        try (ColumnWriteStore store = properties.newColumnWriteStore(theirs, pages)) {
            Iterator<ColumnDescriptor> leaves = theirs.getColumns().iterator();
            others.forEach(column -> write(List.of(column), leaves, store));
            // The writers count their rows themselves. Told of each, the store would cut pages across columns.
            store.endRecord();
            store.flush();
        }
    }

    private static void write(List<ColumnBuilder> path, Iterator<ColumnDescriptor> leaves, ColumnWriteStore store) {
        List<ColumnBuilder> children = path.get(path.size() - 1).children;
        if (children.isEmpty()) {
            ColumnDescriptor leaf = leaves.next();
            new ParquetLeaf(path, leaf, store.getColumnWriter(leaf)).write();
        }
        for (ColumnBuilder child : children) {
            write(Lists.concat(path, List.of(child)), leaves, store);
        }
    }

    @Override
    public Appender<RowGroup> open(RowGroup like, WritableByteChannel out) throws IOException {
        CountedOutput output = new CountedOutput(out);
        ParquetFileWriter file =
                new ParquetFileWriter(output, like.type, ParquetFileWriter.Mode.CREATE, 0, 0, null, properties());
        file.start();
        Schema schema = like.schema;
        return new Appender<>() {
            @Override
            public void append(RowGroup group) throws IOException {
                if (group.rows > 0) {
                    file.startBlock(group.rows);
                    group.pages.flushToFileWriter(file);
                    file.endBlock();
                    output.flush();
                }
            }

            @Override
            public void finish() throws IOException {
                file.end(ParquetSchemas.metadata(schema));
                output.flush();
            }
        };
    }

    /** Parquet's own keeps large buffers for as long as the pages last, and a load may have thousands of row groups. */
    private static final class SnappyPages implements BytesInputCompressor {
        @Override
        public BytesInput compress(BytesInput page) throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream(Math.toIntExact(page.size()));
            page.writeAllTo(bytes);
            return BytesInput.from(Snappy.compress(bytes.toByteArray()));
        }

        @Override
        public CompressionCodecName getCodecName() {
            return CompressionCodecName.SNAPPY;
        }

        @Override
        public void release() {}
    }

    /** Parquet only ever appends, so any stream that counts its bytes will do as the file. */
    private static final class CountedOutput extends PositionOutputStream implements OutputFile {
        private final WritableByteChannel channel;

        /** Lasts only until the next flush, since thousands of files may be open. */
        private @Nullable OutputStream buffered;

        private long position;

        CountedOutput(WritableByteChannel channel) {
            this.channel = channel;
        }

        private OutputStream out() {
            if (buffered == null) {
                buffered = new BufferedOutputStream(Channels.newOutputStream(channel));
            }
            return buffered;
        }

        @Override
        public PositionOutputStream create(long blockSizeHint) {
            return this;
        }

        @Override
        public PositionOutputStream createOrOverwrite(long blockSizeHint) {
            return this;
        }

        @Override
        public boolean supportsBlockSize() {
            return false;
        }

        @Override
        public long defaultBlockSize() {
            return 0;
        }

        @Override
        public long getPos() {
            return position;
        }

        @Override
        public void write(int b) throws IOException {
            out().write(b);
            position++;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out().write(bytes, offset, length);
            position += length;
        }

        @Override
        public void flush() throws IOException {
            out().flush();
            buffered = null;
        }
    }
}
