package org.etcslog.decoder;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The raw fields of one event after the recorder's header, in wire order, read in place from the timeline's columns.
 * For a radio message they may begin with the recorder's NID_C and NID_RBC; the message starts at NID_MESSAGE.
 */
public interface Payload {
    int size();

    /** The specification's name, as an interned string. */
    String name(int index);

    /** The raw unsigned value; its low 64 bits if the field is wider. */
    long value(int index);

    /** See {@link Field#bits()}. */
    int bits(int index);

    /** See {@link Field#wide()}. */
    @Nullable
    BigInteger wide(int index);

    /** See {@link Field#depth()}. */
    int depth(int index);

    /** The first field so named at or after {@code from}, or -1. */
    default int indexOf(String name, int from) {
        return indexOf(name, from, size());
    }

    /** Likewise, among the fields before {@code to}. */
    default int indexOf(String name, int from, int to) {
        for (int i = from; i < to; i++) {
            if (name.equals(name(i))) {
                return i;
            }
        }
        return -1;
    }

    /** The value of the first field so named, or {@link Timeline#ABSENT}. */
    default long first(String name) {
        int index = indexOf(name, 0);
        return index < 0 ? Timeline.ABSENT : value(index);
    }
}
