package org.etcslog.cli.internal;

import java.io.Console;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * What the output is connected to.
 *
 * @param charset the console's own on Windows, and UTF-8 for files, pipes and every other system
 */
public record Terminal(boolean interactive, Charset charset) {
    /** A file or pipe. */
    public static final Terminal NONE = new Terminal(false, StandardCharsets.UTF_8);

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no isTerminal; newer ones are asked below.
    public static Terminal detect() {
        Console console = System.console();
        if (console == null || !isTerminal(console)) {
            return NONE;
        }
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        return new Terminal(true, windows ? console.charset() : StandardCharsets.UTF_8);
    }

    /** The launcher says so, since Java cannot ask about standard error apart from the other two streams. */
    boolean showsProgress() {
        return Boolean.parseBoolean(System.getProperty("etcslog.progress", Boolean.toString(interactive)));
    }

    /** Java 22 to 24 give a console even when output is redirected. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
