package org.etcslog.decoder.internal.fast;

import java.util.Arrays;
import java.util.List;
import org.etcslog.decoder.internal.layout.Layout;
import org.etcslog.decoder.internal.layout.Node;
import org.etcslog.decoder.internal.layout.Section;
import org.etcslog.decoder.internal.layout.Variable;

/** Turns a layout into the instructions of {@link Op}. */
@SuppressWarnings("EnumOrdinal") // Ordinals index tables in memory, and are never stored.
final class Assembler {
    private static final int NO_GROUP = -1;

    private final Layout layout;
    private int[] code = new int[64];
    private int size;
    private int group = NO_GROUP;
    private boolean nested;

    private Assembler(Layout layout) {
        this.layout = layout;
    }

    static int[] assemble(Layout layout) {
        Section section = layout.section();
        Assembler assembler = new Assembler(layout);
        assembler.nodes(layout.body(), section.isPacket() ? 2 : section.isMessage() || section.isTelegram() ? 1 : 0);
        assembler.emit(Op.END);
        return Arrays.copyOf(assembler.code, assembler.size);
    }

    private void nodes(List<Node> nodes, int depth) {
        for (Node node : nodes) {
            // The machine keeps one latest value per variable and one counter per depth, which a nested unit reuses.
            require(!nested, "goes on after its packets or its embedded message");
            if (node instanceof Node.Value value) {
                field(value.variable(), depth);
            } else if (node instanceof Node.Length length) {
                field(length.variable(), depth);
                emit(Op.FENCE, narrow(length.variable()), length.unitBits());
            } else if (node instanceof Node.If test) {
                branch(test, depth);
            } else if (node instanceof Node.Repeat repeat) {
                repeat(repeat, depth);
            } else if (node instanceof Node.Packets packets) {
                nest(Op.PACKETS, packets.section(), depth == 1);
            } else if (node instanceof Node.Embedded embedded) {
                nest(Op.EMBED, embedded.section(), depth == 0);
            } else {
                emit(Op.DATA);
            }
        }
        group = NO_GROUP;
    }

    private void nest(int op, Section section, boolean outsideIterations) {
        require(outsideIterations, "repeats its packets or its embedded message");
        emit(op, section.ordinal());
        nested = true;
    }

    private void field(Variable variable, int depth) {
        if (variable.bits() > Integer.SIZE) {
            emit(Op.WIDE, variable.bits(), Slots.of(variable, depth));
            return;
        }
        int open = group;
        if (open == NO_GROUP || code[open + 1] + variable.bits() > Op.GROUP_BITS) {
            open = emit(Op.GROUP, 0, 0);
        }
        emit(Slots.field(variable, depth));
        code[open + 1] += variable.bits();
        code[open + 2]++;
        group = open;
    }

    private void branch(Node.If test, int depth) {
        int branch = emit(Op.IF, narrow(test.variable()), 0, test.values().size());
        for (long value : test.values()) {
            emit((int) value);
        }
        nodes(test.then(), depth);
        if (test.otherwise().isEmpty()) {
            code[branch + 2] = size;
        } else {
            int jump = emit(Op.JUMP, 0);
            code[branch + 2] = size;
            nodes(test.otherwise(), depth);
            code[jump + 1] = size;
        }
    }

    private void repeat(Node.Repeat repeat, int depth) {
        Variable count = repeat.count();
        if (count != null) {
            field(count, depth);
        }
        int start = emit(Op.REPEAT, depth, count == null ? Op.NO_VARIABLE : narrow(count), repeat.plus(), 0);
        int body = size;
        nodes(repeat.body(), depth + 1);
        emit(Op.NEXT, depth, body);
        code[start + 4] = size;
    }

    private int narrow(Variable variable) {
        require(variable.bits() <= Short.SIZE + Byte.SIZE, "branches, counts or measures by a field of over 24 bits");
        return variable.id();
    }

    private void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException(layout.section().keyword() + " " + layout.number() + " " + fault);
        }
    }

    /** Ends the open group, and returns where the words begin. */
    private int emit(int... words) {
        if (size + words.length > code.length) {
            code = Arrays.copyOf(code, 2 * code.length);
        }
        System.arraycopy(words, 0, code, size, words.length);
        size += words.length;
        group = NO_GROUP;
        return size - words.length;
    }
}
