package org.etcslog.decoder.internal.fast;

import org.etcslog.decoder.layout.Subset027;
import org.etcslog.decoder.layout.Variable;
import org.jspecify.annotations.Nullable;

/** A variable and its depth in the 16 bits that a field's column has for them. A slot holds for one build only. */
public final class Slots {
    private static final int DEPTH_BITS = 3;
    static final int DEPTHS = 1 << DEPTH_BITS;
    static final int VARIABLES = 1 << (Short.SIZE - DEPTH_BITS);

    /** Filled without a lock: whoever finds a gap writes the same variable into it. */
    private static final @Nullable Variable[] BY_ID = new Variable[VARIABLES];

    private static final int[] NAME_HASHES = new int[VARIABLES];

    private Slots() {}

    public static int of(Variable variable, int depth) {
        if (variable.id() >= VARIABLES || depth >= DEPTHS) {
            throw new IllegalStateException("a slot is too narrow for " + variable + " at depth " + depth);
        }
        return (variable.id() << DEPTH_BITS) | depth;
    }

    public static Variable variable(short slot) {
        int id = Short.toUnsignedInt(slot) >> DEPTH_BITS;
        Variable variable = BY_ID[id];
        if (variable == null) {
            variable = Subset027.dictionary().variable(id);
            BY_ID[id] = variable;
        }
        return variable;
    }

    /** The hash code of its variable's name, without the way through the variable. */
    public static int nameHash(short slot) {
        int hash = NAME_HASHES[(slot & 0xFFFF) >> DEPTH_BITS];
        return hash != 0 ? hash : learnHash(slot);
    }

    private static int learnHash(short slot) {
        int hash = variable(slot).name().hashCode();
        NAME_HASHES[(slot & 0xFFFF) >> DEPTH_BITS] = hash;
        return hash;
    }

    public static int depth(short slot) {
        return slot & (DEPTHS - 1);
    }
}
