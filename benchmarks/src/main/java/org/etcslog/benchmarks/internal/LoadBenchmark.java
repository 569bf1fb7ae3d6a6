package org.etcslog.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Timeline;

/** {@link Decoder#load} of 100 MB against {@link Decoder#inspect}, each in a new JVM. */
public final class LoadBenchmark {
    private static final int RUNS = 5;

    private LoadBenchmark() {}

    /** The arguments may name a recording to repeat, in place of the usual one. */
    public static void main(String[] args) throws IOException {
        try (RepeatedRecording traffic =
                new RepeatedRecording(RepeatedRecording.seeds(args, "3.3.0").get(0), RepeatedRecording.HUNDRED_MB)) {
            List<Measurement> inspects = new ArrayList<>();
            List<Measurement> loads = new ArrayList<>();
            for (int i = 0; i < RUNS; i++) {
                inspects.add(run("inspect", traffic));
                loads.add(run("load", traffic));
            }
            Measurement inspect = Measurement.best(inspects);
            Measurement load = Measurement.best(loads);
            System.out.printf(
                    Locale.ROOT,
                    "%d records: inspect %.2f s and %.0f MiB, load %.2f s and %.0f MiB, ratio %.2f%n",
                    traffic.records(),
                    inspect.seconds(),
                    inspect.peakMebibytes(),
                    load.seconds(),
                    load.peakMebibytes(),
                    load.seconds() / inspect.seconds());
        }
    }

    private static Measurement run(String call, RepeatedRecording traffic) {
        Measurement run = Processes.run(List.of(
                        Processes.java(),
                        "--add-opens=java.base/java.nio=ALL-UNNAMED",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Caller.class.getName(),
                        call,
                        traffic.file.toString()))
                .succeeded();
        if (Long.parseLong(run.out().strip()) != traffic.records()) {
            throw new IllegalStateException(call + " found " + run.out().strip() + " records");
        }
        return run;
    }

    /** The measured program, which uses the decoder as a library. */
    public static final class Caller {
        private Caller() {}

        public static void main(String[] args) {
            List<Path> files = List.of(Path.of(args[1]));
            if (args[0].equals("inspect")) {
                System.out.println(
                        Decoder.inspect(files, DecodeOptions.defaults()).get(0).records());
            } else {
                try (Timeline timeline = Decoder.load(files, DecodeOptions.defaults())) {
                    System.out.println(timeline.size());
                }
            }
        }
    }
}
