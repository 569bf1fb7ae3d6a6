package org.etcslog.decoder.internal.export;

import java.io.IOException;
import org.etcslog.decoder.Event;

/** Writes events in one format. It never closes the stream that it writes to. */
public interface EventWriter extends AutoCloseable {
    void write(Event event) throws IOException;

    /** Completes the output. Without this call, a format with a footer stays unreadable rather than look whole. */
    void finish() throws IOException;

    /** Frees memory. */
    @Override
    default void close() {}
}
