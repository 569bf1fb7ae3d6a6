package org.etcslog.decoder.internal.capture;

import java.nio.ByteBuffer;

/** Takes the bytes of one direction of a conversation, in order. An offset is that of a packet in the file. */
interface ByteStream {
    void take(ByteBuffer bytes, long offset, long time);

    /** No more bytes follow on those so far. */
    void interrupt(long offset);

    /** What is left of the earlier bytes, followed by the new ones. */
    static ByteBuffer joined(ByteBuffer rest, ByteBuffer bytes) {
        return ByteBuffer.allocate(rest.remaining() + bytes.remaining())
                .put(rest)
                .put(bytes)
                .flip();
    }
}
