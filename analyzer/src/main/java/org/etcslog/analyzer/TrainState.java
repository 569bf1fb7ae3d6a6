package org.etcslog.analyzer;

import java.time.Instant;
import java.util.List;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/**
 * The train at one time, as far as the files show it. Speeds are in km/h, distances in metres.
 *
 * @param recorded false in a gap of the recording, where nothing is known
 * @param distance run since the attempt's trace began
 * @param symbols the codes of the DMI symbols shown, such as {@code MO21}
 * @param symbolsInferred true if no record holds the symbols, so that they follow from the on-board state
 * @param texts the text and system status messages shown
 */
public record TrainState(
        Instant time,
        boolean recorded,
        double distance,
        @Nullable Level level,
        @Nullable Mode mode,
        @Nullable Integer speed,
        @Nullable Integer permittedSpeed,
        @Nullable Integer targetSpeed,
        @Nullable Integer targetDistance,
        boolean serviceBrake,
        boolean emergencyBrake,
        List<String> symbols,
        boolean symbolsInferred,
        List<String> texts) {

    public static TrainState unrecorded(Instant time, double distance) {
        return new TrainState(
                time, false, distance, null, null, null, null, null, null, false, false, List.of(), false, List.of());
    }
}
