package org.etcslog.analyzer.internal.check;

/** In rising order, so that "and" is the least and "or" the greatest. */
public enum Truth {
    FALSE,
    /** False on an assumption only. */
    UNLIKELY,
    UNKNOWN,
    /** True on an assumption only. */
    LIKELY,
    TRUE;

    static Truth of(boolean holds, boolean assumed) {
        return holds ? (assumed ? LIKELY : TRUE) : (assumed ? UNLIKELY : FALSE);
    }

    public boolean holds() {
        return this == TRUE || this == LIKELY;
    }

    /** Whether it may hold without being shown to. */
    public boolean isUndecided() {
        return this == UNKNOWN || this == UNLIKELY;
    }

    Truth not() {
        return switch (this) {
            case FALSE -> TRUE;
            case UNLIKELY -> LIKELY;
            case UNKNOWN -> UNKNOWN;
            case LIKELY -> UNLIKELY;
            case TRUE -> FALSE;
        };
    }

    Truth and(Truth other) {
        return compareTo(other) <= 0 ? this : other;
    }

    Truth or(Truth other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
