package org.etcslog.common;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Hashes a large file in a second Java, where this one runs without the optimising compiler. Only that compiler uses
 * the processor's SHA instructions; docs/performance.md has what that saves.
 */
final class HashProcess {
    private HashProcess() {}

    static boolean pays() {
        return System.getProperty("java.vm.info", "").contains("emulated-client");
    }

    /** Empty where it fails. The file is its standard input, so no name passes a command line. */
    static Optional<String> hex(Path file) {
        try (InputStream out = SecondJava.with("-Xmx32m", "-XX:-UsePerfData", HashProcess.class.getName())
                .redirectInput(file.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .getInputStream()) {
            return Optional.of(new String(out.readAllBytes(), US_ASCII)).filter(hex -> hex.matches("[0-9a-f]{64}"));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public static void main(String[] arguments) throws IOException {
        System.out.print(Hashes.hex(System.in));
        System.out.flush();
    }
}
