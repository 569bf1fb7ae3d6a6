package org.etcslog.analyzer.causes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.packs.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the engineer reads about a nok. */
class DiagnosisTest {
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

    @Test
    void theBrakeAfterALateAcknowledgementIsNoSecondFinding() {
        Diagnosis diagnosis = diagnosis(OVERRIDE, "late-ack");

        Diagnosis.Divergence divergence = diagnosis.divergence();
        assertThat(divergence.step()).isEqualTo("5");
        assertThat(divergence.expected().en()).contains("acknowledges LS within 5 s");
        assertThat(divergence.happened().en()).contains("7.5 s");
        assertThat(divergence.margin().en()).isEqualTo("2.5 s too late");
        assertThat(divergence.place().en()).matches("81/\\d+ \\+ \\d+ m");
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
}
