package org.etcslog.samples.internal.play;

import org.jspecify.annotations.Nullable;

/**
 * The supervised speeds in km/h.
 *
 * @param ceiling the most restrictive speed at the train's place
 * @param target the speed ahead, where a target is monitored
 * @param distance metres to that target
 */
public record Limits(
        int ceiling,
        int permitted,
        @Nullable Integer target,
        int distance,
        @Nullable Integer release) {
    /** The target speed as Baseline 2 and its test cases mean it: the ceiling, where there is no target. */
    public int targetOrCeiling() {
        return target == null ? ceiling : target;
    }
}
