package org.etcslog.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.Language;
import org.etcslog.common.Encodings;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whose words a protocol of a real run is in. */
class WordingTest {
    private static final Path RUN = Path.of(System.getProperty("etcslog.root"), "samples/runs/emergency-stop-ok.jru");

    @TempDir
    Path folder;

    private String protocol(Analyzer analyzer, Language language) throws IOException {
        Path out = folder.resolve("out");
        try (Timeline timeline = Decoder.load(List.of(RUN), DecodeOptions.defaults())) {
            Reports.write(
                    analyzer.evaluate(timeline), out, Reports.Options.defaults().withLanguage(language));
        }
        return Files.readString(out.resolve(Documents.json(out.resolve("result.json"))
                .at("/results/0/protocol")
                .asText()));
    }

    @Test
    void whatTheDocumentDoesNotAskIsMarked() throws IOException {
        assertThat(protocol(Analyzer.builtIn(), Language.DE))
                .containsPattern("Nachricht 147[^<]*\\(von etcslog ergänzt\\)")
                .containsPattern("180 s[^<]*\\(Grenzwert von etcslog\\)")
                .as("the pack's own words, in the language that is neither the document's nor English")
                .contains("Der Zug kommt zum Stehen.");
    }

    @Test
    void theOriginalTextReplacesOursAndTheRestIsMarked() throws IOException {
        Path wording = Files.writeString(folder.resolve("wording.yaml"), "wording: {PLK-3.9.1: {1: As printed.}}");

        assertThat(protocol(Analyzer.builtIn().withWording(wording, Encodings.NONE), Language.EN))
                .contains("As printed.", "The train comes to a stop. °", "Steps marked °");
    }
}
