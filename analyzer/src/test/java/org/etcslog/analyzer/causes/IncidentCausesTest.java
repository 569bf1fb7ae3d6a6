package org.etcslog.analyzer.causes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.packs.Altered;
import org.etcslog.analyzer.packs.Trials;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The causes that only an incident can have, in ordinary driving. */
class IncidentCausesTest {
    private static final String STORY = "PLK-3.11.1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            system-failure on-board system-failure | after: {balise: {onboard: SF}}
            trip trackside emergency-stop          | after: {balise: {send: emergency-stop}}
            trip driver eoa-passed                 | start: {ma: 1900}, replace: {onwards: [stop: 1890, {speed: 8, heedless: true}, drive: 1990]}
            service-brake unknown contact-expired  | after: {balise: {link: down}}, then: {wait: 60}
            service-brake trackside ma-shortened   | replace: {onwards: [{send: authority, ma: 1750}, coast: 60]}
            service-brake driver overspeed         | replace: {onwards: [{speed: 200, heedless: true}, wait: 20]}
            radio-loss unknown session-lost        | start: {layout: 3.3.0, version: "2.0", national: {T_NVCONTACT: 255}}, after: {balise: {link: down}}, then: {wait: 90}
            """)
    void theRecorderAloneGivesTheCause(String cause, String edits) {
        assertThat(ofRecorder(Faults.edited(STORY, edits, folder))).containsOnly(cause);
    }

    @Test
    void aTripAtTheBorderOrAtAStopOrderSaysSo() {
        assertThat(ofRecorder(Faults.shipped("PLK-3.1.1", "no-ma"))).containsExactly("trip unknown ma-missing");
        assertThat(ofRecorder(Faults.edited(
                        "PLK-3.4.2",
                        "first: {wait: 130}, change: {first-group: {orders: stop}}, cut: first-group, then: {coast: 30}",
                        folder)))
                .containsExactly("trip driver stop-order");
    }

    @ParameterizedTest
    @CsvSource({
        "sr-distance-exceeded, driver sr-distance-exceeded",
        "no-track-description, trackside track-data",
        "train-data-changed, unknown reported"
    })
    void theOnBoardsOwnReasonExplainsATrip(String status, String cause) {
        Evaluation evaluation = Faults.altered(
                Faults.edited(STORY, "start: {layout: 3.3.0, version: 2.0}, after: {balise: {onboard: TR}}", folder),
                folder,
                run -> {
                    Altered.Row shown = run.rows.stream()
                            .filter(row -> row.mode == Mode.TR && run.isRecorded(row))
                            .findFirst()
                            .orElseThrow()
                            .copy();
                    shown.blank();
                    shown.kind = Kind.DMI_STATUS;
                    shown.labels = List.of(status);
                    run.rows.add(shown);
                });

        assertThat(incidents(evaluation)).containsExactly("trip " + cause);
    }

    private List<String> ofRecorder(Variant variant) {
        return incidents(Trials.evaluate(
                Samples.write(variant, folder, SampleOptions.defaults().withOutputs(SampleOptions.Output.JRU)), STORY));
    }

    private static List<String> incidents(Evaluation evaluation) {
        return evaluation.incidents().stream()
                .map(incident -> incident.type().id() + " "
                        + incident.cause().party().id() + " " + incident.cause().id())
                .toList();
    }
}
