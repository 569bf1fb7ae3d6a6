package org.etcslog.decoder.internal.framing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A few records of each number and length, so that rare messages count as much as common ones. */
final class RecordSample {
    /** A record, with room after it for word reads. */
    static final class Entry {
        private final byte[] bytes;
        private final Map<Header, ContentFit> contents = new HashMap<>();

        Entry(byte[] source, int start, int length) {
            bytes = new byte[length + Chunk.SLACK];
            System.arraycopy(source, start, bytes, 0, length);
        }

        byte[] bytes() {
            return bytes;
        }

        /** Kept, since a sample is ranked several times as it grows. */
        ContentFit content(Header header) {
            ContentFit content = contents.get(header);
            if (content == null) {
                content = ContentFit.of(header, bytes, 0, length());
                contents.put(header, content);
            }
            return content;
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
    private final int[] byNumber = new int[256];

    /** For each number, the lengths that were taken. */
    private final int[] lengths = new int[256 * PER_NUMBER];

    void offer(byte[] bytes, int start, int length) {
        int number = bytes[start] & 0xFF;
        if (byNumber[number] == PER_NUMBER) {
            return;
        }
        int taken = 0;
        for (int i = 0; i < byNumber[number]; i++) {
            taken += lengths[number * PER_NUMBER + i] == length ? 1 : 0;
        }
        if (taken < PER_SHAPE || number == SYMBOLS) {
            lengths[number * PER_NUMBER + byNumber[number]++] = length;
            entries.add(new Entry(bytes, start, length));
        }
    }

    List<Entry> entries() {
        return entries;
    }
}
