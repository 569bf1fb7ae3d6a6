package org.etcslog.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.etcslog.cli.internal.EtcslogCommand;
import org.etcslog.cli.internal.Terminal;

/** One call of the command line, made inside the test's process. */
public record Cli(int exit, String out, String err) {

    public static Cli run(Object... args) {
        return withInput("", args);
    }

    public static Cli withInput(String input, Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int exit = EtcslogCommand.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, Terminal.NONE);
        return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** A file of the outside data; the test is skipped where it is absent. */
    public static Path outside(String name) {
        Path file = Path.of(System.getProperty("etcslog.data"), name).normalize();
        assumeTrue(Files.exists(file), "outside data is absent: " + name);
        return file;
    }
}
