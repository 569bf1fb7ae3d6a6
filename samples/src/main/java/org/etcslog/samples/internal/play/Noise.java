package org.etcslog.samples.internal.play;

import java.util.Random;
import java.util.SplittableRandom;

/** Differences between runs that no test case cares about. Seed 0 leaves the story as written. */
public final class Noise {
    private final boolean on;
    private final Random random;

    /** {@code part} tells the stories of one day apart. */
    public Noise(long seed, int part) {
        this.on = seed != 0;
        this.random = new Random(new SplittableRandom(seed * 1_000_003 + part).nextLong());
    }

    boolean on() {
        return on;
    }

    /** A factor from {@code low} to {@code high}, or 1 without noise. */
    double factor(double low, double high) {
        return on ? low + random.nextDouble() * (high - low) : 1;
    }

    /** Scatter that every run has, such as that of the radio delay. */
    int below(int bound) {
        return random.nextInt(bound);
    }
}
