package org.etcslog.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code evaluate} with all packs over a long recording, against {@code inspect} of the same file. */
public final class PacksBenchmark {
    private static final int RUNS = 7;
    private static final int NO_CASE_FOUND = 3;

    private PacksBenchmark() {}

    /** The arguments may name recordings of ordinary driving to repeat, in place of the usual ones. */
    public static void main(String[] args) throws IOException {
        System.out.println("recording                  size  evaluate  inspect   ratio   memory");
        for (Path seed : RepeatedRecording.seeds(args, "2.3.0", "3.3.0")) {
            measure(seed, RepeatedRecording.HUNDRED_MB / 10);
            measure(seed, RepeatedRecording.HUNDRED_MB);
        }
        System.out.println("targets at 100 MB: a ratio of at most 5, under 1 GiB, at most ten times the time of 10 MB");
    }

    private static void measure(Path seed, long bytes) throws IOException {
        List<Measurement> evaluations = new ArrayList<>();
        List<Measurement> inspects = new ArrayList<>();
        try (RepeatedRecording traffic = new RepeatedRecording(seed, bytes);
                Scratch scratch = Scratch.create()) {
            for (int i = 0; i < RUNS; i++) {
                inspects.add(traffic.inspect());
                evaluations.add(Processes.etcslog("evaluate", traffic.file, "--out", scratch.newFolder())
                        .endedWith(NO_CASE_FOUND));
            }
        }
        Measurement evaluate = Measurement.median(evaluations);
        double inspect = Measurement.median(inspects).seconds();
        System.out.printf(
                Locale.ROOT,
                "%-24s %3d MB   %5.2f s  %5.2f s  %6.2f %4.0f MiB%n",
                seed.getFileName(),
                bytes / 1_000_000,
                evaluate.seconds(),
                inspect,
                evaluate.seconds() / inspect,
                evaluate.peakMebibytes());
    }
}
