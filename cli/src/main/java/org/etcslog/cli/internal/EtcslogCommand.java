package org.etcslog.cli.internal;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.common.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Finds the command that was called, and runs it. Nothing is thrown: each fault gives a message and an exit code. */
@Command(
        name = "etcslog",
        description = "Turns the files of an ETCS line test into a finished protocol.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = EtcslogCommand.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Examples:",
            "  etcslog sample PLK-3.9.1 --variant lost --out run",
            "  etcslog evaluate run --out protocols",
            "  etcslog evaluate --help"
        })
public final class EtcslogCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            EvaluateCommand.class,
            OpenCommand.class,
            HandoverCommand.class,
            InspectCommand.class,
            DecodeCommand.class,
            StateCommand.class,
            ExplainCommand.class,
            CasesCommand.class,
            CheckCommand.class,
            ProfileCommand.class,
            SheetCommand.class,
            SampleCommand.class,
            ArchiveCommand.class);

    final Streams streams;

    private EtcslogCommand(Streams streams) {
        this.streams = streams;
    }

    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err, Terminal terminal) {
        Streams streams = new Streams(
                in,
                new PrintWriter(
                        new PrintableWriter(new BufferedWriter(new OutputStreamWriter(out, terminal.charset())))),
                out,
                new PrintWriter(new PrintableWriter(new OutputStreamWriter(err, terminal.charset())), true),
                terminal.interactive(),
                terminal.showsProgress());
        try {
            String[] words = helpAsFlag(args);
            CommandLine line = commandLine(words, streams);
            if (words.length == 0) {
                line.usage(streams.err());
                return ExitCode.UNUSABLE;
            }
            int exit = line.execute(words);
            if (exit != ExitCode.UNUSABLE && streams.out().checkError()) {
                OutputFailure.refuseUnlessPipe();
            }
            return exit;
        } catch (RuntimeException | Error e) {
            return FailureMessage.report(e, streams);
        } finally {
            streams.out().flush();
            streams.err().flush();
        }
    }

    /** Every command, for what describes them and runs none. */
    public static CommandLine all() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return commandLine(
                new String[0],
                new Streams(
                        InputStream.nullInputStream(),
                        nowhere,
                        OutputStream.nullOutputStream(),
                        nowhere,
                        false,
                        false));
    }

    /** Builds only the command that was called, since Picocli's reflection over all of them slows the start. */
    private static CommandLine commandLine(String[] args, Streams streams) {
        CommandLine line = new CommandLine(new EtcslogCommand(streams));
        List<Class<?>> called = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        if (!List.of(args).equals(List.of("--version"))) {
            (called.isEmpty() ? COMMANDS : called).forEach(line::addSubcommand);
        }
        return line.setOut(streams.out())
                .setErr(streams.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, WrongCall::path)
                .setParameterExceptionHandler((e, given) -> WrongCall.report(e, streams))
                .setExecutionExceptionHandler((e, command, parsed) -> FailureMessage.report(e, streams));
    }

    /** Reads {@code help archive add} as {@code archive add --help}. */
    private static String[] helpAsFlag(String[] args) {
        return args.length > 0 && args[0].equals("help")
                ? Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new)
                : args;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"etcslog " + Resources.version()};
        }
    }
}
