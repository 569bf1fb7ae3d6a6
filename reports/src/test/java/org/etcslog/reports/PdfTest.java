package org.etcslog.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
    private static final Reports.Options PDF = Reports.Options.defaults().withPdf(true);

    @TempDir
    Path folder;

    private final Evaluation evaluation = new Example()
            .with(e -> e.form = TestCase.Form.PLK)
            .with(e -> e.verdict = Verdict.NOK)
            .build();

    @Test
    void isA4WithEmbeddedFontsChartsPageNumbersAndSignatureLines() throws Exception {
        Path file =
                Reports.write(evaluation, folder, PDF.withAnnex(true)).pdfs().get(0);

        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            for (PDPage page : document.getPages()) {
                assertThat(Math.round(page.getMediaBox().getWidth())).isEqualTo(595);
                assertThat(Math.round(page.getMediaBox().getHeight())).isEqualTo(842);
                assertThat(page.getResources().getFontNames()).isNotEmpty();
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
            }
            assertThat(Documents.pdfText(file))
                    .contains("2 / " + document.getNumberOfPages(), "Data i podpis testera", "Łączność radiowa")
                    .contains("Prędkość w funkcji czasu", "Prędkość w funkcji drogi", "utracone", "Rekonstrukcja")
                    .contains("run.jru, offset 3000", "a".repeat(64));
        }
    }

    @Test
    void withoutTheAnnexOnlyOnePageFollowsTheSignatures() throws Exception {
        Path file = Reports.write(new Example().build(), folder, PDF.withLanguage(Language.EN))
                .pdfs()
                .get(0);

        assertThat(Documents.pdfText(file)).doesNotContain("Annex", "Message sequence");
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDFTextStripper lastPage = new PDFTextStripper();
            lastPage.setStartPage(document.getNumberOfPages());
            assertThat(lastPage.getText(document)).contains("Speed over time", "a".repeat(64));
        }
    }

    @Test
    void aLongSequenceChartRunsOnOverItsPagesWithoutOverlapping() throws Exception {
        Evaluation manyMessages = new Example().with(e -> e.seconds = 400).build();
        PDFTextStripper byPosition = new PDFTextStripper();
        byPosition.setSortByPosition(true);

        try (PDDocument document = Loader.loadPDF(Reports.write(manyMessages, folder, PDF.withAnnex(true))
                .pdfs()
                .get(0)
                .toFile())) {
            assertThat(byPosition
                            .getText(document)
                            .lines()
                            .filter(line -> line.matches("10:\\d\\d:\\d\\d\\.000 .*1,00\u00a0s")))
                    .hasSize(100)
                    .isSorted();
        }
    }

    @Test
    void theSameEvaluationGivesTheSameBytesInAnyLocale() throws Exception {
        Reports.write(evaluation, folder.resolve("first"), PDF);
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            Reports.write(evaluation, folder.resolve("second"), PDF);
        } finally {
            Locale.setDefault(before);
        }

        assertThat(Documents.contents(folder.resolve("second")))
                .hasSize(6)
                .isEqualTo(Documents.contents(folder.resolve("first")));
    }

    @Test
    void anEarlierPdfIsRenewedWithItsPage() throws Exception {
        Reports.write(new Example().with(e -> e.verdict = Verdict.OPEN).build(), folder, PDF);

        Reports.Written written = Reports.write(new Example().build(), folder, Reports.Options.defaults());

        assertThat(Documents.pdfText(written.pdfs().get(0))).contains("☒ ok").doesNotContain("noch offen");
    }
}
