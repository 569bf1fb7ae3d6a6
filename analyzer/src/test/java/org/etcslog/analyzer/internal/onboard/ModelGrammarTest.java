package org.etcslog.analyzer.internal.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.etcslog.analyzer.internal.onboard.Drive.MA;
import static org.etcslog.analyzer.internal.onboard.Drive.ma;
import static org.etcslog.analyzer.internal.onboard.Drive.time;
import static org.etcslog.analyzer.internal.onboard.Drive.tsr;
import static org.etcslog.decoder.Level.L1;
import static org.etcslog.decoder.Level.L2;
import static org.etcslog.decoder.Level.LNTC;
import static org.etcslog.decoder.Mode.FS;
import static org.etcslog.decoder.Mode.LS;
import static org.etcslog.decoder.Mode.SN;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Parameter;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.SiteParameter;
import org.etcslog.analyzer.internal.pack.ExpressionReader;
import org.etcslog.analyzer.internal.pack.PatternReader;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What packs can ask of the model and of the DMI's figures. */
class ModelGrammarTest {
    private static final Map<String, SiteParameter> PARAMETERS = Map.of(
            "id", parameter("id", Dimension.NUMBER, "2"),
            "slow", parameter("slow", Dimension.SPEED, "60 km/h"),
            "long", parameter("long", Dimension.LENGTH, "200 m"),
            "signal", parameter("signal", Dimension.PLACE, "337/3 + 10 m"),
            "missing", parameter("missing", Dimension.NUMBER, null));

    private static SiteParameter parameter(String name, Dimension dimension, @Nullable String value) {
        Expression given =
                value == null ? null : ExpressionReader.plain().read(YamlNode.parse(name, "a: b"), value, dimension);
        return new SiteParameter(name, Text.of(name), dimension, given, Parameter.Origin.SHEET, false);
    }

    private static Pattern pattern(String written) {
        return new PatternReader(new ExpressionReader(PARAMETERS, (node, step) -> {}))
                .read(YamlNode.parse("pack", written));
    }

    /** The second at which it is first met from 1.5 s on, or else "never" if that is proven, or why it is not. */
    private static String first(Run run, String written) {
        Scope scope = new Scope(run, PARAMETERS);
        Pattern pattern = pattern(written);
        Match match = pattern.first(scope, time(1.5), run.end());
        BlindSpot blind = pattern.blind(scope, time(1.5), run.end());
        Stream.of(Language.values()).forEach(pattern.describe(scope)::in);
        return match != null
                ? String.valueOf(Math.round((match.time() - time(0)) / 1000.0))
                : blind == null ? "never" : blind.doubt().name();
    }

    private static Run withTsrs() {
        return new Drive(L2, FS)
                .radio(1, "3", MA)
                .radio(2, "24", tsr(1, 200, 100, 40))
                .radio(4, "24", tsr(1, 200, 100, 40), tsr(2, 600, 200, 60), tsr(3, 900, 100, 80))
                .radio(6, "24", tsr(4, 0, 2000, 20).replace("65 ", "65 Q_DIR=0 "))
                .group(8, 2)
                .group(12, 3)
                .radio(50, "24", "66 NID_TSR=2")
                .until(60);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {receives: {packet: 65, NID_TSR: $id}}                | 4
            {receives: {packet: 65, V_TSR: $slow, L_TSR: $long}}  | 4
            {receives: {packet: 65, V_TSR: "> $slow"}}            | 4
            {receives: {packet: 65, V_TSR: $slow, NID_TSR: 1}}    | never
            {receives: {packet: 65, NID_TSR: $missing}}           | PARAMETER
            {receives: {packet: 65, NID_TSR: 4}}                  | never
            {balise: {group: $signal}}                            | 12
            {tsr: $id}                                            | 4
            {becomes: {no-tsr: 2}}                                | 50
            {tsr-speed: 60, tsr-id: 2}                            | 4
            {position: ">= tsr-start(3)"}                         | 45
            {position: ">= tsr-end($id) + 20 m"}                  | 41
            {position: ">= tsr-end($missing)"}                    | 40
            {most-restrictive-speed: 60}                          | 30
            {position: ">= profile-start"}                        | never
            {profile-end: ">= position"}                          | never
            {mode-speed: "> 0"}                                   | never
            {receives: 24, count: 3}                              | 6
            {receives: 24, count: 5}                              | never
            {receives: 24, count: 3, every: {max: 2 s}}           | 6
            {receives: 24, count: 4, every: {max: 10 s}}          | never
            {receives: 24, every: {min: 10 s}}                    | 50
            {balise: any, every: {min: 70 m, max: 90 m}}          | 12
            {balise: any, count: $missing}                        | PARAMETER
            """)
    void readsTheStoredData(String pattern, String expected) {
        assertThat(first(withTsrs(), pattern)).isEqualTo(expected);
    }

    @Test
    void aGapMayHideAnOccurrenceAndShowsNoPeriod() {
        Run run = new Drive(L2, FS).sends(2, "136").gap(3, 20).sends(22, "136").until(30);

        assertThat(first(run, "{sends: 136, count: 2}")).isEqualTo("22");
        assertThat(first(run, "{sends: 136, count: 3}")).isEqualTo("GAP");
        assertThat(first(run, "{sends: 136, every: {min: 10 s}}")).isEqualTo("GAP");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {dmi: {lssma: 60}}                          | 5
            {becomes: {dmi: {lssma: none}}}             | 20
            {dmi: {supervision: [overspeed, warning]}}  | 10
            {dmi: {supervision: intervention}}          | never
            {dmi: {monitoring: target}}                 | 10
            {dmi: {intervention: "> permitted + 5"}}    | 10
            {dmi: {sound: warning}}                     | 11
            {dmi: {sound: overspeed}}                   | never
            {override: true}                            | 25
            """)
    void readsTheDial(String pattern, String expected) {
        Run run = new Drive(L1, LS)
                .record(1, Kind.SPEED_MONITORING, "M_SDMTYPE=0 M_SDMSUPSTAT=0 V_PERM=100 V_SBI=1023")
                .record(5, Kind.OTHER_RECORD, "V_LSSMA=60")
                .record(10, Kind.SPEED_MONITORING, "M_SDMTYPE=1 M_SDMSUPSTAT=3 V_PERM=65 V_SBI=74")
                .record(11, Kind.DMI_SOUNDS, "", row -> row.labels = List.of("warning"))
                .record(11, Kind.DMI_SOUNDS, "")
                .record(20, Kind.OTHER_RECORD, "V_LSSMA=1023")
                .driver(25, "override")
                .until(30);

        assertThat(first(run, pattern)).isEqualTo(expected);
    }

    @Test
    void baseline2RecordsNoStatusAndNoSound() {
        Run run = new Drive("2.3.0", L2, FS).until(10);

        assertThat(first(run, "{dmi: {sound: warning}}")).isEqualTo("NO_SOURCE");
        assertThat(first(run, "{dmi: {supervision: warning}}")).isEqualTo("NO_SOURCE");
    }

    @Test
    void theActiveNationalSystemIsTheOneOrderedOrRecorded() {
        Run run = new Drive(L2, FS)
                .radio(2, "24", "41 D_LEVELTR=200 M_LEVELTR=1 NID_NTC=26")
                .state(10, LNTC, SN)
                .record(20, Kind.OTHER_RECORD, "NID_NTC=6")
                .until(30);

        assertThat(List.of(first(run, "{ntc: 26}"), first(run, "{ntc: 6}"), first(run, "{ntc: 9}")))
                .containsExactly("10", "20", "never");
    }

    @Test
    void whatHadToBeIgnoredMeetsNothingAndTheEvidenceSaysWhy() {
        Run run = new Drive(L2, FS)
                .radio(1, "3", MA)
                .radio(5, "3", ma(15, 5000), tsr(1, 0, 100, 40))
                .until(10);
        Scope scope = new Scope(run, PARAMETERS);

        assertThat(first(run, "{receives: {packet: 65}}")).isEqualTo("5");
        for (String written : List.of("{receives: 3}", "{telegram: {packet: 15}}", "{new-ma: longer}")) {
            assertThat(first(run, written)).isEqualTo("never");
            assertThat(pattern(written)
                            .instead(scope, time(2), time(9))
                            .get(0)
                            .statement()
                            .en())
                    .endsWith(
                            "is to be ignored: the static speed profile leaves out 1800 m of the MA (SUBSET-026 3.7.2.3)");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {mode: FS, count: 2}                         | a state cannot be counted
            {sends: 136, count: 0}                       | is no count
            {sends: 136, count: 1, every: {max: 5 s}}    | a period needs at least 2
            {sends: 136, every: {max: 5}}                | has no unit
            {position: ">= ma-end(3)"}                   | takes no identity
            {receives: {NID_TSR: $slow}}                 | is a speed, where a number is needed
            {dmi: {sound: alarm}}                        | sound
            """)
    void aSlipIsAnError(String pattern, String cause) {
        assertThatThrownBy(() -> pattern(pattern))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
