package org.etcslog.cli.internal;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.TestCase;
import org.etcslog.common.ControlCharacters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cases",
        description = "Lists the test cases that there is a pack for.",
        footer = {"", "Example:", "  etcslog cases --lang pl --rules my-packs"})
final class CasesCommand extends Subcommand {

    @Option(names = "--lang", paramLabel = "de|pl|en", description = "The titles' language. Default: en.")
    private Language language = Language.EN;

    @Mixin
    private RuleFlags rules = new RuleFlags();

    @Mixin
    private EncodingFlag encoding = new EncodingFlag();

    @Override
    public Integer call() {
        List<TestCase> cases = rules.analyzer(encoding.encodings()).cases();
        int width = cases.stream().mapToInt(each -> each.id().length()).max().orElse(0) + 2;
        for (TestCase each : cases) {
            streams()
                    .out()
                    .println(StringUtils.rightPad(each.id(), width)
                            + ControlCharacters.oneLine(each.title().in(language))
                            + (each.onlyWhenNamed() ? " (only with --case)" : ""));
        }
        return ExitCode.SUCCESS;
    }
}
