package org.etcslog.analyzer.packs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.etcslog.analyzer.Result;
import org.etcslog.samples.LineOption;
import org.etcslog.samples.Variant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The same stories on lines that are built otherwise. {@code -Dlines=all} plays every variant under each option. */
@Execution(ExecutionMode.CONCURRENT)
class OtherLinesTest {
    private static final long SEED = 13;

    /** Where the hidden speed was the only evidence of a checkpoint, which is then unobserved. */
    private static final Map<String, String> WITHOUT_SPEEDS =
            Map.of("PLK-3.7.2 good", "open", "PLK-3.8.1 sr-40", "nok 5", "PLK-3.8.2 national-speed", "nok 5");

    @TempDir
    Path folder;

    /** Each good variant under each option and under all at once, and a fourth of the others under a random choice. */
    static List<Arguments> runs() {
        boolean everything = "all".equals(System.getProperty("lines"));
        List<Arguments> runs = new ArrayList<>();
        Trials.variants().forEach(variant -> {
            Random random = new Random(SEED + variant.toString().hashCode());
            if (everything || variant.verdict().startsWith("ok")) {
                Stream.of(LineOption.values()).forEach(option -> runs.add(Arguments.of(variant, List.of(option))));
                runs.add(Arguments.of(variant, List.of(LineOption.values())));
            } else if (random.nextInt(4) == 0) {
                runs.add(Arguments.of(
                        variant,
                        Stream.of(LineOption.values())
                                .filter(option -> random.nextBoolean())
                                .toList()));
            }
        });
        return runs;
    }

    @ParameterizedTest
    @MethodSource("runs")
    void eachLineOptionChangesNoVerdict(Variant variant, List<LineOption> options) {
        Result result = Trials.named(variant, folder, Trials.complete().withLine(options.toArray(LineOption[]::new)));

        String expected = Trials.expected(variant);
        String tolerated = options.contains(LineOption.HIDDEN_SPEEDS)
                ? WITHOUT_SPEEDS.getOrDefault(variant.toString(), expected)
                : expected;

        assertThat(Trials.outcome(result))
                .as("%s with %s: %s", variant, options, Trials.explain(result))
                .isIn(expected, tolerated);
    }
}
