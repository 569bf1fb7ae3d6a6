package org.etcslog.decoder.layout;

/** What the interpreter can find wrong with the structure of its input. */
public enum Problem {
    /** The version declares no such record, message or packet; it is kept raw. */
    UNKNOWN,
    /** A telegram states a system version that is not declared; the nearest is used. */
    UNKNOWN_VERSION,
    /** A declared packet in a message or telegram that should not carry it. */
    MISPLACED,
    /** A mandatory packet, or packet 255 of a telegram, is not there. */
    MISSING,
    /** A length is shorter than the fields up to it, or reaches past what encloses it. */
    BAD_LENGTH,
    /** A field would cross the fence. */
    OVERRUN,
    /** A packet's length leaves bits after its last field. */
    SURPLUS
}
