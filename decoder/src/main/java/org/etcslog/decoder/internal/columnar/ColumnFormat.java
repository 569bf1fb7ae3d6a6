package org.etcslog.decoder.internal.columnar;

import java.io.IOException;
import java.nio.channels.WritableByteChannel;

/**
 * A file format whose blocks are encoded on any thread, and then appended in order.
 *
 * @param <B> its record batch or row group
 */
public interface ColumnFormat<B extends ColumnFormat.Block> {
    /** Encoded rows. Closing frees them. */
    interface Block extends AutoCloseable {
        @Override
        void close();
    }

    /** A file that is being written. It never closes its channel. */
    interface Appender<B> extends AutoCloseable {
        void append(B block) throws IOException;

        /** Without this call the file stays unreadable, rather than look whole. */
        void finish() throws IOException;

        @Override
        default void close() {}
    }

    /** Without the dot. */
    String ending();

    /** Thread-safe. */
    B encode(TableBuilder table);

    /** Begins a file for blocks of the same table as this one, which is not yet appended. */
    Appender<B> open(B like, WritableByteChannel out) throws IOException;
}
