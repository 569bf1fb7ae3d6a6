package org.etcslog.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etcslog.reports.Documents.texts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.Verdict;
import org.etcslog.common.Hashes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class ProtocolTest {
    @TempDir
    Path folder;

    private Path write(Example example, Language language) {
        return Reports.write(example.build(), folder, Reports.Options.defaults().withLanguage(language))
                .protocols()
                .get(0);
    }

    private Document page(Consumer<Example> change) throws Exception {
        return Documents.xml(write(new Example().with(change), Language.EN));
    }

    private static String recordBehind(Document page, String checkpoint) throws Exception {
        String link = texts(page, "//tr[td='" + checkpoint + "']//a/@href").get(0);
        return texts(page, "//pre[@id='" + link.substring(1) + "']").get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DB_ESC  | de | ESC-Typ;Testfall-ID;Testfalltitel;Version;Verfasser;Testziel(e);Testort;Anwendungsbereich;Hinweise für die Testdurchführung;Versionsspiegel;Startbedingungen;Level;Betriebsart;Zuggeschwindigkeit;Testablauf;Schritt;Beschreibung;Prüfpunkte;OK?;Zustand Testende;Testergebnis gesamt;Weitere Angaben zum Testprotokoll;System-Konfiguration;ETCS-Zentrale;Tfz/ETCS-Fzg;Betriebliche Daten;Tfz-Nummer;Zug-Nummer;ETCS-Strecke;Betriebsstelle(n);Signal;km;Testbeginn;Testende;Tester;Weitere Personen;Referenz Logfile;JRU/TRU-Dateiname;ERTMS-CamCorder-Dateiname;Bemerkungen
            DB_BTSF | de | Referenz;Version;Titel;Geltende Spezifikation;Verfasser;Testziel(e);Abbildung;Ausgangsbedingungen / Vorbedingungen;Schnittstelle;Was soll an der Schnittstelle getestet werden?;Zustand Testende;Testergebnis gesamt;Anwendungsbereich;Anweisungen und Hinweise für den Test/den Tester;Ablauf im BTSF;System-Konfiguration;Testort;Beteiligte Personen;Referenz Logfile;Bemerkungen
            PLK     | pl | Opis przypadku testowego;Nr;Wersja;Tytuł;Odwołanie;Nr protokołu testu;Data;Baseline;Autor testu;Cel testu;Warunki wstępne;Poziom;Tryb;Prędkość;Opis przebiegu testu;Lp.;Opis kroku;Interfejs;Opis testowanych na interfejsie funkcjonalności;Warunki końcowe;Komentarz;Wnioski
            """)
    void eachFormHasItsFieldsInItsOwnLanguage(TestCase.Form form, String language, String labels) throws Exception {
        Document page = Documents.xml(write(new Example().with(e -> e.form = form), null));

        assertThat(texts(page, "/html/@lang")).containsExactly(language);
        assertThat(texts(page, "//*[@id='form']//*[self::th or self::h2 or self::small]"))
                .contains(labels.split(";"));
    }

    @ParameterizedTest
    @EnumSource
    void everyFormAndLanguageShowsTheVerdictAndLinksOnlyToWhatIsThere(Verdict verdict) throws Exception {
        for (TestCase.Form form : TestCase.Form.values()) {
            for (Language language : Language.values()) {
                Example example = new Example().with(e -> e.form = form).with(e -> e.verdict = verdict);
                Document page = Documents.xml(write(example, language));

                assertThat(texts(page, "//*[@id='verdict']/b").get(0)).endsWith(" " + verdict.id());
                Result result = example.build().results().get(0);
                Diagnosis.Divergence divergence = result.diagnosis().divergence();
                assertThat(texts(page, "//*[@id='summary']/*[@class='reason' or @class='why']"))
                        .singleElement()
                        .asString()
                        .contains((divergence == null ? result.reason() : divergence.expected()).in(language));
                assertThat(texts(page, "//@id"))
                        .doesNotHaveDuplicates()
                        .containsAll(texts(page, "//@href[starts-with(., '#')]").stream()
                                .map(link -> link.substring(1))
                                .toList());
                assertThat(texts(page, "//@src | //@href[not(starts-with(., '#'))]"))
                        .containsOnly("data:,", "index.html");
            }
        }
    }

    @Test
    void anOpenVerdictTicksNoResultAndSaysWhatIsMissing() throws Exception {
        Document page = page(e -> e.verdict = Verdict.OPEN);

        assertThat(texts(page, "//tr[@class='overall']").get(0))
                .doesNotContain("☒")
                .contains("open: not yet decided");
        assertThat(texts(page, "//header/div[h3='Still to be settled']/p"))
                .containsExactly("2.1 mode TR Żółć – measured Żółć");
        assertThat(texts(page, "//label[@class='tick']/input/@value")).containsExactly("2.1");
    }

    @Test
    void aNokHasItsAnalysisAndOffersNoTick() throws Exception {
        Document page = page(e -> e.verdict = Verdict.NOK);

        assertThat(texts(page, "//h2[@id='analysis']"))
                .containsExactly("Result of the trackside evaluation of timing and telegram traffic");
        assertThat(texts(page, "//*[@id='form']/div[@class='analysis']").get(0))
                .contains(
                        "Step 2, checkpoint 2.1",
                        "1. Radio: message 16 was lost",
                        "rbc.csv, line 29",
                        "T_NVCONTACT 20.00");
        assertThat(texts(page, "//*[@id='findings']").get(0)).contains("FS to PT", "4.6.2");
        assertThat(texts(page, "//*[@id='comparison']").get(0)).contains("message 16 is missing", "CASE-1_good");
        assertThat(texts(page, "//*[@id='radio']//text")).contains("lost", "RBC 1/7", "RBC 1/8", "1.00\u00a0s");
        assertThat(texts(page, "//label[@class='tick']")).isEmpty();
    }

    @Test
    void deviationsGoIntoTheRemarksAndTheTestersTickIsMarked() throws Exception {
        Document page = page(e -> e.verdict = Verdict.OK_MB);

        assertThat(texts(page, "//tr[th='Remarks']/td").get(0)).contains("a detour", "remark Żółć");
        assertThat(texts(page, "//td[@class='status confirmed']").get(0)).contains("confirmed by tester");
    }

    @Test
    void recordedAndBlankFieldsLookSo() throws Exception {
        Document page = page(e -> {});

        assertThat(texts(page, "//*[@data-field='train_number'][@class='field recorded']"))
                .containsExactly("4711");
        assertThat(texts(page, "//*[@data-field='tester']/@class")).containsExactly("field");
        assertThat(texts(page, "//*[@data-field='line'][@class='field empty']")).containsExactly("");
        assertThat(texts(page, "//td[small='Start of test']/span"))
                .containsExactly("2026-03-10, 10:15:02 Europe/Warsaw");
    }

    @Test
    void evidenceLeadsToTheDecodedRecord() throws Exception {
        Document page = page(e -> {});

        assertThat(texts(page, "//tr[td='2.1']//a[@class='place']")).containsExactly("Żółćrun.jru, offset 3000");
        assertThat(recordBehind(page, "2.1")).containsPattern("NID_BG +30\n");
    }

    @Test
    void namesWhatItWasMadeFrom() throws Exception {
        Document page = page(e -> e.sheet = "format: 1\n");

        assertThat(texts(page, "//*[@id='provenance']").get(0))
                .contains("a".repeat(64), "b".repeat(64), "c".repeat(64), Hashes.hex("format: 1\n"), "0.1.0", "d_end")
                .contains("+37.400 s ± 0.150 s, drift 12.5 ppm, from 18 matches");
        assertThat(texts(page, "//*[@id='warnings']").get(0)).contains("the CamCorder shows MO11");
    }

    @ParameterizedTest
    @CsvSource({"8000, 1", "600, 200"})
    void aLongAttemptStaysUnderTwoMegabytesAndKeepsItsEvidence(int seconds, int repeats) throws Exception {
        Example example = new Example()
                .with(e -> e.verdict = Verdict.NOK)
                .with(e -> e.seconds = seconds)
                .with(e -> e.text = "<ż>".repeat(repeats));
        Path file = write(example, Language.EN);
        Document page = Documents.xml(file);

        assertThat(Files.size(file)).isLessThan(2_000_000);
        assertThat(texts(page, "//*[@id='events']/p[@class='quiet']").get(0)).contains("more records do not fit");
        assertThat(recordBehind(page, "2.1")).contains("NID_BG");
        assertThat(texts(page, "//*[@id='radio']//text")).contains("lost");
    }

    @Test
    void aGapShowsOnTheFirstScreenInTheChartAndAmongTheEventsThoughTheVerdictIsClosed() throws Exception {
        Document page = Documents.xml(write(new Example().with(e -> e.gap = true), Language.EN));

        assertThat(texts(page, "//*[@id='gaps']/p"))
                .containsExactly("The recording has a gap from 10:15:15.000 to 10:15:25.000 (10.00\u00a0s).");
        assertThat(texts(page, "//*[@id='chart-time']//text")).contains("no recording");
        assertThat(texts(page, "//details[@data-kind='gap']/summary/span[1]")).containsExactly("10:15:15.000");
        assertThat(Documents.json(folder.resolve("result.json"))
                        .at("/results/0/gaps/0/to")
                        .asText())
                .isEqualTo("2026-03-10T09:15:25.000Z");
    }

    @Test
    void aGermanProtocolDescribesItsRecordsInGerman() throws Exception {
        Document page = Documents.xml(write(new Example(), Language.DE));

        assertThat(texts(page, "//*[@id='events']//summary/span[5]"))
                .contains("Zustandsmeldung")
                .noneMatch(line -> line.startsWith("record "));
        assertThat(texts(page, "//*[@id='provenance']//small")).noneMatch(line -> line.contains("clock jumps"));
    }

    @Test
    void theDocumentsOwnWordsReplaceEtcslogsWhereTheUserSuppliesThem() throws Exception {
        Example example = new Example().with(e -> e.originalTexts = Map.of("CASE-1", Map.of("1", "As printed.")));
        Document page = Documents.xml(write(example, Language.EN));

        assertThat(texts(page, "//table[@class='grid steps']//div[@class='text']"))
                .containsExactly("As printed.", "step 2 Żółć °");
        assertThat(texts(page, "//*[@id='form']/p[@class='quiet lead-in']"))
                .singleElement()
                .asString()
                .contains("marked °");
    }
}
