package org.etcslog.decoder.internal.reading;

import org.apache.arrow.memory.BufferAllocator;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.timeline.Part;

/** Where the rows go, for a caller that wants more than the counts. */
interface Output {
    BufferAllocator allocator();

    /**
     * Takes the next rows of a source, on one thread at a time. The batch is used again afterwards, and the source
     * says only what is known so far.
     */
    void accept(Part rows);

    /** A source has been read to its end. */
    default void finished(Source source, boolean binary, boolean zoneKnown) {}

    /** A source broke off, perhaps after some rows. */
    default void failed() {}
}
