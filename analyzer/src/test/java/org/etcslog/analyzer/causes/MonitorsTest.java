package org.etcslog.analyzer.causes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Verdict;
import org.etcslog.analyzer.packs.Altered;
import org.etcslog.analyzer.packs.Trials;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Timeline;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonitorsTest {
    @TempDir
    Path folder;

    private static List<String> findings(Evaluation evaluation) {
        return evaluation.findings().stream()
                .map(finding -> finding.monitor() + " " + finding.clause() + ": "
                        + finding.summary().en().replaceAll(" ?(at )?[\\d:.]+ UTC", ""))
                .toList();
    }

    private List<String> findings(Variant variant, Consumer<Altered> change) {
        Evaluation evaluation = Faults.altered(variant, folder, change);
        assertThat(evaluation.findings())
                .allSatisfy(finding -> assertThat(finding.evidence()).isNotEmpty());
        return findings(evaluation);
    }

    /** Moves the first record of a kind. */
    private static Consumer<Altered> later(Kind kind, long millis) {
        return run -> Faults.recorded(run, kind).get(0).time += millis;
    }

    private static Stream<Altered.Row> lastSeconds(Altered run, int seconds) {
        long end = run.rows.get(run.rows.size() - 1).time;
        return run.between(end - seconds * 1000L, end).filter(run::isRecorded);
    }

    @Test
    void baseline3MayChangeFromPsToSf() {
        try (Timeline timeline =
                Decoder.load(List.of(Trials.outside("forms/ps-to-sf.jru")), DecodeOptions.defaults())) {
            assertThat(timeline.mode(timeline.size() - 1)).isEqualTo(Mode.SF);
            assertThat(Trials.ANALYZER.evaluate(timeline).findings()).isEmpty();
        }
    }

    @Test
    void noGoodRunRaisesAFindingInEitherBaseline() {
        assertThat(Trials.variants().filter(variant -> variant.verdict().startsWith("ok")))
                .isNotEmpty()
                .allSatisfy(variant -> {
                    for (String layout : List.of(variant.layouts().contains("2.3.0") ? "2.3.0" : "4.0.0", "3.3.0")) {
                        Evaluation evaluation = Trials.evaluate(
                                Samples.write(variant, folder, Trials.complete().withLayout(layout)),
                                variant.scenario());
                        assertThat(findings(evaluation)).as(layout).isEmpty();
                        assertThat(evaluation.results().get(0).diagnosis().causes())
                                .as(layout)
                                .isEmpty();
                    }
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PLK-3.3.1 | L2 | PT | mode-transition SUBSET-026 4.6.2: The change from FS to PT is not allowed.
            PLK-3.3.1 | L2 | SR | mode-transition SUBSET-026 4.6.3: The mode changes from FS to SR without override.
            PLK-3.3.1 | L2 | NL | mode-transition SUBSET-026 4.6.3: The mode changes from FS to NL while the train moves.
            PLK-3.9.1 | L2 | PT | mode-transition SUBSET-026 4.6.3: The mode changes from TR to PT without an acknowledgement.
            PLK-3.3.1 | L2 | UN | level-transition SUBSET-026 4.6.3: From the mode is UN in level L2, where it does not exist.
            PLK-3.3.1 | L1 | FS | level-transition SUBSET-026 5.10: The level changes from L2 to L1 with no order
            """)
    void aTransitionThatIsNotAllowedIsFound(String id, Level level, Mode mode, String finding) {
        assertThat(findings(
                        Faults.shipped(id, "good"),
                        run -> lastSeconds(run, 20).forEach(row -> {
                            row.level = level;
                            row.mode = mode;
                        })))
                .filteredOn(found -> !found.startsWith("speed-above-limit"))
                .singleElement()
                .asString()
                .startsWith(finding);
    }

    @ParameterizedTest
    @CsvSource({
        "PLK-3.9.1, good, EMERGENCY_BRAKE, 600, 5.2.1.6",
        "ESC-DE-03-B3-L1LS_04b, override-timed-out, EMERGENCY_BRAKE, 600, 5.2.1.1",
        "PLK-3.6.5, needs-no-ack, TEXT_START, 1100, 5.2.1.3"
    })
    void aReactionIsFoundOnlyBeyondItsLimit(String id, String name, Kind reaction, long tolerable, String clause) {
        Variant variant = Faults.shipped(id, name);

        assertThat(findings(variant, later(reaction, tolerable))).isEmpty();
        assertThat(findings(variant, later(reaction, tolerable + 1_500)))
                .singleElement()
                .asString()
                .startsWith("reaction-time SUBSET-041 " + clause)
                .contains("only after");
    }

    @Test
    void aCallAfterAGroupIsFoundOnlyBeyondItsLimit() {
        Variant entry = Faults.shipped("PLK-3.1.1", "good");

        assertThat(findings(entry, radioLater(38_000))).noneMatch(finding -> finding.contains("5.2.1.2"));
        assertThat(findings(entry, radioLater(42_000)))
                .anyMatch(finding -> finding.startsWith("reaction-time SUBSET-041 5.2.1.2"));
    }

    private static Consumer<Altered> radioLater(long millis) {
        return run -> run.rows.stream()
                .filter(row -> row.kind == Kind.RADIO_TO_TRACK || row.kind == Kind.RADIO_TO_TRAIN)
                .forEach(row -> row.time += millis);
    }

    @Test
    void aReactionThatNeverComesIsFound() {
        assertThat(findings(Faults.shipped("PLK-3.9.1", "ignored"), run -> {}))
                .satisfiesExactly(
                        brake -> assertThat(brake).contains("5.2.1.6", "missing after 10 s: emergency brake"),
                        display -> assertThat(display).contains("5.2.1.6", "missing after 10 s: TR shown"));
    }

    @Test
    void aNewMaThatIsShownLateIsFound() {
        assertThat(findings(
                        Faults.edited("PLK-3.3.4", "start: {layout: 3.3.0}", folder),
                        run -> Faults.recorded(run, Kind.RADIO_TO_TRAIN).stream()
                                .filter(row -> row.payload.indexOf("L_ENDSECTION", 0) >= 0)
                                .skip(1)
                                .forEach(row -> row.time -= 6_000)))
                .singleElement()
                .asString()
                .startsWith("reaction-time SUBSET-041 5.2.1.4");
    }

    @Test
    void aLateCallToTheAcceptingRbcIsFound() {
        assertThat(findings(Faults.shipped("BTSF2_NZ_042", "good"), run -> {
                    long order = Faults.recorded(run, Kind.RADIO_TO_TRAIN).stream()
                            .filter(row -> row.payload.indexOf("D_RBCTR", 0) >= 0)
                            .findFirst()
                            .orElseThrow()
                            .time;
                    int first = Faults.recorded(run, Kind.RADIO_TO_TRACK).get(0).rbc;
                    run.between(order, Long.MAX_VALUE)
                            .filter(row -> row.kind == Kind.RADIO_TO_TRACK || row.kind == Kind.RADIO_TO_TRAIN)
                            .filter(row -> row.rbc != first)
                            .toList()
                            .forEach(row -> row.time += 45_000);
                }))
                .filteredOn(found -> found.startsWith("reaction-time"))
                .singleElement()
                .asString()
                .startsWith("reaction-time SUBSET-041 5.2.1.7");
    }

    @Test
    void aFindingChangesNoVerdict() {
        Evaluation evaluation =
                Faults.altered(Faults.shipped("PLK-3.9.1", "good"), folder, later(Kind.EMERGENCY_BRAKE, 1_500));

        assertThat(evaluation.results()).singleElement().satisfies(result -> {
            assertThat(result.verdict()).isEqualTo(Verdict.OK);
            assertThat(result.diagnosis().findings()).hasSize(1).isEqualTo(evaluation.findings());
        });
    }
}
