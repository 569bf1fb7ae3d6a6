package org.etcslog.benchmarks.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code decode --out} of 100 MB as a whole process, against {@code md5sum} of what it writes. */
public final class ExportBenchmark {
    private static final int RUNS = 3;

    private ExportBenchmark() {}

    /** The arguments are {@code jsonl} or {@code csv}, and perhaps a size in MB. */
    public static void main(String[] args) throws IOException {
        boolean csv = args.length > 0 && args[0].equals("csv");
        long bytes = args.length > 1 ? Long.parseLong(args[1]) * 1_000_000 : RepeatedRecording.HUNDRED_MB;
        try (Scratch scratch = Scratch.create()) {
            Path input = UnbrokenDriving.write(
                    RepeatedRecording.usualSeed(), scratch.root().resolve("driving.jru"), bytes);
            Path out = scratch.root().resolve(csv ? "events.csv" : "events.jsonl");
            List<Measurement> runs = new ArrayList<>();
            for (int i = 0; i < RUNS; i++) {
                Files.deleteIfExists(out);
                runs.add(Processes.etcslog("decode", input, "--out", out).succeeded());
            }
            Measurement md5sum =
                    Processes.best(2, List.of("md5sum", out.toString())).succeeded();
            Measurement.best(runs).print(csv ? "CSV" : "JSON Lines", md5sum, "md5sum of the output", 1);
            System.out.printf(
                    Locale.ROOT, "%,d MB in, %,d MB out%n", Files.size(input) / 1_000_000, Files.size(out) / 1_000_000);
            (csv ? ofCsv(out) : ofJson(out)).requireThoseOf(input);
        }
    }

    private static FieldTotals ofJson(Path file) throws IOException {
        FieldTotals totals = new FieldTotals();
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.VALUE_NUMBER_INT && json.currentName().equals("value")) {
                    totals.addDigits(
                            json.getTextCharacters(),
                            json.getTextOffset(),
                            json.getTextOffset() + json.getTextLength());
                }
            }
        }
        return totals;
    }

    /** The fields are the last cell, which has no comma. */
    private static FieldTotals ofCsv(Path file) throws IOException {
        FieldTotals totals = new FieldTotals();
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                char[] text = line.toCharArray();
                for (int at = line.indexOf('=', line.lastIndexOf(',')); at >= 0; at = line.indexOf('=', at + 1)) {
                    int end = line.indexOf(' ', at);
                    totals.addDigits(text, at + 1, end < 0 ? text.length : end);
                }
            }
        }
        return totals;
    }
}
