package org.etcslog.samples.internal.play;

import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/**
 * What the on-board knows of itself, as in a record's header or a position report.
 *
 * @param distance metres from the LRBG
 */
public record State(
        Level level, Mode mode, double kmh, @Nullable Group lrbg, double distance) {
    /** The over- and under-reading in metres: well inside the 5 m + 5 % of SUBSET-041. */
    public double doubt() {
        return 5 + 0.02 * distance;
    }
}
