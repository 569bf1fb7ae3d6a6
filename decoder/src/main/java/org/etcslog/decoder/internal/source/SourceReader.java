package org.etcslog.decoder.internal.source;

import java.io.IOException;
import java.time.Instant;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/** Reads one family of formats other than binary recorder downloads. */
public interface SourceReader {
    /** Decides by content. It is asked of every input, so it must be cheap and never throw. */
    boolean recognises(Input input, DecodeOptions options);

    /** Hands every event to the sink, oldest first. A bad row is damage; an unusable file is an InputException. */
    Reading read(Input input, DecodeOptions options, EventSink sink) throws IOException;

    /** Whether its inputs may hold a recorder's records, and with them driver ids. */
    default boolean mayHoldRecords() {
        return false;
    }

    /** Whether its places are byte offsets, and not lines. */
    default boolean binary() {
        return false;
    }

    /**
     * What only the reader knows about its input.
     *
     * @param zoneKnown false if times had no zone and were taken as UTC, so that alignment must find the hours
     * @param first null to take it from the events
     * @param last null to take it from the events
     */
    record Reading(
            Source.Type type,
            String format,
            boolean zoneKnown,
            @Nullable Instant first,
            @Nullable Instant last) {
        public static Reading of(Source.Type type, String format, boolean zoneKnown) {
            return new Reading(type, format, zoneKnown, null, null);
        }
    }
}
