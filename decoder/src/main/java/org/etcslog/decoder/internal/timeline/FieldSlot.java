package org.etcslog.decoder.internal.timeline;

import java.util.Objects;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.internal.fast.Slots;
import org.etcslog.decoder.layout.Variable;
import org.jspecify.annotations.Nullable;

/** All that fields of one variable and depth share, worked out once. */
public final class FieldSlot {
    /** The {@link #id} of a field that a text source gives. */
    public static final int NO_ID = -1;

    /** Read without a lock: a slot is immutable. */
    private static final @Nullable FieldSlot[] DECLARED = new FieldSlot[1 << Short.SIZE];

    private static int ids;

    private final int id;
    private final String name;
    private final int bits;
    private final int depth;
    final @Nullable Variable variable;

    /** A bit for each value below 64. */
    private final long smallSpares;

    private final long leastSpare;

    private FieldSlot(int id, String name, int bits, int depth, @Nullable Variable variable) {
        this.id = id;
        this.name = name;
        this.bits = bits;
        this.depth = depth;
        this.variable = variable;
        long spares = 0;
        leastSpare = variable == null || bits > Long.SIZE
                ? Long.MAX_VALUE
                : variable.meanings().leastSpare();
        for (long value = leastSpare; variable != null && value < Long.SIZE; value++) {
            spares |= variable.meanings().isSpare(value) ? 1L << value : 0;
        }
        smallSpares = spares;
    }

    static FieldSlot of(short slot) {
        FieldSlot known = DECLARED[slot & 0xFFFF];
        return known != null ? known : declare(slot);
    }

    private static synchronized FieldSlot declare(short slot) {
        FieldSlot known = DECLARED[slot & 0xFFFF];
        if (known == null) {
            Variable variable = Slots.variable(slot);
            known = new FieldSlot(ids++, variable.name(), variable.bits(), Slots.depth(slot), variable);
            DECLARED[slot & 0xFFFF] = known;
        }
        return known;
    }

    static FieldSlot given(Field field) {
        return new FieldSlot(NO_ID, field.name(), field.bits(), field.depth(), null);
    }

    /** Counts the slots that this process has met, for a writer's own tables. */
    public int id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** Names are interned, and so are the literals that callers pass. */
    @SuppressWarnings("ReferenceEquality")
    public boolean is(String interned) {
        return name == interned;
    }

    public int bits() {
        return bits;
    }

    public int depth() {
        return depth;
    }

    /** Odd if this value of at most 32 bits is spare. Most values take no branch. */
    long spareBit(long value) {
        if (value < Long.SIZE) {
            return smallSpares >>> value;
        }
        return value >= leastSpare && isSpare(value) ? 1 : 0;
    }

    boolean isSpare(long value) {
        return bits <= Long.SIZE && Objects.requireNonNull(variable).meanings().isSpare(value);
    }
}
