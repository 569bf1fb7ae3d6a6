package org.etcslog.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.common.Encodings;
import picocli.CommandLine.Option;

/** {@code --rules}. */
final class RuleFlags {
    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "A folder of your own packs, shared checks and causes. May be repeated.")
    private List<Path> rules = new ArrayList<>();

    List<Path> paths() {
        return rules;
    }

    Analyzer analyzer(Encodings encodings) {
        return rules.isEmpty() ? Analyzer.builtIn() : Analyzer.builtIn().withRules(rules, encodings);
    }
}
