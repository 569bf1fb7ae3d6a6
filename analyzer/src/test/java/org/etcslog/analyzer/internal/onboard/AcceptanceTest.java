package org.etcslog.analyzer.internal.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etcslog.analyzer.internal.onboard.Drive.MA;
import static org.etcslog.analyzer.internal.onboard.Drive.end;
import static org.etcslog.analyzer.internal.onboard.Drive.gradients;
import static org.etcslog.analyzer.internal.onboard.Drive.ma;
import static org.etcslog.analyzer.internal.onboard.Drive.rulings;
import static org.etcslog.analyzer.internal.onboard.Drive.speeds;
import static org.etcslog.analyzer.internal.onboard.Drive.tsr;
import static org.etcslog.decoder.Level.L1;
import static org.etcslog.decoder.Level.L2;
import static org.etcslog.decoder.Level.LNTC;
import static org.etcslog.decoder.Mode.FS;
import static org.etcslog.decoder.Mode.PT;
import static org.etcslog.decoder.Mode.SN;
import static org.etcslog.decoder.Mode.SR;
import static org.etcslog.decoder.Mode.TR;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.decoder.Kind;
import org.junit.jupiter.api.Test;

class AcceptanceTest {
    private static final String NOMINAL = "66 Q_DIR=1 NID_TSR=1";
    private static final String REVERSE = "65 Q_DIR=0 NID_TSR=2 D_TSR=0 L_TSR=10 V_TSR=4";
    private static final String[] LEVEL_1_MA = {ma(12, 2000), speeds(100, 2200), gradients(2200)};

    private static String link(int metres, int group, int orientation) {
        return " D_LINK=" + metres + " Q_NEWCOUNTRY=0 NID_BG=" + group + " Q_LINKORIENTATION=" + orientation
                + " Q_LOCACC=5";
    }

    @Test
    void theOrderOfBalisesGivesTheDirection() {
        assertThat(rulings(new Drive(L2, FS).group(5, 2, NOMINAL, REVERSE).until(10)))
                .containsExactly("IGNORED DIRECTION 65");
        assertThat(rulings(new Drive(L2, FS)
                        .balise(5, 2, 1, 0)
                        .balise(5.1, 2, 0, 0, NOMINAL, REVERSE)
                        .until(10)))
                .containsExactly("IGNORED DIRECTION 66");
    }

    @Test
    void whereBalisesShareAStampThePositionGivesTheDirectionWhateverTheirOrder() {
        Run run = new Drive(L2, FS)
                .facing(0)
                .balise(5, 2, 0, 1, NOMINAL, REVERSE)
                .balise(5, 2, 1, 1)
                .lrbg(5, 2)
                .until(10);

        assertThat(rulings(run)).containsExactly("IGNORED DIRECTION 66");
    }

    @Test
    void aSingleBaliseHasADirectionOnlyByLinking() {
        assertThat(rulings(new Drive(L2, FS)
                        .radio(1, "24", "5" + link(100, 2, 0))
                        .balise(5, 2, 0, 1, NOMINAL, REVERSE)
                        .until(10)))
                .containsExactly("IGNORED DIRECTION 66");
        assertThat(rulings(new Drive(L2, SR)
                        .facing(2)
                        .balise(5, 2, 0, 1, NOMINAL, "66")
                        .lrbg(5, 2)
                        .until(10)))
                .containsExactly("IGNORED NO_DIRECTION 66");
        assertThat(rulings(new Drive(L2, SR).balise(5, 2, 0, 0, NOMINAL).until(10)))
                .containsExactly("UNKNOWN DIRECTION_UNRECORDED 66");
    }

    @Test
    void aMessageIsForTheWayTheTrainFacesAgainstItsLrbg() {
        assertThat(rulings(new Drive(L2, FS)
                        .facing(0)
                        .radio(5, "24", NOMINAL, REVERSE)
                        .until(10)))
                .containsExactly("IGNORED DIRECTION 66");
    }

    @Test
    void aShiftedReferenceCountsInTheGroupsNominalDirection() {
        assertThat(end(
                        new Drive(L2, FS)
                                .radio(5, "33 Q_SCALE=1 D_REF=" + (65536 - 200), MA)
                                .until(10),
                        6))
                .isEqualTo(2800);
        assertThat(end(
                        new Drive(L2, FS)
                                .facing(0)
                                .radio(5, "33 Q_SCALE=2 D_REF=20", MA)
                                .until(10),
                        6))
                .isEqualTo(2800);
    }

    @Test
    void levelOneDataInLevelTwoWaitOnlyForATransitionThatIsAnnouncedOrComes() {
        Supplier<Drive> drive = () -> new Drive(L2, FS).radio(1, "3", MA).group(5, 2, LEVEL_1_MA);
        Run stays = drive.get().state(28, L2, SR).until(30);
        Run breaksOff = drive.get().until(30);
        Run changes = drive.get().state(20, L1, FS).until(30);

        assertThat(rulings(breaksOff)).hasSize(3).allMatch(ruling -> ruling.startsWith("UNKNOWN ORDER_UNRECORDED"));
        assertThat(new OnboardModel(breaksOff).authorities().last().samples()).hasSize(1);
        assertThat(rulings(stays)).containsExactly("IGNORED LEVEL 12", "IGNORED LEVEL 27", "IGNORED LEVEL 21");
        assertThat(end(stays, 25)).isEqualTo(3000);
        assertThat(rulings(changes)).containsOnly("STORED FOR_LEVEL 12", "STORED FOR_LEVEL 27", "STORED FOR_LEVEL 21");
        assertThat(end(changes, 19)).isEqualTo(3000);
        assertThat(end(changes, 21)).isEqualTo(2100);
    }

    @Test
    void aFourthMessageDisplacesTheFirstFromTheTransitionBuffer() {
        Drive drive = new Drive(LNTC, SN).group(1, 2, "41 D_LEVELTR=500 M_LEVELTR=3");
        IntStream.rangeClosed(1, 4).forEach(id -> drive.radio(id + 2, "24", tsr(id, 1000, 100, 40)));
        Run run = drive.state(26, L2, FS).until(30);

        assertThat(rulings(run)).startsWith("IGNORED BUFFER_FULL 65", "STORED FOR_LEVEL 65");
        assertThat(new OnboardModel(run).restrictions().tsrs().value(Drive.time(27)))
                .extracting(Restriction::id)
                .containsExactly(2, 3, 4);
    }

    @Test
    void theAcceptingRbcIsHeededFromTheBorderOn() {
        Run run = new Drive(L2, FS)
                .radio(1, "3", ma(15, 1000), speeds(120, 1000), gradients(1000), "131 D_RBCTR=400 NID_C=0 NID_RBC=2")
                .record(
                        5,
                        Kind.RADIO_TO_TRAIN,
                        "NID_MESSAGE=3 NID_LRBG=" + (Drive.COUNTRY << 14 | 1)
                                + " NID_PACKET=15 Q_SCALE=1 L_ENDSECTION=900",
                        row -> row.rbc = 2)
                .until(30);

        assertThat(rulings(run)).containsExactly("STORED FOR_RBC 15");
        assertThat(end(run, 15)).isEqualTo(1000);
        assertThat(end(run, 21)).isEqualTo(900);
    }

    @Test
    void anMaNeedsBothProfilesUpToItsSupervisedEnd() {
        assertThat(rulings(new Drive(L2, FS)
                        .radio(1, "3", MA)
                        .radio(5, "3", ma(15, 3150) + " D_DP=100")
                        .until(10)))
                .containsExactly("IGNORED BEYOND_SPEED_PROFILE 15");
        assertThat(rulings(new Drive(L2, FS)
                        .radio(1, "3", ma(15, 3000), speeds(120, 3000), gradients(2000), "80 D_MAMODE=0")
                        .until(10)))
                .containsExactly("IGNORED BEYOND_GRADIENT 15", "IGNORED BEYOND_GRADIENT 80");
        assertThat(rulings(new Drive(L2, FS)
                        .radio(1, "3", MA)
                        .radio(5, "3", ma(15, 3200))
                        .until(10)))
                .isEmpty();
    }

    @Test
    void profilesFromBeforeTheRecordingOrAGapRejectNothingButDeletedOnesDo() {
        assertThat(rulings(new Drive(L2, FS).radio(5, "3", ma(15, 3000)).until(10)))
                .isEmpty();
        assertThat(rulings(new Drive(L2, FS)
                        .radio(1, "3", MA)
                        .gap(3, 20)
                        .radio(25, "3", ma(15, 6000))
                        .until(30)))
                .isEmpty();
        assertThat(rulings(new Drive(L2, FS)
                        .radio(1, "3", MA)
                        .state(3, L2, SR)
                        .radio(5, "3", ma(15, 3000))
                        .until(10)))
                .containsExactly("IGNORED BEYOND_SPEED_PROFILE 15");
    }

    @Test
    void afterAnEmergencyStopAnMaNeedsTheRecognitionAndTheRevocation() {
        Run run = new Drive(L2, FS)
                .radio(1, "16 NID_EM=1")
                .state(1.1, L2, TR)
                .radio(2, "16 NID_EM=1")
                .state(3, L2, PT)
                .radio(4, "2")
                .radio(5, "6")
                .radio(6, "3", MA)
                .radio(7, "18 NID_EM=1")
                .radio(8, "3", MA)
                .until(10);

        assertThat(rulings(run))
                .containsExactly("IGNORED MODE m16", "IGNORED TRIP_UNRECOGNISED m2", "IGNORED EMERGENCY_STOP 15");
        assertThat(end(run, 9)).isEqualTo(3000);
    }

    @Test
    void aReactionThatSharesItsCausesStampDoesNotRejectTheCause() {
        assertThat(rulings(new Drive(L2, FS)
                        .state(5, L2, TR)
                        .radio(5, "16 NID_EM=1")
                        .until(10)))
                .isEmpty();
    }

    @Test
    void anMaWaitsForTheAcknowledgementOfTheTrainData() {
        Run run = new Drive(L2, SR)
                .sends(1, "155")
                .sends(2, "129")
                .radio(3, "2")
                .radio(4, "8")
                .radio(5, "2")
                .until(10);

        assertThat(rulings(run)).containsExactly("IGNORED TRAIN_DATA m2");
    }

    @Test
    void infillNeedsItsModeAndItsLinkingAndCountsFromTheSignal() {
        String[] infill = {"136 Q_NEWCOUNTRY=0 NID_BG=9", ma(12, 1000), speeds(80, 1100), gradients(1100)};
        String[] first = {ma(12, 900), speeds(100, 1000), gradients(1000), "5" + link(180, 3, 1) + link(700, 9, 1)};
        Run run = new Drive(L1, FS).group(1, 2, first).group(10, 3, infill).until(50);

        assertThat(rulings(run)).isEmpty();
        assertThat(end(run, 11)).isEqualTo(1900);
        assertThat(Drive.limits(run, 40, 46)).containsExactly(100.0, 80.0);
        assertThat(rulings(new Drive(L1, SR).group(10, 3, infill).until(20))).contains("IGNORED INFILL_MODE 12");
        assertThat(rulings(new Drive(L1, FS)
                        .group(1, 2, "5" + link(180, 3, 1))
                        .group(10, 3, infill)
                        .until(20)))
                .contains("IGNORED INFILL_UNLINKED 12");
    }

    @Test
    void aLinkedGroupOutsideTheLinkingIsIgnoredAndAnUnlinkedOneIsNot() {
        Run run = new Drive(L2, FS)
                .radio(1, "24", "5" + link(400, 2, 1))
                .balise(5, 7, 0, 1, "66")
                .balise(10, 8, 0, 0, "65")
                .group(20, 2)
                .group(25, 9, "65")
                .until(30);

        assertThat(rulings(run)).containsExactly("IGNORED NOT_LINKED 66");
    }

    @Test
    void aCoveredTelegramIsIgnoredUntilItsCoverIsRemoved() {
        Function<String, Run> drive = layout -> new Drive(layout, L2, FS)
                .group(1, 2, "6 NID_VBCMK=5 NID_C=337 T_VBC=1")
                .balise(5, 3, 0, 0, "200 NID_VBCMK=5", "66")
                .group(8, 4, "6 NID_VBCMK=5 NID_C=337")
                .balise(10, 5, 0, 0, "200 NID_VBCMK=5", "65")
                .until(20);

        assertThat(rulings(drive.apply("3.3.0"))).containsExactly("IGNORED COVERED 200", "IGNORED COVERED 66");
        assertThat(rulings(drive.apply("2.3.0"))).containsOnly("IGNORED LATER_VERSION 6", "IGNORED LATER_VERSION 200");
    }

    @Test
    void ofTwoDuplicatedBalisesOneCounts() {
        String balise = " NID_C=337 NID_BG=2 NID_PACKET=65 Q_SCALE=1 NID_TSR=255 D_TSR=500 L_TSR=10 V_TSR=4";
        Run run = new Drive(L2, FS)
                .record(5, Kind.BALISE, "N_PIG=0 M_DUP=1" + balise)
                .record(5.1, Kind.BALISE, "N_PIG=1 M_DUP=2" + balise)
                .until(10);

        assertThat(new OnboardModel(run).restrictions().tsrs().value(Drive.time(6)))
                .hasSize(1);
    }

    @Test
    void theRbcCanInhibitRevocableTsrsFromBalises() {
        Run run = new Drive(L2, FS)
                .radio(1, "24", "64")
                .group(5, 2, tsr(1, 0, 100, 40), tsr(255, 0, 100, 40))
                .until(10);

        assertThat(rulings(run)).containsExactly("IGNORED TSR_INHIBITED 65");
    }

    @Test
    void aMessageThatTheOnBoardFoundInconsistentGivesNothing() {
        Run run = new Drive(L2, FS)
                .radio(5, "3", MA)
                .record(5.1, Kind.RADIO_ERROR, "M_ERROR=3", row -> row.labels = List.of("radio-message-error"))
                .until(10);

        assertThat(rulings(run)).hasSize(3).allMatch(ruling -> ruling.startsWith("IGNORED INCONSISTENT"));
        assertThat(end(run, 6)).isNull();
    }
}
