package org.etcslog.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;

/** {@code decode --tables} of 1 GiB as a whole process, against {@code md5sum} of the same file. */
public final class TablesBenchmark {
    private TablesBenchmark() {}

    /** The arguments are {@code arrow} or {@code parquet}, and perhaps a size in MB. */
    public static void main(String[] args) throws IOException, SQLException {
        boolean arrow = args.length > 0 && args[0].equals("arrow");
        long bytes = args.length > 1 ? Long.parseLong(args[1]) * 1_000_000 : RepeatedRecording.GIB;
        try (Scratch scratch = Scratch.create()) {
            Path input = UnbrokenDriving.write(
                    RepeatedRecording.usualSeed(), scratch.root().resolve("driving.jru"), bytes);
            Path dataset = scratch.root().resolve("tables");
            Measurement md5sum =
                    Processes.best(2, List.of("md5sum", input.toString())).succeeded();
            List<Measurement> runs = new ArrayList<>();
            for (int i = 0; i < (arrow ? 2 : 1); i++) {
                if (Files.exists(dataset)) {
                    PathUtils.deleteDirectory(dataset);
                }
                runs.add(
                        Processes.etcslog("decode", input, "--tables", dataset, "--format", arrow ? "arrow" : "parquet")
                                .succeeded());
            }
            Measurement.best(runs).print(arrow ? "Arrow tables" : "Parquet tables", md5sum, "md5sum", arrow ? 5 : 15);
            System.out.printf(
                    Locale.ROOT,
                    "%,d MB in, %,d MB out%n",
                    Files.size(input) / 1_000_000,
                    PathUtils.sizeOfDirectory(dataset) / 1_000_000);
            (arrow ? DatasetTotals.ofArrow(dataset) : DatasetTotals.ofParquet(dataset)).requireThoseOf(input);
        }
    }
}
