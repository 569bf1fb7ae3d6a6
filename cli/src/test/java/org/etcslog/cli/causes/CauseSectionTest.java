package org.etcslog.cli.causes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.causes.Faults;
import org.etcslog.analyzer.packs.Trials;
import org.etcslog.cli.Cli;
import org.etcslog.samples.Sample;
import org.etcslog.samples.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the engineer reads about a nok. */
class CauseSectionTest {
    private static final String OVERRIDE = "ESC-DE-03-B3-L1LS_04b";

    @TempDir
    Path folder;

    private Diagnosis diagnosis(String id, String variant) {
        return Trials.named(Faults.shipped(id, variant), folder, Trials.complete())
                .diagnosis();
    }

    private static List<String> words(List<Evidence> evidence) {
        return evidence.stream().map(cited -> cited.statement().en()).toList();
    }

    private JsonNode result() throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("out/result.json").toFile())
                .at("/results/0");
    }

    private Path protocol() throws IOException {
        return folder.resolve("out").resolve(result().get("protocol").asText());
    }

    @Test
    void theBrakeAfterALateAcknowledgementIsNoSecondFinding() {
        Diagnosis diagnosis = diagnosis(OVERRIDE, "late-ack");

        Diagnosis.Divergence divergence = diagnosis.divergence();
        assertThat(divergence.step()).isEqualTo("5");
        assertThat(divergence.expected().en()).contains("acknowledges LS within 5 s");
        assertThat(divergence.happened().en()).contains("7.5 s");
        assertThat(divergence.margin().en()).isEqualTo("2.5 s too late");
        assertThat(divergence.place()).matches("81/\\d+ \\+ \\d+ m");
        assertThat(diagnosis.causes()).singleElement().satisfies(cause -> {
            assertThat(divergence.time())
                    .isEqualTo(cause.evidence().get(0).event().time().plusSeconds(5));
            assertThat(cause.clause()).contains("5.19.2.4");
            assertThat(words(cause.evidence()))
                    .containsExactly("Mode LS", "Symbol “acknowledge LS” shown", "The driver acknowledges LS");
        });
        assertThat(words(diagnosis.consequences())).containsExactly("Service brake commanded");
        assertThat(diagnosis.findings()).isEmpty();
    }

    @Test
    void theTripForWantOfALostMaIsAConsequence() {
        Diagnosis diagnosis = diagnosis("PLK-3.1.1", "ma-lost");

        assertThat(diagnosis.causes())
                .singleElement()
                .matches(cause -> cause.id().equals("message-lost"));
        assertThat(words(diagnosis.consequences()))
                .containsExactly("Mode TR", "Emergency brake commanded", "The brake stops the train");
    }

    @Test
    void aMissedGroupIsNamed() {
        assertThat(diagnosis("PLK-3.11.1", "missed").causes().get(0).summary().en())
                .contains("balise group 337/2200 without reading it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de | gesendete Nachricht kommt nie an: unbedingter Nothalt          | Aufzeichnungen des Funknetzes
            pl | nigdy nie dociera: bezwarunkowe zatrzymanie awaryjne           | zapisy sieci radiowej
            en | never arrives: unconditional emergency stop                    | traces of the radio network
            """)
    void consoleJsonAndProtocolGiveTheCause(String language, String summary, String next) throws IOException {
        Sample run = Samples.write(Faults.shipped("PLK-3.9.1", "lost"), folder, Trials.complete());

        Cli cli = Cli.run("evaluate", run.jru(), run.rbcLog(), "--lang", language, "--out", folder.resolve("out"));

        assertThat(cli.out().lines())
                .filteredOn(line -> line.contains("Cause (radio): "))
                .singleElement()
                .asString()
                .contains(summary);
        JsonNode cause = result().at("/causes/0");
        assertThat(cause.get("summary").asText()).contains(summary);
        assertThat(cause.get("next").asText()).contains(next);
        assertThat(cause.get("evidence").toString()).contains("PLK-3.9.1-lost.rbc.csv", "PLK-3.9.1-lost.jru");
        assertThat(protocol())
                .content()
                .contains(summary, next, cause.get("clause").asText());
    }

    @Test
    void aCamCorderThatContradictsTheRecorderReachesTheProtocol() throws IOException {
        Sample run = Samples.write(Faults.shipped("PLK-3.9.1", "good"), folder, Trials.complete());
        Files.writeString(
                run.observations(),
                Files.readString(run.observations()).replace("speed,permitted,0", "speed,permitted,80"));

        Cli cli = Cli.run(
                "evaluate",
                run.jru(),
                run.rbcLog(),
                run.observations(),
                "--sheet",
                run.sheet(),
                "--lang",
                "en",
                "--out",
                folder.resolve("out"));

        assertThat(cli.out()).contains("The CamCorder contradicts the JRU");
        assertThat(result().get("findings").findValuesAsText("monitor")).containsExactly("camcorder-contradiction");
        assertThat(protocol())
                .content()
                .contains("The CamCorder contradicts the JRU", "Seen by the CamCorder", "Recorded by the JRU");
    }
}
