package org.etcslog.analyzer.packs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.Verdict;
import org.etcslog.analyzer.internal.run.Runs;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Timeline;
import org.etcslog.samples.Sample;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Scenario;
import org.etcslog.samples.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(ExecutionMode.CONCURRENT)
class TestDayTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"2.3.0, 0", "2.3.0, 1", "3.3.0, 2", "4.0.0, 3"})
    void ordinaryDrivingYieldsNoResult(String layout, long seed) {
        Sample sample = Samples.write(
                Samples.scenario(Samples.ORDINARY).good(),
                folder,
                Trials.complete().withLayout(layout).withSeed(seed).withDrivingBefore(Duration.ofHours(1)));

        assertThat(Trials.evaluate(sample).results())
                .extracting(Trials::explain)
                .isEmpty();
    }

    @Test
    void aDayOfEveryCaseGivesEachAttemptInOrderUnderItsOwnId() {
        List<String> findable = Trials.ANALYZER.cases().stream()
                .filter(each -> !each.onlyWhenNamed())
                .map(TestCase::id)
                .toList();
        List<Variant> day = new ArrayList<>(Trials.scenarios()
                .filter(scenario -> findable.contains(scenario.id()))
                .map(Scenario::good)
                .toList());
        Scenario repeated = Samples.scenario("PLK-3.9.1");
        day.addAll(List.of(repeated.variant("lost"), repeated.good()));

        List<Result> results =
                Trials.evaluate(Samples.write(day, folder, Trials.complete())).results();

        assertThat(results)
                .as(
                        "%s",
                        results.stream()
                                .filter(result -> result.verdict() != Verdict.OK)
                                .map(Trials::explain)
                                .toList())
                .extracting(result -> result.testCase().id() + " " + Trials.outcome(result))
                .isEqualTo(day.stream()
                        .map(variant -> variant.scenario() + " " + Trials.expected(variant))
                        .toList());
        assertThat(results).extracting(Result::attempt).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"5, 1", "7, 2"})
    void aLongPauseBeginsANewRunAndLosesNoAttempt(int hours, int runs) {
        Instant morning = Instant.parse("2026-06-16T06:00:00Z");
        List<Path> files = Stream.of(morning, morning.plus(Duration.ofHours(hours)))
                .map(start -> Samples.write(
                                Samples.scenario("PLK-3.9.1").good(),
                                folder,
                                SampleOptions.defaults().withStart(start).withName("at-" + start.getEpochSecond()))
                        .jru())
                .toList();

        try (Timeline timeline = Decoder.load(files, DecodeOptions.defaults())) {
            assertThat(Runs.of(timeline).stretches()).hasSize(runs);
            assertThat(Trials.ANALYZER.evaluate(timeline).results())
                    .extracting(Result::verdict)
                    .containsExactly(Verdict.OK, Verdict.OK);
        }
    }

    @Test
    void anAttemptThatBreaksOffHasNoEndSpeed() {
        Scenario stop = Samples.scenario("PLK-3.9.1");

        assertThat(Trials.named(stop.good(), folder, Trials.complete()).form()).containsKey(FormField.END_SPEED);
        assertThat(Trials.named(stop.variant("lost"), folder, Trials.complete()).form())
                .containsKey(FormField.START_SPEED)
                .doesNotContainKey(FormField.END_SPEED);
    }

    @Test
    void aNamedCaseThatWasNotDrivenSaysWhatIsMissing() {
        Sample sample = Samples.write(Samples.scenario("PLK-3.9.1").good(), folder, Trials.complete());

        assertThat(Trials.evaluate(sample, "ESC-DE-03-B3-L1LS_04b").results())
                .singleElement()
                .satisfies(result -> {
                    assertThat(result.verdict()).isEqualTo(Verdict.NOT_RUN);
                    assertThat(result.reason().en()).contains("step 2 never occurs", "never hold: level 1");
                });
    }

    @ParameterizedTest
    @CsvSource({"good, open", "never-sent, nok", "ignored, nok"})
    void anRbcLogAloneCanBeEvaluated(String variant, String verdict) {
        Result result = Trials.fromRbcLog(Samples.scenario("PLK-3.9.1").variant(variant), folder);

        // The log cannot show the DMI and the brakes, so a good run stays open.
        assertThat(result.verdict().id()).as(Trials.explain(result)).isEqualTo(verdict);
    }
}
