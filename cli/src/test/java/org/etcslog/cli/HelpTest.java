package org.etcslog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etcslog.cli.internal.EtcslogCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class HelpTest {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

    static Stream<CommandSpec> commands(CommandLine line) {
        return Stream.concat(
                Stream.of(line.getCommandSpec()),
                line.getSubcommands().values().stream().flatMap(HelpTest::commands));
    }

    static Stream<String> names() {
        return commands(EtcslogCommand.all()).map(CommandSpec::qualifiedName);
    }

    /** Without the program's name, and up to a redirection. */
    private static String[] arguments(String call) {
        return WORD.matcher(call)
                .results()
                .map(word -> word.group())
                .skip(1)
                .takeWhile(word -> !word.equals("<") && !word.equals(">"))
                .map(word -> word.replace("\"", ""))
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @MethodSource("names")
    void eachHelpHasExamplesOfItsOwnThatParse(String name) {
        Cli help = Cli.run((Object[]) arguments(name + " --help"));
        List<String> examples = help.out()
                .lines()
                .filter(line -> line.startsWith("  " + name + " "))
                .toList();

        assertThat(help.exit()).isZero();
        assertThat(examples).isNotEmpty();
        CommandLine line = EtcslogCommand.all();
        for (String example : examples) {
            assertThat(line.parseArgs(arguments(example)).hasSubcommand()).isTrue();
        }
        assertThat(help.out().lines()).allMatch(shown -> shown.length() <= 80);
    }

    @Test
    void helpIsAlsoACommand() {
        assertThat(Cli.run("help", "archive", "add")).isEqualTo(Cli.run("archive", "add", "--help"));
    }
}
