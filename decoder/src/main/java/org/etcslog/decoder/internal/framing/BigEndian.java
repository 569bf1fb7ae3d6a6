package org.etcslog.decoder.internal.framing;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Big-endian word reads. The array must have 8 bytes from the one in which a read begins. */
final class BigEndian {
    /** The most bits that one read gives at any bit offset. */
    static final int MAX_BITS = 56;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private BigEndian() {}

    static long at(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    /** From 1 to {@link #MAX_BITS} bits, so many bits after the byte at {@code start}. */
    static long bits(byte[] bytes, int start, int offset, int width) {
        return at(bytes, start + (offset >> 3)) << (offset & 7) >>> -width;
    }
}
