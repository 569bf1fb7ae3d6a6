package org.etcslog.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.samples.internal.play.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlayerTest {
    private static final SampleOptions DEFAULTS = SampleOptions.defaults();
    private static final Pattern PAUSE =
            Pattern.compile("the time jumps ahead|there are \\d+ stretches without records");
    private static final String OVERRIDE = "ESC-DE-03-B3-L1LS_04b";

    @TempDir
    Path folder;

    static Stream<Variant> soundRuns() {
        return Samples.scenarios().stream().flatMap(s -> s.variants().stream()).filter(v -> v.cause() == null);
    }

    static List<Scenario> scenarios() {
        return Samples.scenarios();
    }

    static List<String> layouts() {
        return Samples.scenario("PLK-3.10.2").good().layouts();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ESC-DE-03-B3-L1LS_04b | good         | L1 LS, L1 SR, L1 LS
            ESC-DE-03-B3-L1LS_04b | trip         | L1 LS, L1 SR, L1 TR
            ESC-DE-08-B3-L2_03    | good         | L2 FS, L0 UN
            ESC-DE-08-B3-L2_03    | restart      | L2 FS, L2 SB, L0 SB, L0 UN
            BTSF2_NZ_042          | good         | L2 FS, L2 OS
            PLK-3.1.1             | good         | LNTC SN, L2 FS
            PLK-3.1.1             | ma-lost      | LNTC SN, L2 TR
            PLK-3.2.2             | level-0      | L2 FS, L0 UN
            PLK-3.3.2             | moves-on     | L2 FS, L2 TR
            PLK-3.4.1             | good         | L2 SB, L2 OS, L2 FS
            PLK-3.4.2             | double-group | L2 SB, L2 SR, L2 OS, L2 FS
            PLK-3.7.2             | good         | L2 SR, L2 SH
            PLK-3.8.1             | good         | L2 FS, L2 SR, L2 OS, L2 FS
            PLK-3.10.2            | good         | L2 FS, L2 TR, L2 PT, L2 SR, L2 OS, L2 FS
            """)
    void levelsAndModesFollowTheDocument(String id, String variant, String states) {
        try (DecodedRows rows = DecodedRows.of(Samples.scenario(id).variant(variant), folder, DEFAULTS)) {
            assertThat(String.join(", ", rows.states())).isEqualTo(states);
        }
    }

    @ParameterizedTest
    @MethodSource("soundRuns")
    void aSoundRunAcknowledgesWhatItMust(Variant variant) {
        try (DecodedRows rows = DecodedRows.of(variant, folder, DEFAULTS)) {
            List<Long> asked = rows.of(Kind.RADIO_TO_TRAIN).stream()
                    .filter(row -> rows.value(row, "M_ACK") == 1)
                    .map(row -> rows.value(row, "T_TRAIN"))
                    .toList();
            assertThat(rows.messages(146))
                    .map(row -> rows.timeline().payload(row))
                    .map(ack -> ack.value(ack.size() - 1))
                    .isEqualTo(asked);
        }
    }

    /** One day holds all variants of a scenario, and the scenarios take the layouts of each baseline in turn. */
    @ParameterizedTest
    @MethodSource("scenarios")
    void everyVariantIsReadBackWithNoComplaintButItsPauses(Scenario scenario) {
        for (boolean baseline2 : List.of(true, false)) {
            List<String> layouts = scenario.good().layouts().stream()
                    .filter(layout -> layout.startsWith("2.") == baseline2)
                    .toList();
            if (layouts.isEmpty()) {
                continue;
            }
            String layout = layouts.get(scenarios().indexOf(scenario) % layouts.size());
            List<Variant> day = scenario.variants().stream()
                    .filter(variant -> variant.layouts().contains(layout))
                    // An RBC that announces another version keeps it for the rest of the day.
                    .sorted(Comparator.comparing(variant -> "version-mismatch".equals(variant.cause())))
                    .toList();
            try (DecodedRows rows = DecodedRows.of(Samples.write(day, folder, DEFAULTS.withLayout(layout)))) {
                assertThat(rows.complaints())
                        .as("%s in %s", scenario.id(), layout)
                        // Where few symbols change, or none are recorded, the observations cannot be aligned.
                        .filteredOn(complaint -> !complaint.contains(".dmi.csv="))
                        .allMatch(complaint -> PAUSE.matcher(complaint).lookingAt());
            }
        }
    }

    @Test
    void noiseChangesNeitherModesNorBrakesNorTheDriversActions() {
        for (Scenario scenario : Samples.scenarios()) {
            for (Variant variant : scenario.variants()) {
                long seed = 1L + Math.floorMod(variant.toString().hashCode(), 1000);
                assertThat(course(variant, seed))
                        .as("%s, seed %d", variant, seed)
                        .isEqualTo(course(variant, 0));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void eachLayoutHoldsTheSameStoryAndSymbolsOnlyFromBaseline3(String layout) {
        Variant good = Samples.scenario("PLK-3.10.2").good();
        try (DecodedRows rows =
                DecodedRows.of(good, folder, DEFAULTS.withLayout(layout).withSeed(5))) {
            assertThat(rows.timeline().sources().get(0).damage()).isEmpty();
            assertThat(rows.states()).containsExactly("L2 FS", "L2 TR", "L2 PT", "L2 SR", "L2 OS", "L2 FS");
            assertThat(rows.of(Kind.DRIVER_ACTION))
                    .flatMap(rows.timeline()::labels)
                    .containsExactly("ack-trip", "start", "override", "ack-os");
            assertThat(rows.of(Kind.DMI_SYMBOLS).isEmpty()).isEqualTo(layout.startsWith("2."));
        }
    }

    @Test
    void theEmergencyBrakeFollowsTheStopWithinASecond() {
        try (DecodedRows rows = DecodedRows.of(Samples.scenario("PLK-3.9.1").good(), folder, DEFAULTS)) {
            assertThat(rows.millis(
                            rows.messages(16).get(0),
                            rows.of(Kind.EMERGENCY_BRAKE).get(0)))
                    .isBetween(50L, 950L);
            assertThat(rows.timeline().speed(rows.timeline().size() - 1)).isZero();
        }
    }

    @Test
    void theServiceBrakeComesFiveSecondsAfterAnUnacknowledgedChange() {
        try (DecodedRows rows = DecodedRows.of(Samples.scenario(OVERRIDE).variant("late-ack"), folder, DEFAULTS)) {
            int asked = rows.where(row -> rows.timeline().labels(row).contains("MO22"))
                    .get(0);
            assertThat(rows.millis(asked, rows.of(Kind.SERVICE_BRAKE).get(0))).isCloseTo(5000, within(50L));
        }
    }

    @Test
    void theAuthorityCountsFromItsLrbgToWhereTheStorySays() {
        try (DecodedRows rows = DecodedRows.of(Samples.scenario("PLK-3.3.2").good(), folder, DEFAULTS)) {
            int shortened = rows.messages(3).get(1);
            assertThat(rows.value(shortened, "NID_LRBG"))
                    .isEqualTo(rows.timeline().lrbg(shortened));
            assertThat(rows.value(shortened, "L_ENDSECTION") - rows.timeline().metresFromLrbg(shortened))
                    .isEqualTo(2558 - 2550);
        }
    }

    @Test
    void aLostMessageIsInTheRbcLogAloneAndTheClocksCanBeAligned() {
        try (DecodedRows rows =
                DecodedRows.of(Samples.write(Samples.scenario("PLK-3.9.1").variant("lost"), folder, DEFAULTS))) {
            Timeline timeline = rows.timeline();
            assertThat(rows.messages(16))
                    .map(row -> timeline.sources().get(timeline.source(row)).type())
                    .containsExactly(Source.Type.RBC);
            assertThat(timeline.sources())
                    .filteredOn(source -> source.type() == Source.Type.RBC)
                    .singleElement()
                    .satisfies(rbc -> assertThat(rbc.clock().aheadMillis()).isCloseTo(21_300, within(150L)));
        }
    }

    @Test
    void aDayHoldsItsStoriesInOrderWithDrivingAroundThem() {
        List<Variant> day = List.of(
                Samples.scenario("PLK-3.9.1").good(), Samples.scenario(OVERRIDE).good());
        Instant start = Instant.parse("2027-01-31T23:50:00Z");
        Sample sample = Samples.write(
                day,
                folder,
                DEFAULTS.withStart(start)
                        .withDrivingBefore(Duration.ofMinutes(20))
                        .withDrivingAfter(Duration.ofMinutes(2))
                        .withOutputs(SampleOptions.Output.JRU));
        try (DecodedRows rows = DecodedRows.of(sample)) {
            assertThat(rows.states()).containsExactly("L2 FS", "L2 TR", "L2 FS", "L1 LS", "L1 SR", "L1 LS", "L2 FS");
            assertThat(rows.of(Kind.SERVICE_BRAKE)).isEmpty();
            assertThat(Instant.ofEpochMilli(
                            rows.timeline().time(rows.messages(16).get(0))))
                    .isBetween(
                            start.plus(Duration.ofMinutes(20)),
                            sample.stories().get(0).to());
            Sample.Span second = sample.stories().get(1);
            assertThat(Instant.ofEpochMilli(
                            rows.timeline().time(rows.of(Kind.DRIVER_ACTION).get(0))))
                    .isBetween(second.from(), second.to());
        }
    }

    private static List<Object> course(Variant variant, long seed) {
        Played run = Played.of(variant.story(), seed);
        return List.of(
                run.states().stream().distinct().toList(),
                run.items(Item.Brake.class).stream().distinct().toList(),
                run.items(Item.Text.class),
                run.items(Item.Labels.class).stream()
                        .filter(labels -> labels.kind() == Kind.DRIVER_ACTION)
                        .toList());
    }
}
