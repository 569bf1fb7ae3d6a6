package org.etcslog.decoder.internal.text;

import org.etcslog.common.Quoting;

/** A row that cannot be read. Its reader reports the message as damage and goes on with the next row. */
public final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public BadRow(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** The reason is the quoted value followed by the complaint. */
    public static BadRow of(String value, String complaint) {
        return new BadRow(Quoting.quote(value) + " " + complaint);
    }

    public String reason() {
        return reason;
    }
}
