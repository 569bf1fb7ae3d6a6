package org.etcslog.decoder.internal.source;

import java.util.List;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link SourceReader} puts what it finds. A {@code place} is a line or sheet row, or in a capture a byte offset.
 * A {@code time} is epoch milliseconds on the source's clock. An engine or RBC is coded as in {@link
 * org.etcslog.decoder.Timeline}, and may be absent.
 */
public interface EventSink {
    /** One whole SUBSET-027 record. The layout is detected from the records. */
    void record(long place, byte[] record);

    /**
     * One record that a vendor's tool has decoded already: header and payload with the names and raw values of the
     * layout's declarations, from which the sink derives kind, labels, text and columns. Any field may be missing, and
     * further ones are kept.
     */
    void record(long place, String layout, List<Field> header, List<Field> payload, List<String> notes);

    /** A radio message, which the sink decodes in the system version of its session. */
    void message(long place, long time, boolean toTrain, int engine, int rbc, byte[] message, int length);

    /** A trackside event, an observation, or a radio message of which only some fields are known. */
    void event(
            long place,
            long time,
            Kind kind,
            int engine,
            int rbc,
            List<String> labels,
            @Nullable String text,
            List<Field> fields);

    void damage(Source.Damage damage);

    void warning(String sentence);
}
