package org.etcslog.analyzer.packs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.internal.judge.Attempt;
import org.etcslog.analyzer.internal.judge.Finder;
import org.etcslog.analyzer.internal.judge.Outcome;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Library;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackReader;
import org.etcslog.analyzer.internal.pack.PackSet;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Runs;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.analyzer.internal.sheet.SheetLayer;
import org.etcslog.common.Encodings;
import org.etcslog.common.Lists;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Timeline;
import org.etcslog.samples.Sample;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Scenario;
import org.etcslog.samples.Variant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every automatic checkpoint must fail after some change to a good run. Each is judged alone, with the steps that place
 * it, since a document repeats its checkpoints and the first to fail would hide the others.
 */
@Execution(ExecutionMode.CONCURRENT)
class MutationTest {
    private static final PackSet PACKS = PackSet.builtIn();

    @TempDir
    Path folder;

    private final List<Timeline> open = new ArrayList<>();

    private record Played(Altered run, Sheet sheet) {}

    @AfterEach
    void close() {
        open.forEach(Timeline::close);
    }

    @ParameterizedTest
    @MethodSource("org.etcslog.analyzer.packs.Trials#scenarios")
    void everyAutomaticCheckpointCanFail(Scenario scenario) {
        Pack pack = PACKS.get(scenario.id());
        List<Played> good = new ArrayList<>();
        List<Played> faulty = new ArrayList<>();
        List<Altered> all = new ArrayList<>();
        for (Variant variant : scenario.variants()) {
            // Baseline 3 records the DMI, so there it can differ from the on-board state.
            Played played = play(variant, "3.3.0");
            all.add(played.run());
            (variant.verdict().startsWith("ok") ? good : faulty).add(played);
        }
        good.add(play(scenario.good(), scenario.good().layout()));
        List<Altered.Row> events = Mutations.events(all);

        List<String> survivors = pack.checkpoints().stream()
                .filter(check -> check.pattern() != null || check.inferredFrom() != null)
                .filter(check -> !isTurnedByAVariant(alone(pack, check), check, good, faulty))
                .filter(check -> good.stream().noneMatch(played -> canFail(alone(pack, check), check, played, events)))
                .map(check -> check.id()
                        + (good.stream().anyMatch(played -> holds(alone(pack, check), check, played) != null)
                                ? ""
                                : " (no good run shows it)"))
                .toList();

        assertThat(survivors)
                .as("checkpoints of %s that no change makes fail", pack.id())
                .isEmpty();
    }

    @Test
    void aCheckpointThatCannotFailIsCaught() {
        Played played = play(Samples.scenario("PLK-3.9.1").good(), "3.3.0");
        String text = """
                {id: X, form: plk, title: X, start: [{level: L2}], end: [{level: L2}], steps: [{id: 1, text: X, trigger: true, stimulus: {receives: 16},
                 expect: [{any: [{brake: any}, {brake: none}]}, {brake: emergency}]}]}
                """;
        Pack pack = PackReader.read(YamlNode.parse("x", text), text, Library.EMPTY);

        assertThat(pack.trigger().expect())
                .extracting(check -> canFail(alone(pack, check), check, played, List.of()))
                .containsExactly(false, true);
    }

    private Played play(Variant variant, String layout) {
        Sample sample = Samples.write(
                variant,
                folder,
                SampleOptions.defaults()
                        .withLayout(layout)
                        .withName(variant.name() + layout)
                        .withOutputs(
                                SampleOptions.Output.JRU, SampleOptions.Output.RBC_LOG, SampleOptions.Output.SHEET));
        Sheet sheet = Sheet.of(SheetLayer.read(sample.sheet(), Encodings.NONE, SheetLayer.Rank.NAMED));
        Timeline timeline = Decoder.load(
                sample.recordings(),
                sheet.clocks().fill(DecodeOptions.defaults().withThreads(1)));
        open.add(timeline);
        return new Played(new Altered(timeline), sheet);
    }

    /** A scenario's own faults are changes to its good run, too. */
    private static boolean isTurnedByAVariant(Pack pack, Check check, List<Played> good, List<Played> faulty) {
        return faulty.stream()
                        .flatMap(played -> outcomes(pack, check, played).stream())
                        .anyMatch(outcome -> outcome.status() == Status.FAILED)
                && good.stream().anyMatch(played -> holds(pack, check, played) != null);
    }

    private static boolean canFail(Pack pack, Check check, Played played, List<Altered.Row> events) {
        Outcome first = holds(pack, check, played);
        if (first == null) {
            return false;
        }
        Played good = new Played(
                played.run().extendedTo(Math.min(first.to(), first.time() + 900_000) + 60_000), played.sheet());
        Outcome held = Objects.requireNonNull(holds(pack, check, good), "a longer recording loses " + check.id());
        // What the testers do, and what is only inferred, cannot fail: it must then no longer count as shown.
        boolean ofTheTesters = check.pattern() == null
                || pack.start().expect().contains(check)
                || pack.steps().stream().anyMatch(step -> check.equals(step.stimulus()));
        for (Consumer<Altered> mutation : new Mutations(good.run(), held, events).all(ofTheTesters)) {
            Altered run = new Altered(good.run());
            mutation.accept(run);
            List<Outcome> outcomes = outcomes(pack, check, new Played(run, good.sheet()));
            if (ofTheTesters
                    ? outcomes.stream().noneMatch(Outcome::holds)
                    : outcomes.stream().anyMatch(outcome -> outcome.status() == Status.FAILED)) {
                return true;
            }
        }
        return false;
    }

    private static Outcome holds(Pack pack, Check check, Played played) {
        return Lists.first(outcomes(pack, check, played), Outcome::holds);
    }

    private static List<Outcome> outcomes(Pack pack, Check check, Played played) {
        List<Runs.Stretch> runs = Runs.of(played.run()).stretches();
        return runs.stream()
                .flatMap(run -> new Finder(pack, run.run(), played.sheet(), runs, -Signal.NEVER, Signal.NEVER)
                        .find(true).stream())
                .flatMap(attempt -> attempt.steps().stream())
                .flatMap(step -> step.checkpoints().stream())
                .filter(judged -> judged.check().equals(check))
                .map(Attempt.Judged::outcome)
                .toList();
    }

    /** The start conditions stay only for checkpoints that come later, as they tell the attempt from other driving. */
    private static Pack alone(Pack pack, Check check) {
        boolean leading = pack.allSteps().stream()
                .takeWhile(step -> step.lead() == null && step.response() == null)
                .anyMatch(step -> step.expect().contains(check));
        List<Pack.Item> items = pack.items().stream()
                .map(item -> item instanceof Pack.Fork fork
                        ? new Pack.Fork(fork.branches().stream()
                                .map(branch -> new Pack.Branch(
                                        branch.steps().stream()
                                                .map(step -> alone(step, check))
                                                .toList(),
                                        branch.deviation()))
                                .toList())
                        : (Pack.Item) alone((PackStep) item, check))
                .toList();
        return new Pack(
                pack.testCase(),
                pack.parameters(),
                leading ? alone(pack.start(), check) : pack.start(),
                only(pack.throughout(), check),
                items,
                alone(pack.end(), check),
                pack.recognise(),
                pack.families(),
                pack.network(),
                pack.retired(),
                pack.lookBack(),
                pack.repeatAfter());
    }

    private static PackStep alone(PackStep step, Check check) {
        return new PackStep(
                step.id(),
                step.text(),
                step.note(),
                step.references(),
                step.stimulus(),
                step.standIn(),
                step.hinted(),
                step.when(),
                step.response(),
                only(step.expect(), check),
                step.trigger(),
                step.optional(),
                step.nextTrain());
    }

    private static List<Check> only(List<Check> checks, Check check) {
        return checks.stream().filter(check::equals).toList();
    }
}
