package org.etcslog.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.etcslog.common.EnumSpelling;
import org.etcslog.common.Lists;
import org.etcslog.common.Quoting;
import org.etcslog.common.Suggestions;
import org.etcslog.decoder.InputException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts what Picocli refuses into the words of etcslog's other errors. */
final class WrongCall {
    private WrongCall() {}

    static int report(ParameterException e, Streams streams) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        streams.error(describe(e, command));
        streams.err().println("See '" + command.qualifiedName() + " --help'.");
        return ExitCode.UNUSABLE;
    }

    /** An empty path would mean the current folder, but mostly comes from a shell variable that was never set. */
    static Path path(String typed) {
        if (typed.isBlank()) {
            throw new TypeConversionException("the path is empty; name a file or folder");
        }
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(FailureMessage.describe(e));
        }
    }

    /** The constant that was typed, in any letter case. */
    static <E extends Enum<E>> E choice(String flag, String typed, Class<E> type) {
        List<String> ids = EnumSpelling.all(type);
        int index = ids.indexOf(typed.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw InputException.of(flag, Quoting.quote(typed) + " is unknown", Suggestions.remedy(typed, ids));
        }
        return type.getEnumConstants()[index];
    }

    /** The words that a flag takes, if they are a fixed few. */
    static List<String> choices(ArgSpec flag) {
        if (flag.type().isEnum()) {
            return Arrays.stream(flag.type().getEnumConstants())
                    .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                    .toList();
        }
        return flag.paramLabel().contains("|") ? List.of(flag.paramLabel().split("\\|", -1)) : List.of();
    }

    private static String describe(ParameterException e, CommandSpec command) {
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return unmatched(unmatched.getUnmatched().get(0), command);
        }
        if (e.getArgSpec() != null && e.getValue() != null) {
            return badValue(e, e.getArgSpec(), Quoting.quote(e.getValue()));
        }
        if (!command.subcommands().isEmpty() && "Missing required subcommand".equals(e.getMessage())) {
            return "a command is missing; use one of: "
                    + String.join(", ", command.subcommands().keySet());
        }
        return String.valueOf(e.getMessage());
    }

    private static String unmatched(String word, CommandSpec command) {
        if (!command.subcommands().isEmpty()) {
            return Quoting.quote(word) + " is no command; "
                    + Suggestions.remedy(word, command.subcommands().keySet());
        }
        if (!word.startsWith("-")) {
            return Quoting.quote(word) + " is one argument too many; leave it out, or put its flag before it";
        }
        String name = word.replaceFirst("=.*", "").replaceFirst("^-+", "--");
        List<String> flags =
                command.options().stream().map(OptionSpec::longestName).toList();
        String nearest = name.length() == "--x".length()
                ? Lists.first(flags, known -> known.startsWith(name))
                : Suggestions.nearest(name, flags);
        return Quoting.quote(word) + " is no flag of '" + command.name() + "'"
                + (nearest == null ? "" : "; did you mean '" + nearest + "'?");
    }

    private static String badValue(ParameterException e, ArgSpec argument, String value) {
        String place = (argument instanceof OptionSpec flag ? flag.longestName() : argument.paramLabel()) + ": ";
        Class<?> type = argument.auxiliaryTypes()[0];
        if (type.isEnum()) {
            return place + value + " is unknown; use one of: " + String.join(", ", choices(argument));
        }
        if (type == Path.class && e.getCause() != null) {
            return place + e.getCause().getMessage();
        }
        if (argument.typeInfo().isMap()) {
            return place + value + " names no file; write it as " + argument.paramLabel();
        }
        if (List.of(int.class, Integer.class, long.class).contains(type)) {
            return place + value + " is no whole number, or too large; give one in digits";
        }
        return String.valueOf(e.getMessage());
    }
}
