package org.etcslog.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etcslog.decoder.Kind;
import org.etcslog.samples.internal.play.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the player's on-board takes and ignores, and what its defects make of that. */
class OnboardRulesTest {
    private static final String RUNNING = "speed: 60, ma: 5000";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {send: general, tsr: [{from: 800, to: 900, speed: 80}, {id: 2, from: 1400, to: 1500, speed: 40}]} | first-tsr-only | 160 80 160 40 160 | 160 80 160
            {balise: 100, other-direction: {tsr: {from: 800, to: 900, speed: 80}}}                            | no-filter      | 160               | 160 80 160
            {balise: 100, ma: 3000, profile: {from: 800, to: 900, speed: 20}}                                 | no-filter      | 160               | 160 20 160
            {send: authority, ma: 9000, described: 8000, profile: {from: 800, to: 900}}                       | no-filter      | 160               | 160 40 160
            {send: authority, ma: 9000, profile: {from: 800, to: 900, speed: 20}}                             | no-profile-speed | 160 20 160      | 160 40 160
            """)
    void aDefectChangesTheMostRestrictiveSpeed(String beat, String defect, String sound, String faulty)
            throws IOException {
        String story = beat + ", drive: 780, driver: ack-os, drive: 830, driver: ack-os, drive: 2200";
        assertThat(ceilings(RUNNING, story)).isEqualTo(sound);
        assertThat(ceilings(RUNNING, "defect: " + defect + ", " + story)).isEqualTo(faulty);
    }

    @Test
    void aFreightTrainHasTheSpeedOfItsCategory() throws IOException {
        assertThat(ceilings(RUNNING + ", freight-speed: 120", "wait: 1, defect: no-category, wait: 1"))
                .isEqualTo("120 160");
    }

    @Test
    void aGroundlessLimitLastsUntilItIsEnded() throws IOException {
        assertThat(ceilings(RUNNING, "limit: 80, wait: 1, limit: none")).isEqualTo("160 80 160");
    }

    /** The group at 350 m is the LRBG, so the doubt is 5 m + 2 % of the way from there. */
    @ParameterizedTest
    @CsvSource({"no-text, 847", "tsr-until-rear, 923"})
    void aTsrForTheFrontEndsWithTheMinSafeFrontEnd(String defect, double end) throws IOException {
        Played run = play(
                RUNNING + ", length: 75",
                "defect: " + defect
                        + ", {balise: 100, tsr: {from: 800, to: 830, speed: 20, front: true}}, drive: 1000");
        assertThat(run.records())
                .filteredOn(record -> record.item() instanceof Item.Speeds speeds
                        && speeds.before() != null
                        && speeds.now().ceiling() > speeds.before().ceiling())
                .singleElement()
                .satisfies(record -> assertThat(Played.place(record)).isBetween(end - 3, end));
    }

    @Test
    void nationalValuesApplyFromTheirPlace() throws IOException {
        String story = "{send: general, national: {from: 600, V_NVSTFF: 25}}, drive: ";
        assertThat(ceilings("mode: SR, speed: 20", story + 500)).isEqualTo("40");
        assertThat(ceilings("mode: SR, speed: 20", story + 700)).isEqualTo("40 25");
    }

    @Test
    void infillIsIgnoredInSrAndCountsFromTheMainSignalsGroup() throws IOException {
        Variant run = read("level: L1, mode: SR, speed: 20", "{balise: 100, ma: 3000, infill: 900}, balise: 900");
        try (DecodedRows rows = DecodedRows.of(run, folder, SampleOptions.defaults())) {
            assertThat(rows.states()).containsExactly("L1 SR");
            int infill = rows.of(Kind.BALISE).get(0);
            assertThat(rows.values(infill, "NID_PACKET")).startsWith(136L, 12L);
            assertThat(rows.values(infill, "NID_BG")).startsWith(2110L, 2190L);
            assertThat(rows.value(infill, "L_ENDSECTION")).isEqualTo(2100);
        }
    }

    @Test
    void anMaInLevelNtcCountsOnlyAfterAnAnnouncement() {
        Scenario entry = Samples.scenario("PLK-3.1.1");
        assertThat(Played.of(entry.variant("no-announcement").story()).states()).containsExactly("LNTC SN", "L2 TR");
        try (DecodedRows rows = DecodedRows.of(entry.good(), folder, SampleOptions.defaults())) {
            assertThat(rows.where(row -> rows.timeline().kind(row) == Kind.RADIO_TO_TRAIN
                            && rows.values(row, "NID_PACKET").contains(3L)))
                    .isEqualTo(rows.messages(3));
        }
    }

    @Test
    void theAcceptingRbcsMaWaitsForTheBorder() {
        Played run = Played.of(
                Samples.scenario("BTSF2_NZ_042").variant("from-accepting-rbc").story());
        assertThat(run.records())
                .filteredOn(record -> Played.place(record) + record.state().doubt() < 3000
                        && record.item() instanceof Item.Speeds
                        && Played.place(record) > 2700)
                .isNotEmpty()
                .allSatisfy(record ->
                        assertThat(((Item.Speeds) record.item()).now().target()).isZero());
        assertThat(run.states()).containsExactly("L2 FS", "L2 OS");
    }

    @Test
    void aTableOfPriorityListsFirstASystemThatTheTrainLacks() throws IOException {
        Variant run = read(RUNNING + ", ntc: true", "{balise: 100, level: {to: LNTC, at: 900, table: true}}");
        try (DecodedRows rows = DecodedRows.of(run, folder, SampleOptions.defaults())) {
            assertThat(rows.values(rows.of(Kind.BALISE).get(0), "NID_NTC")).containsExactly(20L, 6L);
            assertThat(rows.values(rows.messages(129).get(0), "NID_NTC")).containsExactly(6L);
        }
    }

    @ParameterizedTest
    @CsvSource({"invalid, 41, 16777215, 2", "confirmed, 43, 5523473, 1"})
    void anInvalidPositionIsDeletedUnlessTheRbcConfirmsIt(String position, int answer, long lrbg, long direction)
            throws IOException {
        Variant run =
                read("mode: SB, position: " + position, "driver: call-rbc, driver: validate-train-data, driver: start");
        try (DecodedRows rows = DecodedRows.of(run, folder, SampleOptions.defaults())) {
            assertThat(rows.value(rows.messages(157).get(0), "Q_STATUS")).isZero();
            assertThat(rows.messages(answer)).hasSize(1);
            assertThat(rows.values(rows.messages(132).get(0), "NID_LRBG")).containsOnly(lrbg);
            assertThat(rows.messages(24))
                    .flatMap(row -> rows.values(row, "Q_DIR"))
                    .containsOnly(direction);
        }
    }

    @Test
    void textsAreAcknowledgedInTheOrderInWhichTheyCame() throws IOException {
        Played run = play(
                RUNNING,
                "{send: general, text: [{words: A, ack: true}, {words: B, ack: true}, {words: C, ack: true}]},"
                        + " driver: ack-plain-text, driver: ack-plain-text");
        assertThat(run.items(Item.Text.class))
                .filteredOn(text -> !text.shown())
                .map(Item.Text::words)
                .containsExactly("A", "B");
    }

    @ParameterizedTest
    @CsvSource({"no-text, 16000", "contact-from-arrival, 20000"})
    void contactCountsFromTheTimeStampOfTheLastMessage(String defect, long millis) throws IOException {
        Played run = play(RUNNING, "defect: " + defect + ", {send: general, late: 3.5}, link: down, coast: 60");
        long heard = run.times(Item.Received.class).max().orElseThrow();
        assertThat(run.times(Item.Brake.class).min().orElseThrow() - heard).isBetween(millis - 100, millis + 100);
    }

    @Test
    void aGroundlessBrakeHoldsUntilTheTrainStands() throws IOException {
        Played run = play(RUNNING, "brake: service, coast: 60, wait: 5");
        assertThat(run.records())
                .filteredOn(record -> record.item() instanceof Item.Brake)
                .map(record -> record.state().kmh() == 0)
                .containsExactly(false, true);
    }

    @Test
    void aGroundlessTransitionTakesTheStoredMaAlong() throws IOException {
        Played run = play(
                "level: LNTC, mode: SN, speed: 60",
                "{balise: 100, orders: open-session}, wait: 8, {send: authority, ma: 5000, level: {to: L2, at: 3000}},"
                        + " transition: L2");
        assertThat(run.states()).isEqualTo(List.of("LNTC SN", "L2 FS"));
    }

    private String ceilings(String start, String story) throws IOException {
        return String.join(
                " ", play(start, story).ceilings().stream().map(String::valueOf).toList());
    }

    private Played play(String start, String story) throws IOException {
        return Played.of(read(start, story).story());
    }

    private Variant read(String start, String story) throws IOException {
        String text = "id: own\ntitle: Own\nline: pl\nstart: {" + start + "}\nstory: [" + story + "]\n";
        return Samples.read(Files.writeString(folder.resolve("own.yaml"), text)).good();
    }
}
