package org.etcslog.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;

/** The listing of an RBC log with 220,000 messages as a whole process, against {@code inspect} of it. */
public final class ListingBenchmark {
    private static final long MESSAGES = 220_000;
    private static final int RUNS = 7;

    private ListingBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            String day = RbcCsvBenchmark.oneDay(scratch.root());
            long messages =
                    day.lines().filter(line -> line.contains(",message,")).count();
            Path log = scratch.root().resolve("rbc.csv");
            RbcCsvBenchmark.repeat(day, log, MESSAGES * day.length() / messages);
            Path listing = scratch.root().resolve("listing.txt");
            List<Measurement> inspects = new ArrayList<>();
            List<Measurement> listings = new ArrayList<>();
            for (int i = 0; i < RUNS; i++) {
                inspects.add(Processes.etcslog("inspect", log).succeeded());
                Files.deleteIfExists(listing);
                listings.add(Processes.etcslog("decode", log, "--out", listing).succeeded());
            }
            Measurement.best(listings).print("listing", Measurement.best(inspects), "inspect", 1.1);
            long events = Decoder.inspect(List.of(log), DecodeOptions.defaults())
                    .get(0)
                    .records();
            try (Stream<String> lines = Files.lines(listing)) {
                if (lines.filter(line -> Character.isDigit(line.charAt(0))).count() != events) {
                    throw new IllegalStateException("the listing lacks some of " + events + " events");
                }
            }
            System.out.printf(Locale.ROOT, "the listing has all %,d events%n", events);
        }
    }
}
