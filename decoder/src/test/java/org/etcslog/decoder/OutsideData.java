package org.etcslog.decoder;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Recordings and vectors that were written outside this project. */
public final class OutsideData {
    private OutsideData() {}

    /** The test is skipped where the file is absent. */
    public static Path file(String name) {
        Path file = Path.of(System.getProperty("etcslog.data"), name).normalize();
        assumeTrue(Files.exists(file), "outside data is absent: " + name);
        return file;
    }
}
