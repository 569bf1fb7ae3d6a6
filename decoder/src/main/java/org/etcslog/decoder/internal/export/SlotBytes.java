package org.etcslog.decoder.internal.export;

import java.util.function.Function;
import org.etcslog.decoder.internal.timeline.FieldSlot;
import org.jspecify.annotations.Nullable;

/** What a format writes for a field's name, encoded once for each variable. For one thread. */
final class SlotBytes {
    private final byte[] @Nullable [] known = new byte[FieldSlot.IDS][];
    private final Function<String, byte[]> encoding;

    SlotBytes(Function<String, byte[]> encoding) {
        this.encoding = encoding;
    }

    byte[] of(FieldSlot slot) {
        byte[] bytes = slot.id() == FieldSlot.NO_ID ? null : known[slot.id()];
        return bytes != null ? bytes : encode(slot);
    }

    private byte[] encode(FieldSlot slot) {
        byte[] bytes = encoding.apply(slot.name());
        if (slot.id() != FieldSlot.NO_ID) {
            known[slot.id()] = bytes;
        }
        return bytes;
    }
}
