package org.etcslog.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.internal.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that was called, runs it, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "etcslog",
        description = "Turns the files of an ETCS line test into a finished protocol.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = EtcslogCommand.Version.class,
        footer = {"", "Example:", "  etcslog evaluate run.jru rbc.csv --out protocols"})
public final class EtcslogCommand {
    private static final List<String> COMMANDS =
            List.of("evaluate", "inspect", "decode", "explain", "cases", "check", "sheet", "sample", "archive");

    private EtcslogCommand() {}

    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err, Terminal terminal) {
        Streams streams = new Streams(
                in,
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, terminal.charset()))),
                out,
                new PrintWriter(new OutputStreamWriter(err, terminal.charset()), true),
                terminal.interactive(),
                terminal.showsProgress());
        try {
            CommandLine line = commandLine(args, streams);
            if (args.length == 0) {
                line.usage(streams.err());
                return ExitCode.UNUSABLE;
            }
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            streams.error("out of memory; give fewer files at once, or allow more with ETCSLOG_OPTS=-Xmx4g");
            return ExitCode.UNUSABLE;
        } finally {
            streams.out().flush();
            streams.err().flush();
        }
    }

    /** Builds only the command that was called, since Picocli's reflection over all of them slows the start. */
    private static CommandLine commandLine(String[] args, Streams streams) {
        CommandLine line = new CommandLine(new EtcslogCommand());
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            try {
                String type = "org.etcslog.cli.internal." + Character.toUpperCase(name.charAt(0)) + name.substring(1)
                        + "Command";
                line.addSubcommand(
                        name,
                        Class.forName(type)
                                .getDeclaredConstructor(Streams.class)
                                .newInstance(streams));
            } catch (ReflectiveOperationException e) {
                streams.warn("this build lacks the command " + name);
            }
        }
        return line.setOut(streams.out())
                .setErr(streams.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> wrongCall(e, streams))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    streams.out().flush();
                    streams.error(describe(e));
                    if (System.getenv("ETCSLOG_TRACE") != null) {
                        e.printStackTrace(streams.err());
                    }
                    return ExitCode.UNUSABLE;
                });
    }

    private static int wrongCall(ParameterException e, Streams streams) {
        streams.error(String.valueOf(e.getMessage()));
        UnmatchedArgumentException.printSuggestions(e, streams.err());
        streams.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.UNUSABLE;
    }

    private static String describe(Exception e) {
        if (e instanceof InputException) {
            return String.valueOf(e.getMessage());
        }
        if (e instanceof UncheckedIOException && e.getCause() instanceof IOException cause) {
            return describe(cause);
        }
        if (e instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or folder; check the path";
        }
        if (e instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied; check its rights, or choose another place";
        }
        if (e instanceof IOException) {
            return e.getMessage() + "; check the path and the free space on the disk";
        }
        return "etcslog itself is at fault (" + e + "); please report it with the output of ETCSLOG_TRACE=1";
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"etcslog " + Resources.version()};
        }
    }
}
