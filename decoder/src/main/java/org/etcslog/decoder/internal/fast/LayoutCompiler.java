package org.etcslog.decoder.internal.fast;

import static org.etcslog.decoder.internal.fast.Bytecode.BYTES;
import static org.etcslog.decoder.internal.fast.Bytecode.FENCE;
import static org.etcslog.decoder.internal.fast.Bytecode.MACHINE;
import static org.etcslog.decoder.internal.fast.Bytecode.POSITION;
import static org.etcslog.decoder.internal.fast.Bytecode.START;
import static org.etcslog.decoder.internal.fast.Bytecode.VALUE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Node;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Variable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Turns a layout into a {@link Routine}: its branches and iterations become jumps, and its widths constants. */
@SuppressWarnings("EnumOrdinal") // Ordinals index tables in memory, and are never stored.
final class LayoutCompiler {
    /** A length in bits must not overflow an int. */
    private static final int STEERING_BITS = 24;

    private final Layout layout;
    private final List<Variable> steering = new ArrayList<>();
    private final Set<Variable> read = new HashSet<>();
    private final Bytecode code;
    private final FieldRun run;
    private boolean hasLength;

    private LayoutCompiler(Layout layout, FieldRun.Target target) {
        this.layout = layout;
        findSteering(layout.body());
        // After the steering variables, a counter for each depth.
        code = new Bytecode(layout.section().name() + "_" + layout.number(), steering.size() + Slots.DEPTHS);
        run = new FieldRun(code, target, steering);
    }

    static Routine compile(Layout layout, FieldRun.Target target) {
        Section section = layout.section();
        LayoutCompiler compiler = new LayoutCompiler(layout, target);
        compiler.nodes(layout.body(), section.isPacket() ? 2 : section.isMessage() || section.isTelegram() ? 1 : 0);
        compiler.end();
        return compiler.code.define();
    }

    private void findSteering(List<Node> nodes) {
        for (Node node : nodes) {
            if (node instanceof Node.Length length) {
                require(nodes == layout.body(), "states its length under a condition");
                steers(length.variable());
            } else if (node instanceof Node.If test) {
                steers(test.variable());
                findSteering(test.then());
                findSteering(test.otherwise());
            } else if (node instanceof Node.Repeat repeat) {
                Variable count = repeat.count();
                if (count != null) {
                    steers(count);
                }
                findSteering(repeat.body());
            }
        }
    }

    private void steers(Variable variable) {
        require(variable.bits() <= STEERING_BITS, "branches, counts or measures by a field of over 24 bits");
        if (!steering.contains(variable)) {
            steering.add(variable);
        }
    }

    private void nodes(List<Node> nodes, int depth) {
        for (Node node : nodes) {
            if (node instanceof Node.Value value) {
                field(value.variable(), depth);
            } else if (node instanceof Node.Length length) {
                field(length.variable(), depth);
                fence(length);
            } else if (node instanceof Node.If test) {
                branch(test, depth);
            } else if (node instanceof Node.Repeat repeat) {
                repeat(repeat, depth);
            } else if (node instanceof Node.Packets packets) {
                require(depth == 1, "repeats its packets");
                nest("packets", packets.section());
            } else if (node instanceof Node.Embedded embedded) {
                require(depth == 0, "repeats its embedded message");
                nest(embedded.section().isTelegram() ? "telegram" : "message", embedded.section());
            } else {
                run.flush();
                code.load(FENCE);
                code.store(POSITION);
            }
        }
        run.flush();
    }

    private void field(Variable variable, int depth) {
        read.add(variable);
        run.add(variable, depth);
    }

    private void fence(Node.Length length) {
        run.flush();
        code.load(local(length.variable()));
        code.apply(Opcodes.IMUL, length.unitBits());
        code.load(START);
        code.visitInsn(Opcodes.IADD);
        code.store(VALUE);

        Label possible = new Label();
        code.load(VALUE);
        code.load(POSITION);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, possible);
        code.load(MACHINE);
        code.load(FENCE);
        code.call("giveUp", "(I)I");
        code.visitInsn(Opcodes.IRETURN);
        code.place(possible);

        code.load(MACHINE);
        code.load(VALUE);
        code.load(FENCE);
        code.call("fence", "(II)I");
        code.store(FENCE);
        hasLength = true;
    }

    private void branch(Node.If test, int depth) {
        run.flush();
        Label then = new Label();
        Label after = new Label();
        for (long value : test.values()) {
            code.load(local(test.variable()));
            code.push((int) value);
            code.visitJumpInsn(Opcodes.IF_ICMPEQ, then);
        }
        nodes(test.otherwise(), depth);
        code.visitJumpInsn(Opcodes.GOTO, after);
        code.place(then);
        nodes(test.then(), depth);
        code.place(after);
    }

    private void repeat(Node.Repeat repeat, int depth) {
        Variable count = repeat.count();
        if (count != null) {
            field(count, depth);
        }
        run.flush();
        code.push(repeat.plus());
        if (count != null) {
            code.load(local(count));
            code.visitInsn(Opcodes.IADD);
        }
        int left = Bytecode.OWN + steering.size() + depth;
        code.store(left);

        Label next = new Label();
        Label after = new Label();
        code.place(next);
        code.load(left);
        code.visitJumpInsn(Opcodes.IFLE, after);
        nodes(repeat.body(), depth + 1);
        code.visitIincInsn(left, -1);
        code.visitJumpInsn(Opcodes.GOTO, next);
        code.place(after);
    }

    private void nest(String method, Section section) {
        run.flush();
        code.load(MACHINE);
        code.push(section.ordinal());
        code.load(BYTES);
        code.load(POSITION);
        code.load(FENCE);
        code.call(method, "(I[BII)I");
        code.store(POSITION);
    }

    private void end() {
        Section section = layout.section();
        boolean ofRecord = section == Section.HEADER || section == Section.RECORD;
        if (ofRecord || (section.isPacket() && hasLength)) {
            code.load(MACHINE);
            code.load(POSITION);
            code.load(FENCE);
            code.call(ofRecord ? "ended" : "packetEnded", "(II)V");
        }
        code.load(hasLength ? FENCE : POSITION);
        code.visitInsn(Opcodes.IRETURN);
    }

    private int local(Variable variable) {
        require(read.contains(variable), "branches by a field that it has not read");
        return Bytecode.OWN + steering.indexOf(variable);
    }

    private void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException(layout.section().keyword() + " " + layout.number() + " " + fault);
        }
    }
}
