package org.etcslog.decoder.internal.framing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A file that remembers, through any damage, where each of its records now begins. */
final class Damaged {
    enum Kind {
        BROKEN_LENGTH,
        CUT,
        ZEROED,
        OVERWRITTEN,
        GARBAGE_BETWEEN,
        GARBAGE_AROUND,
        FILL_BETWEEN,
        TRUNCATED,
        WRAPPED
    }

    byte[] bytes;

    /** For each byte, the record that began there, or null. */
    private byte[][] began;

    private final int lengthBits;
    private final Container container;

    Damaged(String layout, Container container, List<byte[]> records) {
        this.container = container;
        lengthBits = LayoutDetector.stated(layout).lead.lengthBits();
        List<byte[]> parts = SyntheticDownload.framed(container, records);
        bytes = SyntheticDownload.join(parts);
        began = new byte[bytes.length][];
        for (int i = 0, at = 0; i < parts.size(); at += parts.get(i++).length) {
            if (i > 0 && i % 2 == 0) {
                began[at] = parts.get(i);
            }
        }
    }

    /** By offset, the original of each record whose first byte is still there. */
    Map<Long, byte[]> originals() {
        Map<Long, byte[]> originals = new HashMap<>();
        for (int at = 0; at < began.length; at++) {
            if (began[at] != null) {
                originals.put((long) at, began[at]);
            }
        }
        return originals;
    }

    boolean sound(long offset) {
        int at = (int) offset;
        int length = began[at].length;
        return at + length <= bytes.length && Arrays.equals(bytes, at, at + length, began[at], 0, length);
    }

    void apply(Kind kind, Random random) {
        int size = 1 + random.nextInt(random.nextBoolean() ? 60 : 3000);
        int at = container.fileHeader + random.nextInt(bytes.length - size - container.fileHeader - 2100);
        int start = at;
        while (start < began.length - 1 && began[start] == null) {
            start++;
        }
        byte[] garbage = new byte[size];
        random.nextBytes(garbage);
        switch (kind) {
            case BROKEN_LENGTH ->
                SyntheticDownload.put(
                        bytes,
                        Math.min(start, bytes.length - 3) * 8 + 8,
                        lengthBits,
                        random.nextInt(random.nextBoolean() ? 256 : 2048));
            case CUT -> replace(at, size, new byte[0]);
            case ZEROED -> Arrays.fill(bytes, at, at + size, (byte) 0);
            case OVERWRITTEN -> System.arraycopy(garbage, 0, bytes, at, size);
            case GARBAGE_BETWEEN -> replace(start - container.prefix, 0, garbage);
            case GARBAGE_AROUND -> {
                replace(bytes.length, 0, garbage);
                replace(0, 0, garbage);
            }
            case FILL_BETWEEN -> {
                Arrays.fill(garbage, (byte) (random.nextBoolean() ? -1 : 0));
                replace(random.nextBoolean() ? start - container.prefix : bytes.length, 0, garbage);
            }
            case TRUNCATED -> replace(bytes.length - size, size, new byte[0]);
            case WRAPPED -> wrap(at, size);
        }
    }

    /** The newest records have overwritten the oldest, from the start of the file. */
    private void wrap(int at, int lost) {
        int kept = Math.max(0, at - lost);
        byte[] old = bytes;
        byte[][] oldBegan = began;
        bytes = new byte[old.length - (at - kept)];
        began = new byte[bytes.length][];
        System.arraycopy(old, at, bytes, 0, old.length - at);
        System.arraycopy(oldBegan, at, began, 0, old.length - at);
        System.arraycopy(old, at - kept, bytes, old.length - at, kept);
        System.arraycopy(oldBegan, at - kept, began, old.length - at, kept);
    }

    private void replace(int at, int removed, byte[] inserted) {
        int rest = bytes.length - at - removed;
        byte[] newBytes = Arrays.copyOf(bytes, at + inserted.length + rest);
        byte[][] newBegan = new byte[newBytes.length][];
        System.arraycopy(began, 0, newBegan, 0, at);
        System.arraycopy(inserted, 0, newBytes, at, inserted.length);
        System.arraycopy(bytes, at + removed, newBytes, at + inserted.length, rest);
        System.arraycopy(began, at + removed, newBegan, at + inserted.length, rest);
        bytes = newBytes;
        began = newBegan;
    }
}
