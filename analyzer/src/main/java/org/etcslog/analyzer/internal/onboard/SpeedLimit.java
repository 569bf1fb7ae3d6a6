package org.etcslog.analyzer.internal.onboard;

import org.jspecify.annotations.Nullable;

/**
 * The most restrictive speed at the train (3.13.7, 3.13.10.2.8), in km/h.
 *
 * @param speed NaN where something that it depends on is unknown
 * @param lowest the least that it can be, by the doubt in the train's place and data
 * @param highest the most that it can be; infinite if nothing is certain
 * @param cause what imposes {@code speed}
 * @param ceiling what imposes {@code highest}
 */
public record SpeedLimit(
        double speed,
        double lowest,
        double highest,
        @Nullable Restriction cause,
        @Nullable Restriction ceiling) {
    /** In a mode that supervises no speed. */
    static final SpeedLimit NONE =
            new SpeedLimit(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, null, null);
}
