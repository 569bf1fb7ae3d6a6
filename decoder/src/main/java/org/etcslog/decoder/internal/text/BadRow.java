package org.etcslog.decoder.internal.text;

/** A row that cannot be read. Its reader reports the message as damage and goes on with the next row. */
public final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int SHOWN = 40;

    private final String reason;

    public BadRow(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** The reason is the quoted value followed by the complaint. */
    public static BadRow of(String value, String complaint) {
        return new BadRow(quote(value) + " " + complaint);
    }

    /** A user's value, short and printable enough for a message. */
    public static String quote(String value) {
        String shown = value.length() > SHOWN ? value.substring(0, SHOWN) + "..." : value;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    public String reason() {
        return reason;
    }
}
