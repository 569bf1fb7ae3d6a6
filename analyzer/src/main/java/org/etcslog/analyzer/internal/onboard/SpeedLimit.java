package org.etcslog.analyzer.internal.onboard;

import org.jspecify.annotations.Nullable;

/**
 * The most restrictive speed at the train (3.13.7, 3.13.10.2.8), in km/h.
 *
 * @param speed NaN where something that it depends on is unknown; infinite in a mode that supervises no speed
 * @param lowest the least that it can be, by the doubt in the train's place and data
 * @param cause what imposes {@code speed}
 */
public record SpeedLimit(
        double speed, double lowest, @Nullable Restriction cause) {}
