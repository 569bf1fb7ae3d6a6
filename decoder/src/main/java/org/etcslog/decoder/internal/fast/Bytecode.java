package org.etcslog.decoder.internal.fast;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The class of one {@link Routine} while its {@code run} is written. All locals are set at the start, and the stack is
 * empty at every label, so one frame serves throughout and none has to be computed.
 */
final class Bytecode extends MethodVisitor {
    static final int MACHINE = 1;
    static final int BYTES = 2;
    static final int START = 3;
    static final int FENCE = 4;
    static final int WORD = 5;
    static final int ADDRESS = 7;
    static final int POSITION = 9;
    static final int VALUE = 10;

    /** The first of the int locals that the caller asked for. */
    static final int OWN = 11;

    private static final int MAX_STACK = 12;
    private static final String ROUTINE = Type.getInternalName(Routine.class);
    private static final String MACHINE_TYPE = Type.getInternalName(Machine.class);

    private final ClassWriter writer = new ClassWriter(0);
    private final int locals;

    /** @param name shows in profiles */
    Bytecode(String name, int ownLocals) {
        super(Opcodes.ASM9);
        locals = OWN + ownLocals;
        String self = ROUTINE + "_" + name;
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, self, null, ROUTINE, null);
        mv = writer.visitMethod(0, "<init>", "()V", null, null);
        visitVarInsn(Opcodes.ALOAD, 0);
        visitMethodInsn(Opcodes.INVOKESPECIAL, ROUTINE, "<init>", "()V", false);
        visitInsn(Opcodes.RETURN);
        visitMaxs(1, 1);

        mv = writer.visitMethod(0, "run", "(L" + MACHINE_TYPE + ";[BII)I", null, null);
        for (int local : new int[] {WORD, ADDRESS}) {
            visitInsn(Opcodes.LCONST_0);
            visitVarInsn(Opcodes.LSTORE, local);
        }
        for (int local = VALUE; local < locals; local++) {
            push(0);
            store(local);
        }
        load(START);
        store(POSITION);

        // A frame has one entry for a long, which takes two locals.
        Object[] frame = new Object[locals - 2];
        Arrays.fill(frame, Opcodes.INTEGER);
        frame[0] = self;
        frame[MACHINE] = MACHINE_TYPE;
        frame[BYTES] = "[B";
        frame[WORD] = Opcodes.LONG;
        frame[WORD + 1] = Opcodes.LONG;
        visitFrame(Opcodes.F_FULL, frame.length, frame, 0, null);
    }

    void push(int constant) {
        if (constant == (short) constant) {
            visitIntInsn(Opcodes.SIPUSH, constant);
        } else {
            visitLdcInsn(constant);
        }
    }

    void load(int local) {
        visitVarInsn(local == MACHINE || local == BYTES ? Opcodes.ALOAD : Opcodes.ILOAD, local);
    }

    void store(int local) {
        visitVarInsn(Opcodes.ISTORE, local);
    }

    /** Applies an int instruction to the top of the stack and a constant. */
    void apply(int instruction, int constant) {
        push(constant);
        visitInsn(instruction);
    }

    /** Calls a method of the machine, which is on the stack below the arguments. */
    void call(String method, String descriptor) {
        visitMethodInsn(Opcodes.INVOKEVIRTUAL, MACHINE_TYPE, method, descriptor, false);
    }

    void call(Class<?> owner, String method, String descriptor) {
        visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), method, descriptor, false);
    }

    void place(Label label) {
        visitLabel(label);
        visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    }

    Routine define() {
        visitMaxs(MAX_STACK, locals);
        try {
            return (Routine) MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a compiled layout cannot be loaded", e);
        }
    }
}
