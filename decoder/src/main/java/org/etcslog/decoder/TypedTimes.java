package org.etcslog.decoder;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.internal.text.Stamp;
import org.jspecify.annotations.Nullable;

/** Dates with times that people type, read in all the forms that a log may have. */
public final class TypedTimes {
    private TypedTimes() {}

    /** An {@link Instant}; a {@link LocalDateTime} if it names no zone; null if it is no time. The day comes first. */
    public static @Nullable Temporal parse(String text) {
        try {
            Stamp stamp = Stamp.parse(text.strip(), true);
            Instant time = Instant.ofEpochMilli(stamp.epochMillis());
            return stamp.hasOffset() ? time : LocalDateTime.ofInstant(time, ZoneOffset.UTC);
        } catch (BadRow e) {
            return null;
        }
    }
}
