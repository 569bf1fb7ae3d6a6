package org.etcslog.decoder.layout;

/** Told by the {@link Interpreter} what it reads, in wire order. Offsets count bits from the start of the array. */
public interface Listener {
    /** {@code value} is raw and unsigned; of a field wider than 64 bits, the low 64. */
    void field(Variable variable, long value, int offset, int depth);

    /** A record, telegram, message or packet begins. {@code number} is as on the wire, also for an unknown one. */
    default void enter(Layout layout, int number, int offset) {}

    /** What was last entered ends. */
    default void exit() {}

    /** Bits that yield no field. */
    default void raw(int offset, int bits, int depth) {}

    default void problem(Problem problem, String message) {}
}
