package org.etcslog.archive;

import java.net.URI;

/** A running search page. Closing stops it. */
public interface Server extends AutoCloseable {
    /** Such as {@code http://127.0.0.1:8026/}. */
    URI address();

    @Override
    void close();
}
