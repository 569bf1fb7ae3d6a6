package org.etcslog.benchmarks.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * One whole process, from its start to its exit.
 *
 * @param processorSeconds of all its threads, in user and kernel mode; 0 on a system without {@code /proc}
 * @param peakBytes the most memory that was resident; 0 on a system without {@code /proc}
 * @param out standard output, cut after 1 MiB
 */
record Measurement(double seconds, double processorSeconds, long peakBytes, int exit, String out) {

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

    /** Prints this run beside a peer's, with the ratio that it should not pass. */
    void print(String name, Measurement peer, String peerName, double target) {
        double ratio = seconds / peer.seconds;
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f s (processor %.2f s), %.0f MiB%n%s: %.2f s (processor %.2f s)%nratio %.2f; target %.1f %s%n",
                name,
                seconds,
                processorSeconds,
                peakMebibytes(),
                peerName,
                peer.seconds,
                peer.processorSeconds,
                ratio,
                target,
                ratio <= target ? "met" : "missed");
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
