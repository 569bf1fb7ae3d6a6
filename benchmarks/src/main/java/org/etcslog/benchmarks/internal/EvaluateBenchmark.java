package org.etcslog.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code evaluate} on one ordinary run as a whole process, against the time that etcslog takes merely to start. */
public final class EvaluateBenchmark {
    private static final int RUNS = 5;
    private static final Path READY = Processes.root().resolve("samples/runs");

    private EvaluateBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path recorder = READY.resolve("emergency-stop-ok.jru");
        Path log = READY.resolve("emergency-stop-ok.rbc.csv");
        double start = Processes.best(RUNS, Processes.launcher("--version"))
                .succeeded()
                .seconds();
        System.out.printf(Locale.ROOT, "%-34s %5.2f s%n", "etcslog --version", start);
        measure("JRU and RBC log, case named", start, 0, recorder, log, "--case", "PLK-3.9.1");
        measure("JRU and RBC log, case found", start, 0, recorder, log);
        measure("a nok with its causes, case found", start, 1, READY.resolve("override-trip.jru"));
        measure("JRU and RBC log, with --pdf", start, 0, recorder, log, "--pdf");
        System.out.println("target: at most 2 s without --pdf");
    }

    /** The median of several runs, each into a new folder. */
    private static void measure(String name, double start, int exit, Object... arguments) throws IOException {
        List<Measurement> runs = new ArrayList<>();
        try (Scratch scratch = Scratch.create()) {
            for (int i = 0; i < RUNS; i++) {
                List<Object> call = new ArrayList<>(List.of("evaluate", "--out", scratch.newFolder()));
                call.addAll(List.of(arguments));
                runs.add(Processes.etcslog(call.toArray()).endedWith(exit));
            }
        }
        Measurement median = Measurement.median(runs);
        System.out.printf(
                Locale.ROOT,
                "%-34s %5.2f s  %4.1f x start  %4.0f MiB%n",
                name,
                median.seconds(),
                median.seconds() / start,
                median.peakMebibytes());
    }
}
