package org.etcslog.benchmarks.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One whole process, from its start to its exit.
 *
 * @param peakBytes the most memory that was resident; 0 on a system without {@code /proc}
 * @param out standard output, cut after 1 MiB
 */
record Measurement(double seconds, long peakBytes, int exit, String out) {

    /** The run in the middle by time. */
    static Measurement median(List<Measurement> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Measurement::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    /** The quickest run, since whatever else the machine does only adds time. */
    static Measurement best(List<Measurement> runs) {
        return Collections.min(runs, Comparator.comparingDouble(Measurement::seconds));
    }

    double peakMebibytes() {
        return peakBytes / (double) (1 << 20);
    }

    /** This measurement, unless the process failed: the time of a failed run means nothing. */
    Measurement succeeded() {
        return endedWith(0);
    }

    Measurement endedWith(int expected) {
        if (exit != expected) {
            throw new IllegalStateException("the measured process ended with exit code " + exit);
        }
        return this;
    }
}
