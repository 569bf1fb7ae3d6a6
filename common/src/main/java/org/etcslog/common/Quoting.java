package org.etcslog.common;

/** How a message shows what a user wrote. */
public final class Quoting {
    private static final int SHOWN = 40;

    private Quoting() {}

    /** In quotes, and short and printable enough for a message. */
    public static String quote(String value) {
        String shown = value.length() > SHOWN ? value.substring(0, SHOWN) + "..." : value;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }
}
