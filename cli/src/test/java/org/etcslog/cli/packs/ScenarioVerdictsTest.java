package org.etcslog.cli.packs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Status;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Variant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioVerdictsTest {
    @TempDir
    Path folder;

    static Stream<Variant> variants() {
        return Trials.variants();
    }

    static Stream<Variant> goodRuns() {
        return Trials.variants().filter(variant -> variant.verdict().startsWith("ok"));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void eachVariantGetsItsVerdictAtItsStep(Variant variant) {
        Result result = Trials.named(variant, folder, Trials.complete());

        assertThat(Trials.outcome(result))
                .as("%s: %s", variant, Trials.explain(result))
                .isEqualTo(Trials.expected(variant));
        assertThat(Trials.checkpoints(result)
                        .filter(checkpoint -> Set.of(Status.PASSED, Status.INFERRED, Status.FAILED)
                                .contains(checkpoint.status())))
                .allSatisfy(checkpoint -> assertThat(checkpoint.evidence())
                        .as("evidence of %s in %s", checkpoint.id(), variant)
                        .isNotEmpty());
    }

    @ParameterizedTest
    @MethodSource("variants")
    void theOtherBaselineGivesTheSameVerdict(Variant variant) {
        String other =
                variant.layout().startsWith("2.") ? "3.3.0" : variant.layouts().contains("2.3.0") ? "2.3.0" : "4.0.0";
        Result result = Trials.named(variant, folder, Trials.complete().withLayout(other));

        assertThat(Trials.outcome(result))
                .as("%s in %s: %s", variant, other, Trials.explain(result))
                .isEqualTo(Trials.expected(variant));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void theRecorderAloneNeverFailsAGoodRunNorPassesAFaultyOne(Variant variant) {
        Result result = Trials.named(variant, folder, SampleOptions.defaults().withOutputs(SampleOptions.Output.JRU));

        // How long a message was on its way, what an operator typed and where a crossing lies show only in other files.
        boolean elsewhere = "message-late".equals(variant.cause())
                || Set.of("PLK-3.6.1 cut-short", "PLK-3.6.3 ends-60-m-beyond").contains(variant.toString());
        String unseen = elsewhere ? "ok" : "open";
        assertThat(result.verdict().id())
                .as("%s: %s", variant, Trials.explain(result))
                .isIn(variant.verdict(), "open", unseen);
    }

    @ParameterizedTest
    @MethodSource("goodRuns")
    void unaskedOnlyTheCaseThatWasDrivenIsFound(Variant variant) {
        boolean findable = !Trials.ANALYZER
                .withCases(List.of(variant.scenario()))
                .cases()
                .get(0)
                .onlyWhenNamed();
        List<Result> results = Trials.evaluate(Samples.write(variant, folder, Trials.complete()))
                .results();

        assertThat(results)
                .as("%s", variant)
                .extracting(result -> result.testCase().id() + " " + Trials.outcome(result))
                .isEqualTo(findable ? List.of(variant.scenario() + " " + variant.verdict()) : List.of());
    }
}
