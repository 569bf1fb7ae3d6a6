package org.etcslog.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code inspect} of a small file through the launcher, against the same jar started by a plain {@code java -jar}. */
public final class StartBenchmark {
    private static final int RUNS = 11;

    private StartBenchmark() {}

    public static void main(String[] args) {
        String file = Processes.root().resolve("samples/runs/override-ok.jru").toString();
        String jar = Processes.root().resolve("cli/target/etcslog.jar").toString();
        List<Measurement> launched = new ArrayList<>();
        List<Measurement> plain = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            launched.add(Processes.etcslog("inspect", file).succeeded());
            plain.add(Processes.run(List.of(Processes.java(), "-jar", jar, "inspect", file))
                    .succeeded());
        }
        double with = Measurement.median(launched).seconds();
        double without = Measurement.median(plain).seconds();
        System.out.printf(
                Locale.ROOT,
                "launcher %.2f s, java -jar %.2f s, ratio %.2f%ntarget: about 0.5 s%n",
                with,
                without,
                with / without);
    }
}
