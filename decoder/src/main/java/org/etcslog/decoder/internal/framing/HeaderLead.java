package org.etcslog.decoder.internal.framing;

import java.util.List;

/**
 * Reads a record's first 64 bits, which hold NID_MESSAGE, L_MESSAGE and the time block in every layout.
 *
 * @param lengthBits the width of L_MESSAGE
 */
record HeaderLead(int lengthBits) {
    /** No layout has a longer record. */
    static final int LONGEST_RECORD = 2047;

    static final List<HeaderLead> ALL = List.of(new HeaderLead(11), new HeaderLead(10));

    static int number(long word) {
        return (int) (word >>> 56);
    }

    /** NID_MESSAGE and L_MESSAGE together. */
    int shape(long word) {
        return (int) (word >>> (56 - lengthBits));
    }

    int length(long word) {
        return shape(word) & ((1 << lengthBits) - 1);
    }

    long stamp(long word) {
        return word << (Byte.SIZE + lengthBits) >>> -HeaderStamps.BITS;
    }
}
