package org.etcslog.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Scenario;

/**
 * Runs the everyday commands once on a synthetic run, to load the classes that a {@link ClassArchive} should hold. Every
 * start pays for the archive's size, so those of Parquet and PDF stay out.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("etcslog");
        try {
            refusedCalls(folder).forEach(call -> System.err.println("refused: " + call));
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    /** Makes the calls, and returns those that did not get to their work. */
    static List<List<String>> refusedCalls(Path folder) {
        String run = emergencyStops(folder).toString();
        String archive = folder.resolve("archive").toString();
        List<List<String>> refused = new ArrayList<>();
        for (List<String> call : List.of(
                List.of("inspect", run),
                List.of("inspect", run, "--format", "json"),
                List.of("decode", run),
                List.of("decode", run, "--format", "jsonl"),
                List.of("explain", "--kind", "balise", "90137FB540AAFFC0"),
                List.of("cases"),
                List.of("evaluate", run, "--out", folder.resolve("protocols").toString()),
                List.of("archive", "add", run, "--archive", archive),
                List.of("archive", "search", "mode:FS", "--archive", archive))) {
            OutputStream nowhere = OutputStream.nullOutputStream();
            String[] args = call.toArray(String[]::new);
            if (EtcslogCommand.run(args, InputStream.nullInputStream(), nowhere, nowhere, Terminal.NONE)
                    == ExitCode.UNUSABLE) {
                refused.add(call);
            }
        }
        return refused;
    }

    /** It has an RBC log, a trip and a failure, so incidents and causes are rehearsed too. */
    private static Path emergencyStops(Path folder) {
        Scenario stop = Samples.scenario("PLK-3.9.1");
        Path run = folder.resolve("run");
        Samples.write(List.of(stop.good(), stop.variant("lost")), run, SampleOptions.defaults());
        return run;
    }
}
