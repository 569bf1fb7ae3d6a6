package org.etcslog.decoder.internal.framing;

/** Why something that begins like a record is not taken as one. */
enum Fault {
    TRUNCATED("the file ends inside a record"),
    BAD_LENGTH("a record with a broken length"),
    OVERLAPPED("a record that is cut short or has a broken length"),
    SPLICED("a record whose end is cut off or overwritten");

    final String reason;

    Fault(String reason) {
        this.reason = reason;
    }
}
