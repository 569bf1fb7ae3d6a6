package org.etcslog.analyzer.packs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Verdict;
import org.etcslog.samples.Sample;
import org.etcslog.samples.Samples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A text whose bytes did not decode may have said anything, so it counts against no good run. */
class SpoiltTextsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"ESC-DE-08-B3-L2_03, 3.3.0", "PLK-3.4.1, 3.3.0", "PLK-3.6.1, 2.3.0", "PLK-3.6.2, 3.3.0"})
    void aGoodRunGetsNoNokAndNoFinding(String id, String layout) throws IOException {
        Sample sample = Samples.write(
                Samples.scenario(id).good(), folder, Trials.complete().withLayout(layout));
        Evaluation clean = Trials.evaluate(sample, id);
        spoil(sample.observations(), "(,text,\"?.).");
        spoil(sample.rbcLog(), "(,(?:text-sent|signal-aspect),,.*).(?=..)");

        Evaluation spoilt = Trials.evaluate(sample, id);

        assertThat(spoilt.results()).isNotEmpty().noneMatch(result -> result.verdict() == Verdict.NOK);
        assertThat(spoilt.findings()).hasSameSizeAs(clean.findings());
    }

    /** Puts an ä of Windows-1252 after the group, in place of the letter there. */
    private static void spoil(Path file, String before) throws IOException {
        Files.writeString(file, Files.readString(file, ISO_8859_1).replaceAll(before, "$1ä"), ISO_8859_1);
    }
}
