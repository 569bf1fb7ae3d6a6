package org.etcslog.decoder.internal.framing;

/** Whole records in file order, in a buffer that is used again. */
public final class Chunk {
    /** So many bytes can be read past the end of any record, so that a word read needs no check. */
    public static final int SLACK = 128;

    /** No layout has a shorter record. */
    private static final int SHORTEST_RECORD = 16;

    final byte[] bytes;
    final int[] starts;
    final int[] lengths;
    int count;

    /** The offset in the input of {@code bytes[0]}. */
    long base;

    Chunk(int capacity) {
        bytes = new byte[capacity + SLACK];
        starts = new int[capacity / SHORTEST_RECORD + 1];
        lengths = new int[starts.length];
    }

    public byte[] bytes() {
        return bytes;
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

    int capacity() {
        return bytes.length - SLACK;
    }
}
