package org.etcslog.decoder.internal.reading;

import java.util.function.BiConsumer;
import org.apache.arrow.memory.BufferAllocator;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.camcorder.Footage;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.timeline.Part;
import org.jspecify.annotations.Nullable;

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

    /** What takes the videos whose frames are to be read once the other files are; null to read each when it comes. */
    default @Nullable BiConsumer<Input, Footage> laterVideos() {
        return null;
    }
}
