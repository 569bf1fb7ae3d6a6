package org.etcslog.decoder.internal.fast;

import static org.etcslog.decoder.internal.fast.Bytecode.ADDRESS;
import static org.etcslog.decoder.internal.fast.Bytecode.BYTES;
import static org.etcslog.decoder.internal.fast.Bytecode.FENCE;
import static org.etcslog.decoder.internal.fast.Bytecode.MACHINE;
import static org.etcslog.decoder.internal.fast.Bytecode.POSITION;
import static org.etcslog.decoder.internal.fast.Bytecode.VALUE;
import static org.etcslog.decoder.internal.fast.Bytecode.WORD;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.util.MemoryUtil;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.records.WordReads;
import org.etcslog.decoder.layout.Variable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Compiles fields that follow each other with no branch: one bounds check for all, then a shift and a mask for each. */
final class FieldRun {
    /** What a routine does with a value, besides adding it to the sum. */
    enum Target {
        NONE,
        /** Only the engine and the system version go to the machine's {@link TrainHeader}. */
        IDENTITY,
        /** The machine's {@link TrainHeader}. */
        HEADER,
        COLUMNS
    }

    /** What one word holds at any bit offset. */
    private static final int WORD_BITS = 57;

    private static final int SLOTS_A_WORD = Long.BYTES / Short.BYTES;

    private final Bytecode code;
    private final Target target;
    private final List<Variable> steering;
    private final List<Variable> fields = new ArrayList<>();

    /** For each field its slot and its width, as a text, which a class can hold as a constant. */
    private final StringBuilder table = new StringBuilder();

    private int bits;

    /** @param steering the variables whose values later code needs, in the order of their locals */
    FieldRun(Bytecode code, Target target, List<Variable> steering) {
        this.code = code;
        this.target = target;
        this.steering = steering;
    }

    void add(Variable variable, int depth) {
        fields.add(variable);
        table.append((char) Slots.of(variable, depth)).append((char) variable.bits());
        bits += variable.bits();
    }

    /** Writes the code for the fields that were added, and forgets them. */
    void flush() {
        if (fields.isEmpty()) {
            return;
        }
        checkFence();
        if (target == Target.COLUMNS) {
            writeSlots();
            takeAddress("valuesAddress");
        }
        code.load(MACHINE);
        code.push(fields.size());
        code.push(0);
        readValues();
        code.call("counted", "(II)V");
        position(bits);
        code.store(POSITION);
        fields.clear();
        table.setLength(0);
        bits = 0;
    }

    private void checkFence() {
        Label fits = new Label();
        position(bits);
        code.load(FENCE);
        code.visitJumpInsn(Opcodes.IF_ICMPLE, fits);
        code.load(MACHINE);
        code.visitLdcInsn(table.toString());
        code.load(BYTES);
        code.load(POSITION);
        code.load(FENCE);
        code.call("overrun", "(Ljava/lang/String;[BII)I");
        code.visitInsn(Opcodes.IRETURN);
        code.place(fits);
    }

    /** Adds each value to the sum on top of the stack. Of a wide field, the sum takes the low 32 bits. */
    private void readValues() {
        int wordAt = -WORD_BITS;
        int end = 0;
        for (int index = 0; index < fields.size(); index++) {
            Variable variable = fields.get(index);
            int width = Math.min(variable.bits(), Integer.SIZE);
            end += variable.bits();
            if (end > wordAt + WORD_BITS) {
                // Whole bytes on from the first word, so that all share one index and one shift.
                wordAt = (end - width) & -Byte.SIZE;
                code.load(BYTES);
                code.load(POSITION);
                code.push(wordAt / Byte.SIZE);
                code.call(WordReads.class, "from", "([BII)J");
                code.visitVarInsn(Opcodes.LSTORE, WORD);
            }
            code.visitVarInsn(Opcodes.LLOAD, WORD);
            code.apply(Opcodes.LUSHR, Long.SIZE - (end - wordAt));
            code.visitInsn(Opcodes.L2I);
            code.apply(Opcodes.IAND, -1 >>> -width);
            int local = steering.contains(variable) ? Bytecode.OWN + steering.indexOf(variable) : VALUE;
            if (local != VALUE || target != Target.NONE) {
                code.visitInsn(Opcodes.DUP);
                code.store(local);
                keep(variable, index, local, end - variable.bits());
            }
            code.visitInsn(Opcodes.IADD);
        }
    }

    private void keep(Variable variable, int index, int local, int offset) {
        if ((target == Target.HEADER && TrainHeader.indexOf(variable) >= 0)
                || (target == Target.IDENTITY && TrainHeader.identifies(variable))) {
            code.load(MACHINE);
            code.push(TrainHeader.indexOf(variable));
            code.load(local);
            code.call("remember", "(II)V");
        } else if (target == Target.COLUMNS) {
            address((long) index * Integer.BYTES);
            if (variable.bits() > Integer.SIZE) {
                code.load(MACHINE);
                position(offset);
                code.call("inRecord", "(I)I");
            } else {
                code.load(local);
            }
            code.call(MemoryUtil.class, "putInt", "(JI)V");
        }
    }

    /** Slots are constants, so one store writes several. The last may write up to three too many. */
    private void writeSlots() {
        takeAddress("slotsAddress");
        for (int first = 0; first < fields.size(); first += SLOTS_A_WORD) {
            ByteBuffer word = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.nativeOrder());
            for (int index = first; index < Math.min(fields.size(), first + SLOTS_A_WORD); index++) {
                word.putChar(table.charAt(2 * index));
            }
            address((long) first * Short.BYTES);
            code.visitLdcInsn(word.getLong(0));
            code.call(MemoryUtil.class, "putLong", "(JJ)V");
        }
    }

    private void takeAddress(String method) {
        code.load(MACHINE);
        code.call(method, "()J");
        code.visitVarInsn(Opcodes.LSTORE, ADDRESS);
    }

    private void address(long offset) {
        code.visitVarInsn(Opcodes.LLOAD, ADDRESS);
        code.visitLdcInsn(offset);
        code.visitInsn(Opcodes.LADD);
    }

    private void position(int offset) {
        code.load(POSITION);
        code.apply(Opcodes.IADD, offset);
    }
}
