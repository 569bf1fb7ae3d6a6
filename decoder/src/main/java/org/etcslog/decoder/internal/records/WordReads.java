package org.etcslog.decoder.internal.records;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads bits a word at a time. The array must have 8 bytes from the one in which a read begins. */
public final class WordReads {
    /** What an array needs after its last record. */
    public static final int SLACK = Long.BYTES;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private WordReads() {}

    /** At least 57 bits from this one on, left aligned. */
    public static long from(byte[] bytes, int bit) {
        return (long) LONGS.get(bytes, bit >> 3) << (bit & 7);
    }

    /** As {@link #from(byte[], int)}, so many bytes further on. */
    public static long from(byte[] bytes, int bit, int skip) {
        return (long) LONGS.get(bytes, (bit >> 3) + skip) << (bit & 7);
    }

    /** A value of 1 to 32 bits. */
    public static int read(byte[] bytes, int bit, int width) {
        return (int) (from(bytes, bit) >>> -width);
    }
}
