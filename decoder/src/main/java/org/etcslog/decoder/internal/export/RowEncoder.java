package org.etcslog.decoder.internal.export;

import java.io.IOException;
import java.util.List;

/** Takes one load of rows through two steps, and then the next. The steps may run on different threads. */
public interface RowEncoder extends AutoCloseable {
    /** On all threads at once. No slice is empty. */
    void encode(List<RowSlice> slices);

    /** In order, one load at a time. */
    void deliver() throws IOException;

    /** Frees what was encoded and not delivered. */
    @Override
    default void close() {}
}
