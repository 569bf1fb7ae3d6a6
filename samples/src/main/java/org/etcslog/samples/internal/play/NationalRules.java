package org.etcslog.samples.internal.play;

import java.util.HashMap;
import java.util.Map;
import org.etcslog.samples.internal.story.TrackInformation.NationalValues;
import org.jspecify.annotations.Nullable;

/** The national values that the on-board applies, and those that wait for their place (SUBSET-026 3.18.2). */
final class NationalRules {
    private final World world;
    private final Map<String, Double> values;
    private @Nullable NationalValues ahead;

    NationalRules(World world) {
        this.world = world;
        this.values = new HashMap<>(world.start.national());
    }

    /** In km/h, metres or seconds. */
    double value(String name) {
        return values.getOrDefault(name, 0.0);
    }

    void accept(NationalValues next) {
        ahead = next;
    }

    void step() {
        if (ahead != null && world.motion.position() >= ahead.from()) {
            values.putAll(world.start.national());
            values.putAll(ahead.changes());
            ahead = null;
        }
    }
}
