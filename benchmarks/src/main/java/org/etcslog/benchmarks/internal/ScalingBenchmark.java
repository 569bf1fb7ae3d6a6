package org.etcslog.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How the time and memory of {@code inspect}, as a whole process, follow the file's size and the threads. */
public final class ScalingBenchmark {
    private static final int RUNS = 5;

    private ScalingBenchmark() {}

    /** The arguments may name a recording to repeat, in place of the usual one. */
    public static void main(String[] args) throws IOException {
        Path seed = RepeatedRecording.seeds(args, "3.3.0").get(0);
        System.out.println("    size  1 thread  2 threads  gain   memory");
        for (long size : new long[] {RepeatedRecording.HUNDRED_MB, RepeatedRecording.GIB, 3 * RepeatedRecording.GIB}) {
            try (RepeatedRecording traffic = new RepeatedRecording(seed, size)) {
                List<Measurement> ones = new ArrayList<>();
                List<Measurement> twos = new ArrayList<>();
                for (int i = 0; i < RUNS; i++) {
                    ones.add(traffic.inspect("--threads", "1"));
                    twos.add(traffic.inspect("--threads", "2"));
                }
                double one = Measurement.best(ones).seconds();
                Measurement two = Measurement.best(twos);
                System.out.printf(
                        Locale.ROOT,
                        "%5d MB   %5.2f s    %5.2f s  %4.2f %4.0f MiB%n",
                        traffic.bytes / 1_000_000,
                        one,
                        two.seconds(),
                        one / two.seconds(),
                        two.peakMebibytes());
            }
        }
        System.out.println("targets: linear time, flat memory, and a gain of at least 1.6");
    }
}
