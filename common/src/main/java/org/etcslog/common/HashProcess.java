package org.etcslog.common;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Hashes a large file in a second Java. The launcher runs most commands without the optimising compiler, and only that
 * one uses the processor's SHA instructions, which are many times faster.
 */
final class HashProcess {
    /** Set by the launcher where it turns that compiler off. */
    private static final String WANTED = "etcslog.hash.process";

    /** A smaller file is hashed before a second Java has started. */
    private static final long LARGE = 32 << 20;

    private HashProcess() {}

    static boolean paysFor(long bytes) {
        return bytes >= LARGE && Boolean.getBoolean(WANTED);
    }

    /** Null if the process fails. The file is its standard input, so no name has to survive a command line. */
    static @Nullable String hex(Path file) {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        HashProcess.class.getName())
                .redirectInput(file.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        try {
            Process process = builder.start();
            try (InputStream out = process.getInputStream()) {
                String hex = new String(out.readAllBytes(), US_ASCII);
                return process.waitFor() == 0 && hex.matches("[0-9a-f]{64}") ? hex : null;
            }
        } catch (IOException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    public static void main(String[] arguments) throws IOException {
        System.out.print(Hashes.hex(new FileInputStream(FileDescriptor.in)));
        System.out.flush();
    }
}
