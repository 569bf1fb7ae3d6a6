package org.etcslog.decoder.internal.framing;

import java.util.BitSet;

/** Whole records in file order, in a buffer that is used again. */
public final class Chunk {
    /** So many bytes can be read past the end of any record, so that a word read needs no check. */
    public static final int SLACK = 128;

    final byte[] bytes;
    final int[] starts;
    final int[] lengths;
    int count;

    /** The offset in the input of {@code bytes[0]}. */
    long base;

    Chunk(int capacity) {
        bytes = new byte[capacity + SLACK];
        starts = new int[capacity / Header.SHORTEST + 1];
        lengths = new int[starts.length];
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Whether each record begins where the one before ends. */
    public boolean isUnbroken() {
        int next = 1;
        while (next < count() && start(next) == start(next - 1) + length(next - 1)) {
            next++;
        }
        return next >= count();
    }

    /** The number of records, at least 1. */
    public int count() {
        return count;
    }

    /** Where a record's NID_MESSAGE is in {@link #bytes()}. */
    public int start(int record) {
        return starts[record];
    }

    /** A record's L_MESSAGE, which covers at least the layout's header. */
    public int length(int record) {
        return lengths[record];
    }

    /** Bytes from the start of the input to a record. */
    public long offset(int record) {
        return base + starts[record];
    }

    /** Leaves out each record whose bit is set, counting the first as {@code first}. */
    void remove(BitSet records, int first) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (!records.get(first + i)) {
                starts[kept] = starts[i];
                lengths[kept++] = lengths[i];
            }
        }
        count = kept;
    }
}
