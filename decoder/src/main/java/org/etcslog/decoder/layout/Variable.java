package org.etcslog.decoder.layout;

import org.jspecify.annotations.Nullable;

/** A variable in one version. Each exists once, so they compare by identity. */
public final class Variable {
    private final int id;
    private final String name;
    private final int bits;
    private final int lengthUnit;
    private final Declaration declaration;
    private final Schema schema;
    private volatile @Nullable Meanings meanings;

    Variable(int id, Declaration declaration, Schema schema) {
        Line head = declaration.head();
        this.id = id;
        this.declaration = declaration;
        this.schema = schema;
        name = head.word(1).intern();
        bits = (int) head.integer(head.word(2));
        if (bits < 1) {
            throw head.fault("a variable has at least one bit");
        }
        lengthUnit = switch (head.word(3)) {
            case "" -> 0;
            case "length-in-bits" -> 1;
            case "length-in-bytes" -> Byte.SIZE;
            default -> throw head.fault("unknown word '" + head.word(3) + "'");
        };
    }

    /** Names the variable and its version, see {@link Dictionary#variable}. It holds for one build: never store it. */
    public int id() {
        return id;
    }

    /** The specification's name, interned. */
    public String name() {
        return name;
    }

    public int bits() {
        return bits;
    }

    public String title() {
        return declaration.head().title();
    }

    /** Unit, special values and labels, parsed on first use. */
    public Meanings meanings() {
        Meanings parsed = meanings;
        if (parsed == null) {
            parsed = new Meanings(declaration.tree(), bits, schema);
            meanings = parsed;
        }
        return parsed;
    }

    /** The bits that one step of this length stands for, or 0 if it is no length. */
    int lengthUnit() {
        return lengthUnit;
    }

    @Override
    public String toString() {
        return name;
    }
}
