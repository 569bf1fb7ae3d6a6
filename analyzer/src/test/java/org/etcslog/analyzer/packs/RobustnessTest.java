package org.etcslog.analyzer.packs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Step;
import org.etcslog.analyzer.Verdict;
import org.etcslog.common.Lists;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.etcslog.samples.Sample;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Scenario;
import org.etcslog.samples.Variant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Execution(ExecutionMode.CONCURRENT)
class RobustnessTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.etcslog.analyzer.packs.Trials#scenarios")
    void otherSpeedsTimingsAndUnrelatedTelegramsChangeNoVerdict(Scenario scenario) {
        long seed = 0;
        for (Variant variant : Lists.concat(Collections.nCopies(2, scenario.good()), scenario.variants())) {
            Result result = Trials.named(variant, folder, Trials.complete().withSeed(++seed));

            assertThat(Trials.outcome(result))
                    .as("%s with seed %d: %s", variant, seed, Trials.explain(result))
                    .isEqualTo(Trials.expected(variant));
        }
    }

    @ParameterizedTest
    @MethodSource("org.etcslog.analyzer.packs.Trials#scenarios")
    void anHourOfDrivingBeforeAndAfterChangesNoVerdict(Scenario scenario) {
        Sample sample = Samples.write(
                scenario.good(),
                folder,
                Trials.complete().withDrivingBefore(Duration.ofHours(1)).withDrivingAfter(Duration.ofHours(1)));
        boolean findable = Trials.isFindable(scenario.id());

        List<Result> results = (findable ? Trials.evaluate(sample) : Trials.evaluate(sample, scenario.id())).results();

        assertThat(results)
                .as("%s", results.stream().map(Trials::explain).toList())
                .extracting(result -> result.testCase().id() + " " + Trials.outcome(result))
                .containsExactly(scenario.id() + " ok");
    }

    @ParameterizedTest
    @CsvSource({"0, nok 3", "1, ok"})
    void anErrorRejectsOnlyTheGroupThatItNames(int further, String expected) {
        withGoodRun(Samples.scenario("PLK-3.11.2"), (timeline, analyzer) -> {
            Altered run = new Altered(timeline);
            Altered.Row group = groupWith("V_TSR", run);
            reject(run, group.time, group.payload.first("NID_BG") + further);

            assertThat(analyzer.evaluate(run).results())
                    .extracting(Trials::outcome)
                    .containsExactly(expected);
        });
    }

    @ParameterizedTest
    @CsvSource({"PLK-3.1.1, false, open", "PLK-3.1.2, false, open", "PLK-3.1.1, true, ok"})
    void aRejectedGroupBeforeTheFirstStimulusIsNotRead(String id, boolean acceptedEarlier, String expected) {
        withGoodRun(Samples.scenario(id), (timeline, analyzer) -> {
            Altered run = new Altered(timeline);
            Altered.Row group = groupWith("NID_MN", run);
            long time = group.time;
            if (acceptedEarlier) {
                time += 3_000;
                Altered.Row again = run.insert(time);
                again.kind = group.kind;
                again.labels = group.labels;
                again.payload = group.payload;
            }
            reject(run, time, group.payload.first("NID_BG"));

            assertThat(analyzer.evaluate(run).results())
                    .extracting(Trials::outcome)
                    .containsExactly(expected);
        });
    }

    @ParameterizedTest
    @MethodSource("org.etcslog.analyzer.packs.Trials#scenarios")
    void morePeriodicRecordsAndAnotherOrderWithinAStampChangeNoVerdict(Scenario scenario) {
        withGoodRun(scenario, (timeline, analyzer) -> {
            Altered run = new Altered(timeline);
            Random random = new Random(1);
            List<Long> times = run.rows.stream()
                    .filter(run::isRecorded)
                    .map(row -> row.time)
                    .distinct()
                    .toList();
            IntStream.range(1, times.size())
                    .filter(i -> times.get(i) - times.get(i - 1) <= 5_000 && random.nextBoolean())
                    .forEach(i -> run.insert(times.get(i - 1)));
            Collections.shuffle(run.rows, random);
            run.sort();

            assertThat(analyzer.evaluate(run).results())
                    .singleElement()
                    .satisfies(result -> assertThat(Trials.outcome(result))
                            .as(Trials.explain(result))
                            .isEqualTo("ok"));
        });
    }

    @ParameterizedTest
    @MethodSource("org.etcslog.analyzer.packs.Trials#scenarios")
    void aGapOverAnyStepGivesOpen(Scenario scenario) {
        withGoodRun(scenario, (timeline, analyzer) -> {
            Result good = analyzer.evaluate(timeline).results().get(0);
            List<Long> times = good.steps().stream()
                    .filter(step -> step.time() != null && isShownByTheRecorder(step))
                    .map(step -> step.time().toEpochMilli())
                    .distinct()
                    .toList();
            List<String> wrong = new ArrayList<>();
            for (long time : times) {
                Altered run = new Altered(timeline);
                List<Altered.Row> recorded =
                        run.rows.stream().filter(run::isRecorded).toList();
                recorded.subList(1, recorded.size() - 1).stream()
                        .filter(row -> row.time > time - 8_000 && row.time < time + 20_000)
                        .forEach(run.rows::remove);
                analyzer.evaluate(run).results().stream()
                        .filter(result -> result.verdict() != Verdict.OPEN)
                        .forEach(result ->
                                wrong.add("gap at " + Instant.ofEpochMilli(time) + ": " + Trials.explain(result)));
            }

            assertThat(times).isNotEmpty();
            assertThat(wrong).isEmpty();
        });
    }

    private static Altered.Row groupWith(String variable, Altered run) {
        return run.rows.stream()
                .filter(row -> row.kind == Kind.BALISE && row.payload.indexOf(variable, 0) >= 0)
                .findFirst()
                .orElseThrow();
    }

    private static void reject(Altered run, long time, long group) {
        Altered.Row error = run.insert(time + 500);
        error.kind = Kind.BALISE_ERROR;
        error.labels = List.of("linked-message-error");
        error.payload = new Altered.Fields(List.of("NID_BG"), List.of(group));
        run.sort();
    }

    private static boolean isShownByTheRecorder(Step step) {
        return step.checkpoints().stream()
                .flatMap(checkpoint -> checkpoint.evidence().stream())
                .map(Evidence::event)
                .anyMatch(event -> event.nidMessage() != null
                        && Duration.between(step.time(), event.time()).abs().toSeconds() < 5);
    }

    private void withGoodRun(Scenario scenario, BiConsumer<Timeline, Analyzer> test) {
        Trials.with(
                Samples.write(scenario.good(), folder, Trials.complete()),
                (timeline, analyzer) -> test.accept(timeline, analyzer.withCases(List.of(scenario.id()))));
    }
}
