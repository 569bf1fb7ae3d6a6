package org.etcslog.decoder.internal.export;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Function;
import org.etcslog.decoder.internal.timeline.FieldSlot;
import org.jspecify.annotations.Nullable;

/** What a format writes before a field's value, encoded once for each variable. For one thread. */
final class SlotBytes {
    /** So many words of each are at hand for {@link Utf8Buffer#fields}, filled up with zeros. */
    static final int WORDS = 4;

    private final Function<String, byte[]> encoding;
    private byte[] @Nullable [] known = new byte[0][];

    /** By a slot's id. 0 until it is encoded. */
    int[] lengths = new int[0];

    long[] words = new long[0];

    SlotBytes(Function<String, byte[]> encoding) {
        this.encoding = encoding;
    }

    byte[] of(FieldSlot slot) {
        int id = slot.id();
        byte[] bytes = id >= 0 && id < known.length ? known[id] : null;
        return bytes != null ? bytes : encode(slot);
    }

    private byte[] encode(FieldSlot slot) {
        byte[] bytes = encoding.apply(slot.name());
        int id = slot.id();
        if (id >= known.length) {
            known = Arrays.copyOf(known, 2 * id + 1);
            lengths = Arrays.copyOf(lengths, known.length);
            words = Arrays.copyOf(words, known.length * WORDS);
        }
        if (id != FieldSlot.NO_ID) {
            known[id] = bytes;
            lengths[id] = bytes.length;
            ByteBuffer.wrap(Arrays.copyOf(bytes, WORDS * Long.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asLongBuffer()
                    .get(words, id * WORDS, WORDS);
        }
        return bytes;
    }
}
