package org.etcslog.analyzer.internal.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.etcslog.analyzer.internal.onboard.Drive.MA;
import static org.etcslog.analyzer.internal.onboard.Drive.end;
import static org.etcslog.analyzer.internal.onboard.Drive.gradients;
import static org.etcslog.analyzer.internal.onboard.Drive.limits;
import static org.etcslog.analyzer.internal.onboard.Drive.ma;
import static org.etcslog.analyzer.internal.onboard.Drive.speeds;
import static org.etcslog.analyzer.internal.onboard.Drive.time;
import static org.etcslog.analyzer.internal.onboard.Drive.tsr;
import static org.etcslog.decoder.Level.L1;
import static org.etcslog.decoder.Level.L2;
import static org.etcslog.decoder.Level.LNTC;
import static org.etcslog.decoder.Mode.FS;
import static org.etcslog.decoder.Mode.OS;
import static org.etcslog.decoder.Mode.SB;
import static org.etcslog.decoder.Mode.SN;
import static org.etcslog.decoder.Mode.SR;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InForceTest {
    private static final String TRAIN = "V_MAXTRAIN=32 NC_CDTRAIN=2 NC_TRAIN=1 L_TRAIN=200 M_AXLELOADCAT=7";

    static String national(int validFrom, int contact) {
        return "3 D_VALIDNV=" + validFrom
                + " NID_C=337 V_NVSTFF=8 V_NVONSIGHT=4 V_NVSUPOVTRP=6 D_NVOVTRP=200 T_NVOVTRP=60 M_NVCONTACT=1 T_NVCONTACT="
                + contact;
    }

    static String text(char letter, String conditions) {
        return "72 " + conditions + " X_TEXT=" + (int) letter;
    }

    private static Drive started() {
        return new Drive(L2, SR).state(0.6, L2, SB).record(0.7, Kind.TRAIN_DATA, TRAIN);
    }

    @Test
    void tsrsAreReplacedAndRevokedByIdentityAndTheLowestCounts() {
        Run run = new Drive(L2, FS)
                .radio(1, "3", MA)
                .radio(
                        2,
                        "24",
                        tsr(1, 200, 600, 80),
                        tsr(2, 400, 200, 60),
                        tsr(3, 1000, 200, 40),
                        tsr(255, 1400, 100, 30))
                .radio(3, "24", tsr(2, 400, 200, 50), "66 NID_TSR=3", "66 NID_TSR=255", tsr(255, 1600, 100, 20))
                .until(100);

        assertThat(limits(run, 5, 15, 25, 35, 55, 72, 82, 95))
                .containsExactly(120.0, 80.0, 50.0, 80.0, 120.0, 30.0, 20.0, 120.0);
    }

    @Test
    void aRestrictionMayHoldUntilTheRearHasLeftIt() {
        String tsr = tsr(1, 200, 200, 60).replace("Q_FRONT=1", "Q_FRONT=0");

        assertThat(limits(
                        started()
                                .radio(1, "3", MA)
                                .state(1.1, L2, FS)
                                .radio(2, "24", tsr)
                                .until(40),
                        28,
                        33))
                .containsExactly(60.0, 120.0);
        assertThat(limits(
                        new Drive(L2, FS).radio(1, "3", MA).radio(2, "24", tsr).until(40), 15, 28))
                .containsExactly(60.0, null);
    }

    /** The train has a cant deficiency of 130 mm, and is a freight train in P. */
    @ParameterizedTest
    @CsvSource({
        "Q_DIFF=0 NC_CDDIFF=2 V_DIFF=28 Q_DIFF=0 NC_CDDIFF=1 V_DIFF=26, 140",
        "Q_DIFF=0 NC_CDDIFF=1 V_DIFF=26 Q_DIFF=0 NC_CDDIFF=3 V_DIFF=30, 130",
        "Q_DIFF=0 NC_CDDIFF=3 V_DIFF=30, 120",
        "Q_DIFF=2 NC_DIFF=0 V_DIFF=20, 100",
        "Q_DIFF=2 NC_DIFF=0 V_DIFF=28, 120",
        "Q_DIFF=1 NC_DIFF=0 V_DIFF=28, 140",
        "Q_DIFF=1 NC_DIFF=2 V_DIFF=16, 120",
        "NC_DIFF=9 V_DIFF=28, 140",
        "NC_DIFF=9 V_DIFF=28 NC_DIFF=2 V_DIFF=26, 130",
        "NC_DIFF=10 V_DIFF=16, 120"
    })
    void theStaticProfileIsThatOfTheTrainsCategories(String categories, double speed) {
        String profile = speeds(120, 3200).replace("N_ITER=0", "N_ITER=1 " + categories);

        assertThat(limits(
                        started()
                                .radio(1, "3", ma(15, 3000), profile, gradients(3200))
                                .state(2, L2, FS)
                                .until(10),
                        5))
                .containsExactly(speed);
    }

    @Test
    void withoutTrainDataACategorysSpeedIsKnownOnlyWithinBounds() {
        String profile = speeds(120, 3200).replace("N_ITER=0", "N_ITER=1 Q_DIFF=2 NC_DIFF=0 V_DIFF=20");
        OnboardModel model = new OnboardModel(new Drive(L2, FS)
                .radio(1, "3", ma(15, 3000), profile, gradients(3200))
                .until(10));
        SpeedLimit limit = Objects.requireNonNull(model.speedLimit().value(time(5)));

        assertThat(limit.speed()).isNaN();
        assertThat(limit.lowest()).isEqualTo(100);
        assertThat(model.speedCeiling().value(time(5)))
                .extracting(Restriction::highest)
                .isEqualTo(120.0);
    }

    @Test
    void axleLoadsCrossingsAndSignalsRestrictToo() {
        Run run = started()
                .state(0.8, L1, SR)
                .group(
                        1,
                        2,
                        ma(12, 3000).replace("V_MAIN=32", "V_MAIN=20"),
                        speeds(120, 3200),
                        gradients(3200),
                        "51 D_AXLELOAD=200 L_AXLELOAD=100 Q_FRONT=1 M_AXLELOADCAT=4 V_AXLELOAD=14 M_AXLELOADCAT=9 V_AXLELOAD=8",
                        "88 NID_LX=1 D_LX=500 L_LX=60 Q_LXSTATUS=1 V_LX=2")
                .state(2, L1, FS)
                .until(40);

        assertThat(limits(run, 5, 13, 27, 35)).containsExactly(100.0, 70.0, 10.0, 100.0);
    }

    @Test
    void theSpeedOfAModeProfilePrevailsOverTheNationalValue() {
        Function<Integer, Run> drive = code -> new Drive(L2, FS)
                .radio(
                        1,
                        "3",
                        MA[0],
                        MA[1],
                        MA[2],
                        national(0, 255),
                        "80 D_MAMODE=200 M_MAMODE=0 V_MAMODE=" + code + " L_MAMODE=500")
                .state(10, L2, OS)
                .until(20);

        assertThat(limits(drive.apply(12), 15)).containsExactly(60.0);
        assertThat(limits(drive.apply(127), 15)).containsExactly(20.0);
        assertThat(List.of(end(drive.apply(12), 5), end(drive.apply(12), 15))).containsExactly(200L, 3000L);
    }

    @Test
    void nothingIsKnownBeforeTheFirstMaOrAfterAGapButWhatLastsIsAssumed() {
        Run run = started()
                .radio(3, "3", MA[0], MA[1], MA[2], national(0, 255), tsr(1, 900, 100, 40))
                .state(4, L2, FS)
                .gap(10, 30)
                .radio(40, "3", MA)
                .until(50);
        OnboardModel model = new OnboardModel(run);

        assertThat(limits(new Drive(L2, FS).radio(5, "3", MA).until(10), 2, 6)).containsExactly(null, 120.0);
        assertThat(limits(run, 8, 20, 35, 42, 47)).containsExactly(120.0, null, null, 120.0, 40.0);
        assertThat(Stream.of(8, 42, 47).map(second -> Drive.state(run, second).assumed()))
                .containsExactly(false, true, true);
        assertThat(end(run, 35)).isNull();
        assertThat(model.nationalValues().value("V_NVSTFF").at(time(35)))
                .extracting(Sample::origin)
                .isEqualTo(Origin.ASSUMED);
        assertThat(model.speedCeiling().value(time(47)))
                .extracting(Restriction::highest)
                .isEqualTo(120.0);
    }

    @Test
    void aSectionIsWithdrawnIfItsTimerRunsOutBeforeTheTrainHasStoppedIt() {
        Function<Integer, Run> drive = seconds -> new Drive(L2, FS)
                .radio(
                        1,
                        "3",
                        "15 V_LOA=0 L_SECTION=1000 L_ENDSECTION=2000 T_SECTIONTIMER=" + seconds
                                + " D_SECTIONTIMERSTOPLOC=100",
                        MA[1],
                        MA[2])
                .until(80);

        assertThat(List.of(end(drive.apply(30), 30), end(drive.apply(30), 32))).containsExactly(3000L, 1000L);
        assertThat(end(drive.apply(60), 70)).isEqualTo(3000);
    }

    @Test
    void theEndSectionsTimerWithdrawsTheMaToTheTrain() {
        Run run = new Drive(L2, FS)
                .radio(1, "3", ma(15, 1000) + " T_ENDTIMER=10 D_ENDTIMERSTARTLOC=600", MA[1], MA[2])
                .until(40);

        assertThat(end(run, 29)).isEqualTo(1000);
        assertThat(end(run, 31)).isCloseTo(600, within(15L));
    }

    @Test
    void aShorterMaOrAConditionalStopCountsOnceTheTrainHasAgreed() {
        Run run = new Drive(L2, FS)
                .radio(1, "3", MA)
                .radio(3, "9", ma(15, 500))
                .sends(4, "138")
                .radio(20, "9", ma(15, 2000))
                .sends(21, "137")
                .radio(25, "15 NID_EM=1 Q_SCALE=1 Q_DIR=2 D_EMERGENCYSTOP=1500")
                .sends(26, "147 Q_EMERGENCYSTOP=0")
                .until(30);

        assertThat(Stream.of(10, 22, 27).map(second -> end(run, second))).containsExactly(3000L, 2000L, 1500L);
    }

    @Test
    void linkingCorrectsTheOdometer() {
        Run run = new Drive(L2, FS)
                .radio(1, "3", MA[0], MA[1], MA[2], "5 D_LINK=1030 NID_BG=2 Q_LOCACC=5")
                .group(50, 2)
                .until(60);

        assertThat(List.of(end(run, 45), end(run, 55))).containsExactly(3000L, 2970L);
    }

    @Test
    void nationalValuesHoldFromTheirPlaceOnAndUpToAnotherCountry() {
        Run run = new Drive(L2, FS)
                .radio(1, "24", national(0, 20))
                .radio(2, "24", national(200, 50))
                .radio(3, "24", national(400, 40))
                .record(30, Kind.BALISE, "N_PIG=0 NID_C=81 NID_BG=5 Q_LINK=0")
                .until(40);
        Signal<Double> contact = new OnboardModel(run).nationalValues().value("T_NVCONTACT");

        assertThat(Stream.of(0.7, 15.0, 21.0, 31.0).map(second -> contact.value(time(second))))
                .containsExactly(null, 20.0, 40.0, Double.POSITIVE_INFINITY);
    }

    @Test
    void contactIsLostByTheMessagesOwnTimeStamp() {
        Run run = new Drive(L2, FS)
                .radio(1, "24", national(0, 20))
                .sends(2, "136 T_TRAIN=1000")
                .radio(10, "24 T_TRAIN=1400")
                .until(40);

        assertThat(new OnboardModel(run).contact().losses())
                .extracting(RadioContact.Loss::from)
                .containsExactly(time(26));
    }

    @Test
    void theOnBoardSelectsTheFirstLevelOfTheTableThatItHas() {
        String order = "41 D_LEVELTR=500 M_LEVELTR=1 NID_NTC=9 M_LEVELTR=3";
        Function<Drive, @Nullable LevelOrder> selected =
                drive -> new OnboardModel(drive.group(5, 2, order).until(10))
                        .transitions()
                        .lastOrder()
                        .value(time(6));

        assertThat(selected.apply(new Drive(LNTC, SN).record(1, Kind.TRAIN_DATA, TRAIN + " NID_NTC=26")))
                .extracting(LevelOrder::candidates)
                .isEqualTo(List.of(L2));
        assertThat(selected.apply(new Drive(LNTC, SN).record(1, Kind.TRAIN_DATA, TRAIN + " NID_NTC=9")))
                .extracting(LevelOrder::candidates)
                .isEqualTo(List.of(LNTC));
        assertThat(selected.apply(new Drive(LNTC, SN)))
                .extracting(LevelOrder::candidates)
                .isEqualTo(List.of(LNTC, L2));
    }

    @Test
    void textsBeginAndEndByTheirConditions() {
        String none = " L_TEXTDISPLAY=32767 T_TEXTDISPLAY=1023 ";
        Run run = new Drive(L2, FS)
                .radio(
                        1,
                        "24",
                        text('a', "Q_TEXTDISPLAY=0 D_TEXTDISPLAY=200 L_TEXTDISPLAY=400 T_TEXTDISPLAY=5"),
                        text('b', "Q_TEXTDISPLAY=1 D_TEXTDISPLAY=200 L_TEXTDISPLAY=400 T_TEXTDISPLAY=5"),
                        text('c', "Q_TEXTDISPLAY=1 D_TEXTDISPLAY=200 M_MODETEXTDISPLAY=1" + none),
                        text('d', "D_TEXTDISPLAY=32767" + none + "Q_TEXTCONFIRM=1"),
                        text('e', "D_TEXTDISPLAY=32767" + none + "Q_TEXTCONFIRM=1"))
                .driver(4, "ack-plain-text")
                .driver(8, "ack-plain-text")
                .state(20, L2, OS)
                .state(35, L2, SB)
                .until(40);

        assertThat(new OnboardModel(run).texts())
                .extracting(text -> text.words() + " " + Math.round((text.due() - time(0)) / 1000.0) + " "
                        + Math.round((text.ends() - time(0)) / 1000.0))
                .containsExactly("a 10 15", "b 10 30", "c 20 35", "d 1 4", "e 1 8");
    }

    @Test
    void overrideEndsByItsDistanceOrByAnOrderToStopAndLimitsTheSpeedUntilThen() {
        Supplier<Drive> drive =
                () -> new Drive(L1, SR).group(1, 2, national(0, 255)).driver(5, "override");
        Run plain = drive.get().until(30);

        assertThat(new OnboardModel(plain).overrides().episodes())
                .extracting(Overrides.Episode::end)
                .containsExactly(Overrides.End.DISTANCE);
        assertThat(limits(plain, 3, 10, 16)).containsExactly(40.0, 30.0, 40.0);
        assertThat(limits(drive.get().group(8, 3, "137 Q_SRSTOP=0").until(30), 7, 10))
                .containsExactly(30.0, 40.0);
    }
}
