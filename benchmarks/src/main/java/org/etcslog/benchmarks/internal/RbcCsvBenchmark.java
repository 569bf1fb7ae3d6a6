package org.etcslog.benchmarks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Source;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;

/** Decoding the native RBC log, against what Commons CSV takes merely to split it into cells. */
public final class RbcCsvBenchmark {
    private static final long BYTES = 600_000_000;
    private static final int TARGET_MB_PER_SECOND = 100;
    private static final int RUNS = 2;

    private RbcCsvBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            Path small = scratch.root().resolve("small.csv");
            Path large = scratch.root().resolve("large.csv");
            String day = oneDay(scratch.root());
            repeat(day, small, BYTES / 4);
            repeat(day, large, BYTES);
            measure(small, large);
        }
    }

    private static void measure(Path small, Path large) throws IOException {
        double megabytes = Files.size(large) / 1e6;
        long start = System.nanoTime();
        long rows;
        try (CSVParser parser = CSVParser.parse(large, UTF_8, CSVFormat.RFC4180)) {
            rows = parser.stream().count() - 1;
        }
        double splitting = (System.nanoTime() - start) / 1e9;

        start = System.nanoTime();
        Source source = Decoder.stream(List.of(large), DecodeOptions.defaults(), batch -> {})
                .get(0);
        double streaming = (System.nanoTime() - start) / 1e9;
        if (source.records() != rows || !source.damage().isEmpty()) {
            throw new IllegalStateException(source.records() + " of " + rows + " rows were decoded");
        }

        Measurement whole =
                Processes.best(RUNS, Processes.launcher("inspect", large)).succeeded();
        Measurement quarter = Processes.etcslog("inspect", small).succeeded();
        System.out.printf(Locale.ROOT, "%.0f MB, %,d rows, %,d fields%n", megabytes, rows, source.fieldCount());
        print("Commons CSV, splitting only", megabytes, splitting, splitting);
        print("Decoder.stream, into Arrow", megabytes, streaming, splitting);
        print("etcslog inspect, whole process", megabytes, whole.seconds(), splitting);
        System.out.printf(
                Locale.ROOT,
                "peak memory %.0f MiB, and %.0f MiB for a quarter of the file%ntarget of %d MB/s: %s%n",
                whole.peakMebibytes(),
                quarter.peakMebibytes(),
                TARGET_MB_PER_SECOND,
                megabytes / Math.max(streaming, whole.seconds()) >= TARGET_MB_PER_SECOND ? "met" : "missed");
    }

    private static void print(String what, double megabytes, double seconds, double baseline) {
        System.out.printf(Locale.ROOT, "%-32s %4.0f MB/s  %4.1f x%n", what, megabytes / seconds, baseline / seconds);
    }

    /** Eight hours of level 2 driving, with a second train. */
    static String oneDay(Path folder) throws IOException {
        SampleOptions options = SampleOptions.defaults()
                .withOutputs(SampleOptions.Output.RBC_LOG)
                .withDrivingBefore(Duration.ofHours(8));
        Path log = Objects.requireNonNull(
                Samples.write(Samples.scenario("PLK-3.9.1").good(), folder, options)
                        .rbcLog());
        String text = Files.readString(log);
        Files.delete(log);
        return text;
    }

    static void repeat(String log, Path file, long bytes) throws IOException {
        int firstRow = log.indexOf('\n') + 1;
        String rows = log.substring(firstRow);
        LocalDate first = LocalDate.parse(rows.substring(0, rows.indexOf('T')));
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(log.substring(0, firstRow).getBytes(UTF_8));
            for (long day = 0; day * rows.length() < bytes; day++) {
                out.write(rows.replace(first.toString(), first.plusDays(day).toString())
                        .getBytes(UTF_8));
            }
        }
    }
}
