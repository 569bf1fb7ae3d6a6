package org.etcslog.cli.packs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Status;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Timeline;
import org.etcslog.samples.Sample;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one source shows of another's side is evidence only as far as it goes. */
class PartialSourcesTest {
    private static final Scenario STOP = Samples.scenario("PLK-3.9.1");

    @TempDir
    Path folder;

    @Test
    void anotherModeSeenOnTheDmiFailsTheOneThatBaseline2Implies() throws IOException {
        Sample sample = Samples.write(STOP.good(), folder, Trials.complete());
        Files.writeString(
                sample.observations(), Files.readString(sample.observations()).replace("MO04", "MO09"));

        assertThat(Trials.evaluate(sample, STOP.id()).results())
                .extracting(Trials::outcome)
                .containsExactly("nok 3");
    }

    @Test
    void aCameraOnAnUnknownClockContradictsNothing() {
        Evaluation evaluation =
                Trials.evaluate(Samples.write(STOP.good(), folder, SampleOptions.defaults()), STOP.id());

        assertThat(evaluation.results()).extracting(Trials::outcome).containsExactly("ok");
        assertThat(evaluation.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"good, INFERRED", "lost, UNOBSERVED"})
    void anRbcLogShowsAnArrivalOnlyByTheAnswer(String variant, Status status) {
        Sample sample = Samples.write(STOP.variant(variant), folder, SampleOptions.defaults());
        int engine = Decoder.inspect(List.of(sample.jru()), DecodeOptions.defaults())
                .get(0)
                .contents()
                .engines()
                .get(0);

        try (Timeline timeline =
                Decoder.load(List.of(sample.rbcLog()), DecodeOptions.defaults().withEngine(engine))) {
            Result result = Trials.ANALYZER
                    .withCases(List.of(STOP.id()))
                    .evaluate(timeline)
                    .results()
                    .get(0);

            assertThat(Trials.checkpoints(result)
                            .filter(checkpoint -> checkpoint.id().equals("3.1")))
                    .extracting(Checkpoint::status)
                    .containsExactly(status);
        }
    }
}
