package org.etcslog.decoder.internal.fast;

/** The instructions of a {@link Routine}, each followed by its operands. A target is an index in the code. */
final class Op {
    /** Bits, fields, then a {@link Slots#field} for each: one bounds check and one word read serve them all. */
    static final int GROUP = 0;

    /** Bits, slot: a field of more than 32 bits. */
    static final int WIDE = 1;

    /** Variable, bits per unit: fences the unit by the length just read. */
    static final int FENCE = 2;

    /** Variable, target, n, then n values: jumps unless the variable has one of them. */
    static final int IF = 3;

    /** Target. */
    static final int JUMP = 4;

    /** Depth, variable or {@link #NO_VARIABLE}, plus, target: sets the depth's counter, and jumps if it is zero. */
    static final int REPEAT = 5;

    /** Depth, target: counts down, and jumps back while iterations are left. */
    static final int NEXT = 6;

    /** Steps over the bits up to the fence. */
    static final int DATA = 7;

    /** Section: a telegram or radio message. */
    static final int EMBED = 8;

    /** Section: packets up to the fence or packet 255. */
    static final int PACKETS = 9;

    static final int END = 10;

    static final int NO_VARIABLE = -1;

    /** What one word holds at any bit offset. */
    static final int GROUP_BITS = 57;

    private Op() {}
}
