package org.etcslog.decoder.internal.records;

import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** The codes of the DMI symbols for the level and the mode (ERA_ERTMS_015560 chapter 13). */
public final class StateSymbols {
    private StateSymbols() {}

    public static String of(Level level) {
        return switch (level) {
            case L0 -> "LE01";
            case LNTC -> "LE02";
            case L1 -> "LE03";
            case L2 -> "LE04";
            case L3 -> "LE05";
        };
    }

    /** Null for a mode that has no symbol. */
    public static @Nullable String of(Mode mode) {
        return switch (mode) {
            case SH -> "MO01";
            case TR -> "MO04";
            case PT -> "MO06";
            case OS -> "MO07";
            case SR -> "MO09";
            case FS -> "MO11";
            case NL -> "MO12";
            case SB -> "MO13";
            case RV -> "MO14";
            case UN -> "MO16";
            case SF -> "MO18";
            case SN -> "MO19";
            case LS -> "MO21";
            case AD -> "MO23";
            case SM -> "MO24";
            case SL, IS, PS, SE -> null;
        };
    }
}
