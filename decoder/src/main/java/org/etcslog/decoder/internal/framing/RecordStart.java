package org.etcslog.decoder.internal.framing;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that may begin a SUBSET-027 record: they hold a length and a possible time. One in five places passes by chance,
 * so a caller must have more to go by.
 *
 * @param lengthBits the width of L_MESSAGE, which is one less in layout 2.0.0
 */
public record RecordStart(int length, long millis, int lengthBits) {
    public static final int SHORTEST = 27;

    /** Null if the bytes there cannot begin a record. */
    public static @Nullable RecordStart at(ByteBuffer bytes, int at, int lengthBits) {
        if (at + Long.BYTES > bytes.limit()) {
            return null;
        }
        HeaderLead lead = new HeaderLead(lengthBits);
        long word = bytes.getLong(at);
        return HeaderLead.number(word) > 0 && lead.length(word) >= SHORTEST && HeaderStamps.known(lead.stamp(word))
                ? new RecordStart(lead.length(word), HeaderStamps.millis(lead.stamp(word)), lengthBits)
                : null;
    }

    /** The record at this place, in any layout, if it ends at most {@code slack} bytes before the buffer does. */
    public static @Nullable RecordStart filling(ByteBuffer bytes, int at, int slack) {
        for (HeaderLead lead : HeaderLead.ALL) {
            RecordStart start = at(bytes, at, lead.lengthBits());
            if (start != null && at + start.length <= bytes.limit() && at + start.length + slack >= bytes.limit()) {
                return start;
            }
        }
        return null;
    }

    /** Whether it was written within an hour of another, which random bytes next to never are. */
    public boolean isNear(RecordStart other) {
        return lengthBits == other.lengthBits && Math.abs(millis - other.millis) <= 3_600_000;
    }
}
