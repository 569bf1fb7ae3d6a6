package org.etcslog.decoder.internal.framing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A few records of each number and length, so that rare messages count as much as common ones. */
final class Sample {
    /** A record, with room after it for word reads. */
    static final class Entry {
        private final byte[] bytes;

        Entry(byte[] source, int start, int length) {
            bytes = new byte[length + Chunk.SLACK];
            System.arraycopy(source, start, bytes, 0, length);
        }

        byte[] bytes() {
            return bytes;
        }

        int length() {
            return bytes.length - Chunk.SLACK;
        }
    }

    private static final int PER_SHAPE = 3;
    private static final int PER_NUMBER = 12;

    /** DMI symbols tell layouts apart by their content, not their length. */
    private static final int SYMBOLS = 21;

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, Integer> byShape = new HashMap<>();
    private final int[] byNumber = new int[256];

    void offer(byte[] bytes, int start, int length) {
        int number = bytes[start] & 0xFF;
        if (byNumber[number] == PER_NUMBER) {
            return;
        }
        int shape = length << Byte.SIZE | number;
        int taken = byShape.getOrDefault(shape, 0);
        if (taken < PER_SHAPE || number == SYMBOLS) {
            byShape.put(shape, taken + 1);
            byNumber[number]++;
            entries.add(new Entry(bytes, start, length));
        }
    }

    List<Entry> entries() {
        return entries;
    }
}
