package org.etcslog.decoder.internal.timeline;

import org.etcslog.decoder.Field;
import org.etcslog.decoder.internal.fast.Slots;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.layout.Variable;
import org.jspecify.annotations.Nullable;

/** All that fields of one variable and depth share, worked out once. */
public final class FieldSlot {
    /** The {@link #id} of a field that a text source gives. */
    public static final int NO_ID = -1;

    public static final int IDS = 1 << Short.SIZE;

    /** Filled without a lock: a slot is immutable, and at worst is made twice. */
    private static final @Nullable FieldSlot[] DECLARED = new FieldSlot[IDS];

    private final int id;
    private final String name;
    private final int bits;
    private final int depth;
    final @Nullable Variable variable;
    final int headerIndex;
    final long leastSpare;

    private FieldSlot(int id, String name, int bits, int depth, @Nullable Variable variable) {
        this.id = id;
        this.name = name;
        this.bits = bits;
        this.depth = depth;
        this.variable = variable;
        headerIndex = TrainHeader.indexOf(name);
        leastSpare =
                variable == null || bits > Long.SIZE ? -1 : variable.meanings().leastSpare();
    }

    static FieldSlot of(short slot) {
        FieldSlot known = DECLARED[slot & 0xFFFF];
        return known != null ? known : declare(slot);
    }

    private static FieldSlot declare(short slot) {
        Variable variable = Slots.variable(slot);
        FieldSlot made = new FieldSlot(slot & 0xFFFF, variable.name(), variable.bits(), Slots.depth(slot), variable);
        DECLARED[made.id] = made;
        return made;
    }

    static FieldSlot given(Field field) {
        return new FieldSlot(NO_ID, field.name(), field.bits(), field.depth(), null);
    }

    /** Below {@link #IDS}, for a writer's own tables. It holds for one build. */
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
}
