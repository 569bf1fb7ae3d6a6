package org.etcslog.decoder.internal.input;

import org.etcslog.decoder.InputException;

/** The limit on unpacking. Recordings pack about 10 to 1; the allowance covers the fill of a memory image. */
final class Expansion {
    static final long ALLOWANCE = 256L << 20;
    private static final long RATIO = 200;
    private static final long STEEP = 30;

    private Expansion() {}

    /** Whether it has expanded so much more than a recording does that it may reach the limit. */
    static boolean isSteep(long packed, long unpacked) {
        return unpacked > STEEP * packed;
    }

    static void check(String name, long packed, long unpacked, long allowance) {
        if (unpacked > allowance + RATIO * packed) {
            throw InputException.of(
                    name,
                    "expands beyond the limit of 256 MiB plus " + RATIO + " times its packed size",
                    "if it is a recording, unpack it first");
        }
    }
}
