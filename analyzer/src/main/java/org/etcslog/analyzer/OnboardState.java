package org.etcslog.analyzer;

import java.time.Instant;
import java.util.List;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/**
 * What one train had in force at one time, by SUBSET-026 and the telegrams that it received. Null stands for none or
 * unknown. Later releases may add components, so programs read such a record and do not build one.
 *
 * @param engine NID_ENGINE
 * @param mostRestrictiveSpeedKmh the lowest of the speed restrictions at the train; no braking curve is in it
 * @param assumed true if that speed rests on something that the recording does not show
 */
public record OnboardState(
        Instant time,
        @Nullable Integer engine,
        @Nullable Level level,
        @Nullable Mode mode,
        @Nullable Double speedKmh,
        @Nullable Double mostRestrictiveSpeedKmh,
        boolean assumed,
        @Nullable Double distanceToEoaMetres,
        List<Stored> stored) {
    /**
     * One piece of the stored data. Places are in metres ahead of the train's front.
     *
     * @param kind such as {@code ma}, {@code tsr} or {@code level-order}
     * @param id of a TSR or a level crossing
     * @param detail in English
     * @param row the record that set it, in the timeline; -1 if it is unknown
     */
    public record Stored(
            String kind,
            @Nullable Integer id,
            @Nullable Double speedKmh,
            @Nullable Double fromMetres,
            @Nullable Double toMetres,
            String detail,
            Basis basis,
            int row) {}

    /** How well the recording shows it. */
    public enum Basis {
        KNOWN,
        /** It held before a gap, or was perhaps not meant for this train. */
        ASSUMED,
        UNKNOWN
    }
}
