package org.etcslog.decoder.internal.clock;

/** Clock offsets for people. */
final class Offsets {
    private Offsets() {}

    /** Such as "2 h 0 min 37.4 s ahead". */
    static String inWords(long aheadMillis) {
        long tenths = Math.round(Math.abs(aheadMillis) / 100.0);
        long minutes = tenths / 600;
        return (minutes >= 60 ? minutes / 60 + " h " : "")
                + (minutes > 0 ? minutes % 60 + " min " : "")
                + tenths % 600 / 10 + "." + tenths % 10 + " s "
                + (aheadMillis < 0 ? "behind" : "ahead");
    }
}
