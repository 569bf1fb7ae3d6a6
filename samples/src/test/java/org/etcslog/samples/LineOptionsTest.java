package org.etcslog.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Payload;
import org.etcslog.samples.internal.play.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineOptionsTest {
    private static final int LONG_TELEGRAM_BITS = 830;

    @TempDir
    Path folder;

    @Test
    void theOptionsChangeNothingOfWhatTheOnBoardDoesInAnyVariant() {
        for (Scenario scenario : Samples.scenarios()) {
            for (Variant variant : scenario.variants()) {
                Played plain = Played.of(variant.story());
                Played other = Played.of(variant.story(), LineOption.values());
                assertThat(other.states())
                        .as("%s", variant)
                        .endsWith(plain.states().toArray(String[]::new));
                assertThat(other.items(Item.Brake.class)).as("%s", variant).isEqualTo(plain.items(Item.Brake.class));
                assertThat(other.items(Item.Text.class))
                        .as("%s", variant)
                        .filteredOn(text -> !text.words().equals("Kanal R4"))
                        .isEqualTo(plain.items(Item.Text.class));
            }
        }
    }

    @Test
    void withAllOptionsEachGoodRunDecodesAndItsTelegramsFitABalise() {
        for (Scenario scenario : Samples.scenarios()) {
            try (DecodedRows rows = rows(scenario.id(), LineOption.values())) {
                assertThat(rows.complaints())
                        .as(scenario.id())
                        .allMatch(complaint -> complaint.startsWith("the time jumps ahead"));
                for (int row : rows.of(Kind.BALISE)) {
                    Payload payload = rows.timeline().payload(row);
                    assertThat(IntStream.range(0, payload.size())
                                    .dropWhile(index -> !payload.name(index).equals("Q_UPDOWN"))
                                    .map(payload::bits)
                                    .sum())
                            .isBetween(58, LONG_TELEGRAM_BITS);
                }
            }
        }
    }

    @Test
    void aReverseGroupIsReadLastBaliseFirstAndAllDirectionsAgree() {
        try (DecodedRows rows = rows("PLK-3.6.5", LineOption.REVERSE_GROUPS)) {
            List<Integer> sign = rows.of(Kind.BALISE).stream()
                    .filter(row -> rows.value(row, "NID_BG") == 2170)
                    .toList();
            assertThat(sign).map(row -> rows.value(row, "N_PIG")).containsExactly(1L, 0L);
            assertThat(rows.values(sign.get(1), "Q_DIR")).containsOnly(0L);
            int report = rows.messages(136).stream()
                    .filter(row -> row > sign.get(1))
                    .findFirst()
                    .orElseThrow();
            assertThat(List.of("Q_DIRLRBG", "Q_DLRBG", "Q_DIRTRAIN"))
                    .allSatisfy(name -> assertThat(rows.values(report, name)).containsOnly(0L));
            int authority = rows.messages(3).get(0);
            assertThat(rows.values(authority, "Q_LINKORIENTATION")
                            .get(rows.values(authority, "NID_BG").indexOf(2170L)))
                    .isZero();
            assertThat(rows.values(authority, "Q_LINKORIENTATION")).contains(1L);
        }
    }

    @Test
    void aTwoWayGroupHasItsOwnPacketsInOneBaliseAndTheOthersInTheNext() {
        try (DecodedRows rows = rows("PLK-3.6.5", LineOption.TWO_WAY_GROUPS)) {
            assertThat(rows.of(Kind.BALISE))
                    .filteredOn(row -> rows.value(row, "NID_BG") == 2170)
                    .map(row -> rows.values(row, "Q_DIR").stream().distinct().toList())
                    .containsExactly(List.of(1L), List.of(0L));
        }
    }

    /** The LRBG lies 350 m behind the train, whose MA ends 5000 m ahead, with OS for 120 m. */
    @ParameterizedTest
    @CsvSource({"SHIFTED_REFERENCE, -150, 1", "REVERSE_GROUPS, 150, 0"})
    void theShiftCountsInTheNominalDirectionOfTheLrbg(LineOption option, short shift, long direction) {
        try (DecodedRows rows = rows("PLK-3.4.1", LineOption.SHIFTED_REFERENCE, option)) {
            assertThat(rows.messages(3)).isEmpty();
            int authority = rows.messages(33).get(0);
            assertThat((short) rows.value(authority, "D_REF")).isEqualTo(shift);
            assertThat(rows.values(authority, "Q_DIR")).containsOnly(direction);
            assertThat(rows.value(authority, "L_ENDSECTION")).isEqualTo(150 + 350 + 5000);
        }
    }

    @Test
    void otherScalesStateTheSameDistances() {
        try (DecodedRows rows = rows("PLK-3.4.1", LineOption.OTHER_SCALES)) {
            int authority = rows.messages(3).get(0);
            assertThat(rows.timeline().metresFromLrbg(authority)).isEqualTo(350);
            // Packets 15, 27, 21, 5 and 80.
            assertThat(rows.values(authority, "Q_SCALE")).containsExactly(2L, 2L, 2L, 0L, 0L);
            assertThat(rows.value(authority, "L_ENDSECTION")).isEqualTo(535);
            assertThat(rows.value(authority, "L_MAMODE")).isEqualTo(1200);
        }
    }

    @Test
    void theStorysTsrAndTextComeAfterOthers() {
        try (DecodedRows rows = rows("PLK-3.5.1", LineOption.SEVERAL_TSRS, LineOption.SEVERAL_TEXTS)) {
            assertThat(rows.messages(3))
                    .map(row -> rows.values(row, "NID_TSR"))
                    .containsExactly(List.of(41L), List.of(41L, 40L, 1L));
            assertThat(rows.values(rows.messages(3).get(1), "L_TEXT")).containsExactly(8L, 23L);
        }
    }

    @ParameterizedTest
    @CsvSource({"PLK-3.9.1, NC_DIFF, 4, 2064", "ESC-DE-08-B3-L2_03, NC_CDDIFF, 3, 4"})
    void theLineSpeedIsThatOfTheTrainsCantDeficiency(String id, String name, long cant150, long categories) {
        try (DecodedRows rows = rows(id, LineOption.TRAIN_CATEGORIES)) {
            int authority = rows.messages(3).get(0);
            assertThat(rows.value(authority, "V_STATIC")).isEqualTo(120 / 5);
            assertThat(rows.values(authority, "V_DIFF")
                            .get(rows.values(authority, name).indexOf(cant150)))
                    .isEqualTo(160 / 5);
            assertThat(List.of(
                            rows.messages(129).get(0), rows.of(Kind.TRAIN_DATA).get(0)))
                    .map(row -> rows.value(row, "NC_TRAIN"))
                    .containsOnly(categories);
        }
    }

    @Test
    void anOverlayPutsLevel1AuthoritiesIntoTheGroups() {
        try (DecodedRows rows = rows("PLK-3.9.1", LineOption.LEVEL_1_OVERLAY)) {
            assertThat(rows.of(Kind.BALISE))
                    .flatMap(row -> rows.values(row, "V_MAIN"))
                    .containsExactly(32L, 32L);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ESC-DE-03-B3-L1LS_04b | L1 SB, L1 SR, L1 LS, L1 SR, L1 LS
            PLK-3.1.1             | LNTC SB, LNTC SN, L2 FS
            PLK-3.3.3             | L2 SB, L2 FS, L2 OS, L2 FS
            PLK-3.4.1             | L2 SB, L2 OS, L2 FS
            PLK-3.7.2             | L2 SB, L2 SR, L2 SH
            """)
    void aStartOfMissionLeadsIntoTheStory(String id, String states) {
        try (DecodedRows rows = rows(id, LineOption.START_OF_MISSION)) {
            assertThat(String.join(", ", rows.states())).isEqualTo(states);
        }
    }

    @Test
    void hiddenSpeedsAreRecordedAsNoneAndNeedBaseline3() {
        try (DecodedRows rows = rows("PLK-3.8.1", LineOption.HIDDEN_SPEEDS)) {
            assertThat(rows.of(Kind.SPEED_MONITORING))
                    .anyMatch(row -> rows.timeline().mode(row) == Mode.SR)
                    .allSatisfy(row -> assertThat(rows.value(row, "V_PERM") == 1023)
                            .isEqualTo(rows.timeline().mode(row) != Mode.FS));
        }
        SampleOptions old = SampleOptions.defaults().withLayout("2.3.0").withLine(LineOption.HIDDEN_SPEEDS);
        assertThatThrownBy(() -> Samples.write(Samples.scenario("PLK-3.8.1").good(), folder, old))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("use one of: 3.0.0");
    }

    private DecodedRows rows(String id, LineOption... options) {
        return DecodedRows.of(
                Samples.scenario(id).good(), folder, SampleOptions.defaults().withLine(options));
    }
}
