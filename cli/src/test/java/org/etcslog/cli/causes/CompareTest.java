package org.etcslog.cli.causes;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.causes.Faults;
import org.etcslog.analyzer.packs.Trials;
import org.etcslog.cli.Cli;
import org.etcslog.samples.Sample;
import org.etcslog.samples.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The good run always has another seed, so its speeds, waits and unrelated telegrams differ. */
class CompareTest {
    private static final String STOP = "PLK-3.9.1";
    private static final String LOST = "Only in the good run: the train receives unconditional emergency stop"
            + " (message 16). Here the RBC sends the message, and it is lost.";

    @TempDir
    Path folder;

    private Sample write(String id, String variant, long seed) {
        return Samples.write(
                Faults.shipped(id, variant),
                folder.resolve(variant),
                Trials.complete().withSeed(seed));
    }

    private Diagnosis.Comparison compare(String id, String variant) {
        Evaluation good = Trials.evaluate(write(id, "good", 5), id);
        return Trials.evaluate(write(id, variant, 0), id)
                .comparedWith(good.results())
                .results()
                .get(0)
                .diagnosis()
                .comparison();
    }

    private Cli lostAgainst(Path good) {
        write(STOP, "lost", 0);
        return Cli.run(
                "evaluate",
                folder.resolve("lost"),
                "--case",
                STOP,
                "--lang",
                "en",
                "--compare",
                good,
                "--out",
                folder.resolve("out"));
    }

    private Path goodProtocols() {
        Path protocols = folder.resolve("protocols");
        assertThat(Cli.run("evaluate", folder.resolve("good"), "--case", STOP, "--out", protocols)
                        .exit())
                .isZero();
        return protocols;
    }

    @Test
    void twoGoodRunsDoNotDifferInSubstance() {
        assertThat(Trials.scenarios())
                .isNotEmpty()
                .allSatisfy(scenario -> assertThat(
                                compare(scenario.id(), "good").difference().en())
                        .isEqualTo("No telegram, field or duration differs in substance."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PLK-3.3.1  | never-sent     | 4 | Only in the good run: the train receives movement authority
            PLK-3.3.2  | lost           | 5 | Here the RBC sends the message, and it is lost
            PLK-3.7.1  | refused        | 5 | Only in this run: the train receives SH refused
            PLK-3.11.2 | tsr-40         | 3 | V_TSR is 40 km/h here and 20 km/h in the good run
            PLK-3.3.3  | no-os-profile  | 3 | here without mode profile (packet 80)
            PLK-3.6.2  | needs-ack      | 7 | Q_TEXTCONFIRM is 1 (to be acknowledged) here and 0
            PLK-3.1.1  | late-ack       | 8 | From step 7 to step 8 takes 7 s here
            PLK-3.9.1  | late           | 3 | From step 2 to step 3 takes 12.6
            PLK-3.11.1 | missed         | 3 | Only in this run: balise error: linking error
            PLK-3.5.1  | not-supervised | 7 | Here: Permitted speed 160 km/h. In the good run: Permitted speed 60 km/h
            """)
    void theFirstDifferenceIsTheInjectedOne(String id, String variant, String step, String difference) {
        Diagnosis.Comparison comparison = compare(id, variant);

        assertThat(comparison.difference().en()).contains(difference);
        assertThat(comparison.step()).isEqualTo(step);
        assertThat(comparison.evidence()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void theGoodRunIsAFolderOfRecordingsOrOfProtocols(boolean recordings) throws IOException {
        write(STOP, "good", 5);

        Cli cli = lostAgainst(recordings ? folder.resolve("good") : goodProtocols());

        assertThat(cli.exit()).as(cli.err()).isEqualTo(1);
        assertThat(cli.out()).contains("step 3: " + LOST);
        JsonNode result = new ObjectMapper()
                .readTree(folder.resolve("out/result.json").toFile())
                .at("/results/0");
        assertThat(result.at("/comparison/difference").asText()).isEqualTo(LOST);
        assertThat(folder.resolve("out").resolve(result.get("protocol").asText()))
                .content()
                .contains(LOST, "PLK-3.9.1-good.jru");
    }

    @Test
    void protocolsWhoseRecordingHasChangedAreRefused() throws IOException {
        Path jru = write(STOP, "good", 5).jru();
        Path protocols = goodProtocols();
        Files.write(jru, new byte[1], APPEND);

        Cli cli = lostAgainst(protocols);

        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err()).contains("PLK-3.9.1-good.jru, which has changed since");
    }

    @Test
    void aFolderWithoutAGoodRunIsRefused() {
        Cli faulty = lostAgainst(folder.resolve("lost"));
        Cli absent = lostAgainst(folder.resolve("nowhere"));

        assertThat(faulty.exit()).isEqualTo(2).isEqualTo(absent.exit());
        assertThat(faulty.err()).contains("holds no good attempt at PLK-3.9.1");
        assertThat(absent.err()).contains("no such folder");
    }
}
