package org.etcslog.decoder.internal.timeline;

import org.etcslog.decoder.internal.fast.Slots;
import org.etcslog.decoder.internal.records.HeaderShape;
import org.etcslog.decoder.internal.records.TrainHeader;

/** One shape of header, in arrays for {@link EventFields} to run through. */
final class HeaderSlots {
    final HeaderShape shape;
    final FieldSlot[] slots;
    final int[] offsets;
    /** See {@link TrainHeader#indexOf(String)}. */
    final int[] parts;
    /** The one field that may have over 32 bits. */
    final int driver;

    HeaderSlots(HeaderShape shape) {
        this.shape = shape;
        slots = new FieldSlot[shape.size()];
        offsets = new int[shape.size()];
        parts = new int[shape.size()];
        int found = 0;
        for (int i = 0; i < slots.length; i++) {
            slots[i] = FieldSlot.of((short) Slots.of(shape.variable(i), 0));
            offsets[i] = shape.offset(i);
            parts[i] = TrainHeader.indexOf(slots[i].name());
            found = slots[i].is("DRIVER_ID") ? i : found;
        }
        driver = found;
    }
}
