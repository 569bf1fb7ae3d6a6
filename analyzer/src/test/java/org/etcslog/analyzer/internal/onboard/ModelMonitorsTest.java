package org.etcslog.analyzer.internal.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etcslog.analyzer.internal.onboard.Drive.MA;
import static org.etcslog.analyzer.internal.onboard.Drive.gradients;
import static org.etcslog.analyzer.internal.onboard.Drive.ma;
import static org.etcslog.analyzer.internal.onboard.Drive.speeds;
import static org.etcslog.analyzer.internal.onboard.Drive.tsr;
import static org.etcslog.decoder.Level.L1;
import static org.etcslog.decoder.Level.L2;
import static org.etcslog.decoder.Mode.FS;
import static org.etcslog.decoder.Mode.OS;
import static org.etcslog.decoder.Mode.SR;
import static org.etcslog.decoder.Mode.TR;

import java.util.List;
import java.util.function.Supplier;
import org.etcslog.analyzer.internal.monitor.Monitors;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.decoder.Kind;
import org.junit.jupiter.api.Test;

/** Each fault beside the same run without it. */
class ModelMonitorsTest {
    private static final String TEXT =
            InForceTest.text('a', "D_TEXTDISPLAY=32767 L_TEXTDISPLAY=32767 T_TEXTDISPLAY=20");

    private static List<String> findings(Drive drive) {
        return Monitors.of(drive.until(60), -Signal.NEVER, Signal.NEVER).findings().stream()
                .filter(finding -> !finding.monitor().startsWith("reaction-time")
                        && !finding.monitor().endsWith("transition"))
                .map(finding -> finding.monitor() + " "
                        + String.valueOf(finding.clause()).replace("SUBSET-026 ", ""))
                .toList();
    }

    private static String reverse(String packet) {
        return packet.replaceFirst(" ", " Q_DIR=0 ");
    }

    private static Drive underMa() {
        return new Drive(L2, FS).radio(1, "3", MA).permits(1.2, 120);
    }

    private static Drive inLevel1() {
        return new Drive(L1, FS).group(1, 2, ma(12, 3000), MA[1], MA[2]);
    }

    @Test
    void aTsrThatIsNotSupervised() {
        assertThat(findings(underMa().radio(2, "24", tsr(1, 400, 400, 60))))
                .containsExactly("speed-above-limit 3.13.7");
        assertThat(findings(underMa()
                        .radio(2, "24", tsr(1, 400, 400, 60))
                        .permits(19, 60)
                        .permits(41, 120)))
                .isEmpty();
        assertThat(findings(underMa()
                        .radio(2, "24", tsr(1, 600, 400, 60))
                        .gap(5, 20)
                        .permits(21, 120)))
                .isEmpty();
    }

    @Test
    void aTsrForTheOtherDirectionThatIsSupervised() {
        assertThat(findings(
                        underMa().radio(2, "24", reverse(tsr(1, 400, 400, 60))).permits(19, 60)))
                .containsExactly("reaction-to-ignored 3.6.3.1.3");
        assertThat(findings(underMa().radio(2, "24", reverse(tsr(1, 400, 400, 60)))))
                .isEmpty();
    }

    @Test
    void aText() {
        assertThat(findings(underMa().radio(5, "24", TEXT))).containsExactly("no-reaction 3.12.3.4");
        assertThat(findings(underMa().radio(5, "24", TEXT).shows(5.3, "a"))).isEmpty();
        assertThat(findings(underMa().radio(5, "24", reverse(TEXT)).shows(5.3, "a")))
                .containsExactly("reaction-to-ignored 3.6.3.1.3");
        assertThat(findings(underMa().radio(5, "24", reverse(TEXT), TEXT).shows(5.3, "a")))
                .isEmpty();
    }

    @Test
    void aSignalAtStop() {
        String stop = "12 V_MAIN=0 L_ENDSECTION=0";

        assertThat(findings(inLevel1().group(10, 3, stop))).containsExactly("no-reaction 4.6.3");
        assertThat(findings(inLevel1().group(10, 3, stop).state(10.3, L1, TR))).isEmpty();
        assertThat(findings(inLevel1().driver(7, "override").state(7.1, L1, SR).group(10, 3, stop)))
                .isEmpty();
        assertThat(findings(inLevel1().group(10, 3, reverse(stop)).state(10.3, L1, TR)))
                .containsExactly("reaction-to-ignored 3.6.3.1.3");
    }

    @Test
    void anMaBeyondItsProfileThatIsTaken() {
        Supplier<Drive> drive = () ->
                new Drive(L2, FS).state(1, L2, SR).radio(5, "3", ma(15, 3000), speeds(120, 2000), gradients(3000));

        assertThat(findings(drive.get().state(5.3, L2, FS))).containsExactly("reaction-to-ignored 3.7.2.3");
        assertThat(findings(drive.get())).isEmpty();
    }

    @Test
    void theEndOfTheMa() {
        Supplier<Drive> drive = () -> new Drive(L2, FS).radio(1, "3", ma(15, 600), MA[1], MA[2]);

        assertThat(findings(drive.get())).containsExactly("no-reaction 3.13.10.2.6");
        assertThat(findings(drive.get().state(31, L2, TR))).isEmpty();
    }

    @Test
    void aModeProfile() {
        Supplier<Drive> drive = () -> new Drive(L2, FS)
                .radio(1, "3", MA[0], MA[1], MA[2], "80 D_MAMODE=400 M_MAMODE=0 V_MAMODE=16 L_MAMODE=2000");

        assertThat(findings(drive.get())).containsExactly("no-reaction 3.12.4");
        assertThat(findings(drive.get().state(20, L2, OS))).isEmpty();
    }

    @Test
    void aLevelOrder() {
        String order = "41 D_LEVELTR=400 M_LEVELTR=2";

        assertThat(findings(underMa().radio(2, "24", order))).containsExactly("no-reaction 5.10.1.5");
        assertThat(findings(underMa().radio(2, "24", order).state(20, L1, FS))).isEmpty();
    }

    @Test
    void aGroupOutsideTheLinkingThatBecomesTheLrbg() {
        Supplier<Drive> drive = () -> underMa().radio(2, "24", "5 D_LINK=2000 NID_BG=2 Q_LOCACC=5");

        assertThat(findings(drive.get().group(10, 7))).containsExactly("reaction-to-ignored 3.4.4.4.2");
        assertThat(findings(drive.get().balise(10, 7, 0, 1))).isEmpty();
    }

    @Test
    void aSilentRadio() {
        Supplier<Drive> drive = () -> underMa().radio(2, "24", InForceTest.national(0, 20));

        assertThat(findings(drive.get())).containsExactly("no-reaction 3.16.3.4");
        assertThat(findings(drive.get().record(22.3, Kind.SERVICE_BRAKE, "M_BRAKE_COMMAND_STATE=1")))
                .isEmpty();
        assertThat(findings(drive.get().radio(3, "24", "68 D_TRACKCOND=100 L_TRACKCOND=2000 M_TRACKCOND=4")))
                .isEmpty();
    }
}
