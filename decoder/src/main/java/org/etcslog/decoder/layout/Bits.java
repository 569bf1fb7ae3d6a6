package org.etcslog.decoder.layout;

import java.math.BigInteger;

/** Reads bits one at a time, most significant first. Plain on purpose: the fast path is checked against it. */
public final class Bits {
    private Bits() {}

    /** The unsigned value at a bit offset; its low 64 bits if it is wider. */
    public static long read(byte[] data, int offset, int bits) {
        long value = 0;
        for (int at = offset; at < offset + bits; at++) {
            value = (value << 1) | ((data[at >> 3] >> (7 - (at & 7))) & 1);
        }
        return value;
    }

    /** The unsigned value of any width at a bit offset. */
    public static BigInteger readWide(byte[] data, int offset, int bits) {
        BigInteger value = BigInteger.ZERO;
        for (int done = 0; done < bits; done += Integer.SIZE) {
            int part = Math.min(Integer.SIZE, bits - done);
            value = value.shiftLeft(part).or(BigInteger.valueOf(read(data, offset + done, part)));
        }
        return value;
    }

    public static BigInteger unsigned(long value) {
        return value >= 0
                ? BigInteger.valueOf(value)
                : BigInteger.valueOf(value & Long.MAX_VALUE).setBit(63);
    }
}
