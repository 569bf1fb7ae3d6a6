package org.etcslog.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code inspect} of 1 GiB as a whole process, against {@code md5sum} of the same file. */
public final class InspectBenchmark {
    private static final int RUNS = 5;

    private InspectBenchmark() {}

    /** The arguments may name recordings to repeat, in place of the usual ones. */
    public static void main(String[] args) throws IOException {
        System.out.println("repeated to 1 GiB        inspect   md5sum   ratio   memory   ratio of medians");
        for (Path seed : RepeatedRecording.seeds(args, "2.2.4", "2.3.0", "3.3.0", "4.0.0")) {
            try (RepeatedRecording traffic = new RepeatedRecording(seed, RepeatedRecording.GIB)) {
                List<Measurement> inspects = new ArrayList<>();
                List<Measurement> sums = new ArrayList<>();
                for (int i = 0; i < RUNS; i++) {
                    sums.add(Processes.run(List.of("md5sum", traffic.file.toString()))
                            .succeeded());
                    inspects.add(traffic.inspect());
                }
                Measurement inspect = Measurement.best(inspects);
                double md5sum = Measurement.best(sums).seconds();
                System.out.printf(
                        Locale.ROOT,
                        "%-24s %5.2f s  %5.2f s  %6.2f %4.0f MiB   %4.2f%n",
                        seed.getFileName(),
                        inspect.seconds(),
                        md5sum,
                        inspect.seconds() / md5sum,
                        inspect.peakMebibytes(),
                        Measurement.median(inspects).seconds()
                                / Measurement.median(sums).seconds());
            }
        }
        System.out.println("targets: a ratio of at most 1.0, in under 512 MiB");
    }
}
