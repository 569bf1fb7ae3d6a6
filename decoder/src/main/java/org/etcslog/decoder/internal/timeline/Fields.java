package org.etcslog.decoder.internal.timeline;

import java.math.BigInteger;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.layout.Bits;
import org.etcslog.decoder.layout.Meanings;
import org.etcslog.decoder.layout.Variable;
import org.jspecify.annotations.Nullable;

/** A payload or header whose fields know their declarations. */
interface Fields extends Payload {
    /** Null for a field that a text source adds. */
    @Nullable
    Variable variable(int index);

    default BigInteger whole(int index) {
        BigInteger wide = wide(index);
        return wide != null ? wide : Bits.unsigned(value(index));
    }

    /** The bytes of a field that is a text, perhaps after zeros. */
    default byte[] characters(int index) {
        return whole(index).toByteArray();
    }

    /** The value in words or with its unit; null if it is just a number. */
    default @Nullable String meaning(int index) {
        Variable variable = variable(index);
        if (variable == null) {
            return null;
        }
        int scale = Meanings.NO_SCALE;
        for (int before = index - 1; before >= 0 && scale == Meanings.NO_SCALE; before--) {
            if (name(before).equals("Q_SCALE")) {
                scale = (int) value(before);
            }
        }
        BigInteger wide = wide(index);
        return wide != null
                ? variable.meanings().describe(wide, scale)
                : variable.meanings().describe(value(index), scale);
    }
}
