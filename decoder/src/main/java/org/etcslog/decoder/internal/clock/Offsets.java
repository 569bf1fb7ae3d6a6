package org.etcslog.decoder.internal.clock;

/** Clock offsets. */
final class Offsets {
    private static final long HOUR = 3_600_000;
    private static final long PLAUSIBLE_MILLIS = 60_000;

    private Offsets() {}

    /** Whether a clock that somebody keeps set may be so far off, beyond a European zone's hours if it names none. */
    static boolean isPlausible(long ahead, boolean zoneKnown) {
        long hours = zoneKnown ? 0 : Math.max(0, Math.min(3, Math.round(ahead / (double) HOUR)));
        return Math.abs(ahead - hours * HOUR) <= PLAUSIBLE_MILLIS;
    }

    /** Such as "2 h 0 min 37.4 s ahead". */
    static String inWords(long aheadMillis) {
        return amount(aheadMillis) + (aheadMillis < 0 ? " behind" : " ahead");
    }

    static String amount(long millis) {
        long tenths = Math.round(Math.abs(millis) / 100.0);
        long minutes = tenths / 600;
        return (minutes >= 60 ? minutes / 60 + " h " : "")
                + (minutes > 0 ? minutes % 60 + " min " : "")
                + tenths % 600 / 10 + "." + tenths % 10 + " s";
    }
}
