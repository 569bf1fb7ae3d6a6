package org.etcslog.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import org.etcslog.common.Folders;
import org.etcslog.common.SecondJava;

/**
 * Has Java keep the classes that a {@link Rehearsal} loads in an archive (AppCDS), from which later calls start sooner.
 * The launchers call it once for each jar and Java. Where Java makes none, an empty file stands in its place.
 */
public final class ClassArchive {
    /** A few, since one user may have several versions of etcslog or Java. */
    private static final int KEPT = 3;

    private ClassArchive() {}

    public static void main(String[] args) throws InterruptedException {
        try {
            make(Path.of(args[0]).toAbsolutePath());
        } catch (IOException | InvalidPathException e) {
            // etcslog runs without, only more slowly.
        }
    }

    private static void make(Path archive) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(archive.resolveSibling(""));
        Path classes = Files.createTempFile(folder, "classes", ".tmp");
        Path made = Path.of(classes + ".tmp");
        classes.toFile().deleteOnExit();
        made.toFile().deleteOnExit();
        if (Terminal.detect().interactive()) {
            System.out.println("Preparing a quick start, once...");
        }
        boolean dumped = java(
                        "-XX:TieredStopAtLevel=1",
                        "-XX:DumpLoadedClassList=" + classes,
                        "--add-opens=java.base/java.nio=ALL-UNNAMED",
                        Rehearsal.class.getName())
                && java("-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + made);
        if (dumped) {
            Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.createFile(archive);
        }
        Folders.list(folder).stream()
                .map(Path::toFile)
                .filter(file -> file.getName().endsWith(".jsa"))
                .sorted(Comparator.comparingLong(file -> -file.lastModified()))
                .skip(KEPT)
                // Java makes an archive read-only, and Windows deletes no such file.
                .forEach(file -> {
                    if (file.setWritable(true)) {
                        file.deleteOnExit();
                    }
                });
    }

    private static boolean java(String... arguments) throws IOException, InterruptedException {
        return SecondJava.with(arguments)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                == 0;
    }
}
