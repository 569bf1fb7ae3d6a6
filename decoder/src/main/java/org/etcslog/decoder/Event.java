package org.etcslog.decoder;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of a {@link Timeline} with everything decoded. What a source does not give is null.
 *
 * @param source the name of its file, see {@link Source#name()}
 * @param offset bytes from the start of the file to the record, in a binary file
 * @param line the line or sheet row, from 1, in a text file; the second, from 1, in a video
 * @param time on the timeline's clock
 * @param recordedTime as its own source stamped it
 * @param nidMessage the SUBSET-027 message number, for a recorder's record
 * @param engine NID_ENGINE
 * @param rbc the RBC concerned, as {@code NID_C/NID_RBC}
 * @param labels names that hold in every version, see {@link Kind}
 * @param text a text message, an event's detail or an observed text
 * @param summary one English line that says what happened
 * @param fields flat, in wire order, header and embedded telegram included
 * @param notes what is odd about it: spare or implausible values, unknown or misplaced packets
 * @param hex the raw record or telegram; empty if the source has none
 */
public record Event(
        String source,
        @Nullable Long offset,
        @Nullable Long line,
        @Nullable Instant time,
        @Nullable Instant recordedTime,
        Kind kind,
        @Nullable Integer nidMessage,
        @Nullable Level level,
        @Nullable Mode mode,
        @Nullable Integer speedKmh,
        @Nullable Position position,
        @Nullable Integer engine,
        @Nullable String driverId,
        @Nullable String rbc,
        List<String> labels,
        @Nullable String text,
        String summary,
        List<Field> fields,
        List<String> notes,
        String hex) {

    /** Where it stands tells nearly all events apart, without going through their fields. */
    @Override
    public int hashCode() {
        return Objects.hash(source, offset, line, time, summary);
    }
}
