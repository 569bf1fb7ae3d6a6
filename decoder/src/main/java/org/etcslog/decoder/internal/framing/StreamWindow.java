package org.etcslog.decoder.internal.framing;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The part of a stream that is in memory. It moves from buffer to buffer, and takes its unread end along. */
final class StreamWindow {
    byte[] bytes = new byte[0];
    int limit;

    /** The offset in the stream of {@code bytes[0]}. */
    long base;

    /** Whether the stream ends at the limit. */
    boolean last;

    /** What ended the stream early, such as a gzip file that was cut. */
    @Nullable
    IOException failure;

    private final InputStream in;

    StreamWindow(InputStream in) {
        this.in = in;
    }

    /** Moves the bytes from {@code keep} on to the start of a buffer, which may be the present one, and fills it. */
    void advance(int keep, byte[] buffer) {
        int capacity = buffer.length - Chunk.SLACK;
        limit -= keep;
        System.arraycopy(bytes, keep, buffer, 0, limit);
        bytes = buffer;
        base += keep;
        try {
            while (limit < capacity && !last) {
                int read = in.read(buffer, limit, capacity - limit);
                last = read < 0;
                limit += Math.max(0, read);
            }
        } catch (IOException e) {
            failure = e;
            last = true;
        }
        Arrays.fill(buffer, limit, limit + Chunk.SLACK, (byte) 0);
    }
}
