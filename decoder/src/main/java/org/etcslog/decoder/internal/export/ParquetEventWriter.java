package org.etcslog.decoder.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.etcslog.decoder.Event;

/** A Parquet file, compressed with Snappy. */
public final class ParquetEventWriter implements EventWriter {
    /** A row group is held in memory until it is full. */
    private static final long ROW_GROUP_BYTES = 16L << 20;

    private final ParquetWriter<Event> parquet;

    public ParquetEventWriter(OutputStream out, boolean details) throws IOException {
        parquet = new Builder(new Target(out), details)
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .withRowGroupSize(ROW_GROUP_BYTES)
                .build();
    }

    @Override
    public void write(Event event) throws IOException {
        parquet.write(event);
    }

    @Override
    public void finish() throws IOException {
        parquet.close();
    }

    private static final class Builder extends ParquetWriter.Builder<Event, Builder> {
        private final boolean details;

        Builder(OutputFile file, boolean details) {
            super(file);
            this.details = details;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        @SuppressWarnings("deprecation") // Abstract, and what the overload that replaces it calls.
        protected WriteSupport<Event> getWriteSupport(Configuration configuration) {
            return new ParquetRows(details);
        }
    }

    /** Parquet only ever appends, so any stream that counts its bytes will do as the file. */
    private static final class Target extends PositionOutputStream implements OutputFile {
        private final OutputStream out;
        private long position;

        Target(OutputStream out) {
            this.out = out;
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
            out.write(b);
            position++;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
            position += length;
        }
    }
}
