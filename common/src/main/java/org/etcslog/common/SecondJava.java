package org.etcslog.common;

import java.nio.file.Path;
import java.util.List;

/** Another process of this Java, with the same classes. */
public final class SecondJava {
    private SecondJava() {}

    /** The arguments are Java's options, and then the main class with its own. */
    public static ProcessBuilder with(String... arguments) {
        ProcessBuilder process = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"));
        process.command().addAll(List.of(arguments));
        return process;
    }
}
