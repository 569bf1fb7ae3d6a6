package org.etcslog.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Runs the everyday commands once on a synthetic run, so that the launcher can have Java keep their classes in an
 * archive (AppCDS). Later calls then start sooner.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("etcslog");
        try {
            String run = folder.resolve("run").toString();
            run("sample", "PLK-3.9.1", "--out", run);
            run("inspect", run);
            run("inspect", run, "--format", "json");
            run("decode", run);
            run("decode", run, "--format", "jsonl");
            run("explain", "--kind", "balise", "90137FB540AAFFC0");
            run("cases");
            run("evaluate", run, "--out", folder.resolve("protocols").toString());
            String archive = folder.resolve("archive").toString();
            run("archive", "add", run, "--archive", archive);
            run("archive", "search", "mode:TR", "--archive", archive);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void run(String... args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        EtcslogCommand.run(args, InputStream.nullInputStream(), nowhere, nowhere, Terminal.NONE);
    }
}
