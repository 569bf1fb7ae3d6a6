package org.etcslog.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.etcslog.decoder.InputException;

/** Turns whatever stopped a command into one message that says what to do. */
final class FailureMessage {
    /** What etcslog needs of Java beyond java.se. Every ordinary JRE has them, but one made with jlink may not. */
    private static final List<String> MODULES = List.of("jdk.unsupported", "jdk.httpserver", "jdk.management");

    private FailureMessage() {}

    static int report(Throwable e, Streams streams) {
        streams.out().flush();
        streams.error(describe(e));
        if (System.getenv("ETCSLOG_TRACE") != null) {
            e.printStackTrace(streams.err());
        }
        return ExitCode.UNUSABLE;
    }

    static String describe(Throwable e) {
        if (e instanceof InputException) {
            return String.valueOf(e.getMessage());
        }
        if (e instanceof OutOfMemoryError) {
            return "out of memory; give fewer files at once, or allow more with ETCSLOG_OPTS=-Xmx4g";
        }
        if (e instanceof InvalidPathException invalid) {
            return "'" + invalid.getInput() + "' is no path on this system (" + invalid.getReason()
                    + "); check it, or rename the file with plain letters";
        }
        if (e instanceof UncheckedIOException && e.getCause() instanceof IOException cause) {
            return describe(cause);
        }
        return e instanceof IOException failed ? ofFile(failed) : unforeseen(e);
    }

    private static String ofFile(IOException e) {
        if (e instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or folder; check the path";
        }
        if (e instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied; check its rights, or choose another place";
        }
        if (e instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + ": a file stands where a folder should be; choose another place";
        }
        return e.getMessage() + "; check the path and the free space on the disk";
    }

    private static String unforeseen(Throwable e) {
        List<String> lacking = MODULES.stream()
                .filter(module -> ModuleLayer.boot().findModule(module).isEmpty())
                .toList();
        return lacking.isEmpty()
                ? "etcslog itself is at fault (" + e + "); please report it with the output of ETCSLOG_TRACE=1"
                : "this Java lacks " + String.join(", ", lacking) + "; use a whole JRE, or add them with jlink";
    }
}
