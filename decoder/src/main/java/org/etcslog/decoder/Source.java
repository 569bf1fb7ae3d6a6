package org.etcslog.decoder;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.etcslog.decoder.internal.vendor.Omissions;
import org.jspecify.annotations.Nullable;

/**
 * One input file, or one entry of a zip, and what reading it found.
 *
 * @param name for people: the file's name, made unique among the inputs by its folder or zip
 * @param path the file on disk; for an entry, the zip
 * @param format the container or export, such as {@code jru} or {@code rbc-csv}
 * @param version the SUBSET-027 layout version, such as {@code 3.3.0}, for a recorder
 * @param first the earliest time, on the source's own clock; for a video, its start
 * @param last the latest time, on the source's own clock; for a video, its end
 * @param fieldSum of all raw values, modulo 2^32
 * @param warnings what the user should know beyond the damage, a sentence each
 */
public record Source(
        String name,
        Path path,
        Type type,
        String format,
        @Nullable String version,
        long records,
        @Nullable Instant first,
        @Nullable Instant last,
        long fieldCount,
        long fieldSum,
        Bytes bytes,
        List<Damage> damage,
        List<String> warnings,
        Clock clock,
        Contents contents) {

    /**
     * What the records are.
     *
     * @param kinds how many there are of each kind that occurs
     * @param engines each NID_ENGINE, ascending; the lowest 1,000 if there are more
     * @param systemVersions those that the train operated or a radio session announced, such as {@code 2.1}
     */
    public record Contents(Map<Kind, Long> kinds, List<Integer> engines, List<String> systemVersions) {}

    /** Whose view of the run a file gives. */
    public enum Type {
        RECORDER,
        RBC,
        OBSERVATIONS,
        VIDEO
    }

    /** Decoded, framing and skipped add up to the total. */
    public record Bytes(long total, long decoded, long framing, long skipped) {}

    /** A stretch that was stepped over. In a text file, {@code line} is its first line. */
    public record Damage(long offset, long length, @Nullable Long line, String reason) {}

    /**
     * How the source's clock relates to the timeline's.
     *
     * @param aheadMillis the source's clock minus the timeline's, at the source's first event
     * @param driftPpm how much faster the source's clock runs
     * @param uncertaintyMillis how far a corrected time may be off; 0 if nothing measured it
     * @param matches the telegrams that the estimate rests on
     */
    public record Clock(Basis basis, long aheadMillis, double driftPpm, long uncertaintyMillis, int matches) {
        /** The clock of the source that the others are aligned to. */
        public static final Clock REFERENCE = new Clock(Basis.REFERENCE, 0, 0, 0, 0);

        /** Where an offset comes from. */
        public enum Basis {
            REFERENCE,
            /** Estimated from events that both sources hold. */
            MATCHED,
            /** Given by the user. */
            STATED,
            /** Nothing ties it to the reference, so its times are taken as they stand. */
            ASSUMED
        }
    }

    /** The same file and counts, with what its place among the other inputs changes. */
    public Source revised(String name, List<String> warnings, Clock clock) {
        return new Source(
                name,
                path,
                type,
                format,
                version,
                records,
                first,
                last,
                fieldCount,
                fieldSum,
                bytes,
                damage,
                warnings,
                clock,
                contents);
    }

    /**
     * Whether the lack of such an event can mean that there was none. False where a recorder's layout or the shape of its
     * export has no such record, where an export holds only selected messages, and where an RBC log leaves out the
     * messages of a direction.
     */
    public boolean canHold(Kind kind) {
        return Omissions.canHold(this, kind);
    }
}
