package org.etcslog.dmi.internal.reading;

/**
 * What one frame says about one topic.
 *
 * @param code a symbol's ordinal, a speed in km/h, the number of a picture of the text area, or one of the constants
 * @param confidence in percent; what would have less than 50 is unknown
 */
public record Value(int code, int confidence) {
    public static final int NOTHING = -1;
    public static final Value UNKNOWN = new Value(-2, 0);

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

    public boolean shows() {
        return code >= 0;
    }
}
