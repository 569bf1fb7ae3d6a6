package org.etcslog.dmi.internal.reading;

import java.util.List;
import org.etcslog.dmi.Symbol;

/**
 * What one frame says about one topic.
 *
 * @param code a symbol's place among all, a speed in km/h, the number of a picture of the text area, or one of the constants
 * @param confidence in percent; what would have less than 50 is unknown
 */
public record Value(int code, int confidence) {
    public static final int NOTHING = -1;
    public static final Value UNKNOWN = new Value(-2, 0);

    private static final List<Symbol> SYMBOLS = List.of(Symbol.values());

    static Value of(Symbol symbol, double... margins) {
        return of(SYMBOLS.indexOf(symbol), margins);
    }

    /** Known if every margin is at least zero, and certain if each is at least one. */
    static Value of(int code, double... margins) {
        double least = 1;
        for (double margin : margins) {
            least = Math.min(least, margin);
        }
        return least >= 0 ? new Value(code, (int) Math.round(50 + 50 * least)) : UNKNOWN;
    }

    public boolean isKnown() {
        return code != UNKNOWN.code;
    }

    /** For a value that shows one. */
    public Symbol symbol() {
        return SYMBOLS.get(code);
    }

    public boolean shows() {
        return code >= 0;
    }
}
