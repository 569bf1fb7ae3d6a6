package org.etcslog.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etcslog.reports.Documents.texts;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** The example puts its text into every text message, driver id, file name, remark and field. */
class EscapingTest {
    @TempDir
    Path folder;

    private Reports.Written write(String text) throws IOException {
        Example example = new Example().with(e -> e.verdict = Verdict.NOK).with(e -> e.text = text);
        example.sheet = "form: {tester: " + new ObjectMapper().writeValueAsString(text) + "}";
        return Reports.write(example.build(), folder, Reports.Options.defaults().withPdf(true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"</script><evil a='\"'>&lt;]]><!--", "[[${lang}]] __${lang}__ {0} $1\\"})
    void markupStaysText(String text) throws Exception {
        Reports.Written written = write(text);
        Document page = Documents.xml(written.protocols().get(0));

        assertThat(texts(page, "//evil")).isEmpty();
        assertThat(texts(page, "//*[@data-field='remarks']")).containsExactly("remark " + text);
        assertThat(texts(page, "//pre").get(0)).contains("driver " + text, "Text: " + text);
        // The sketch wraps a text as the DMI does.
        assertThat(String.join("", texts(page, "//*[@id='dmi']//text"))).containsIgnoringWhitespaces(text);
        assertThat(texts(page, "//a[@class='place']").get(0)).startsWith(text + "run.jru");
        String data = texts(page, "//script[@id='data']").get(0);
        assertThat(data).doesNotContain("<");
        assertThat(new ObjectMapper().readTree(data).at("/sheet/form/tester").asText())
                .isEqualTo(text);
        assertThat(texts(Documents.xml(written.index()), "//td[@class='wide']")).contains(text + "run.jru");
        assertThat(texts(Documents.xml(written.junit()), "//failure/@message")).containsExactly("the reason " + text);
        assertThat(Documents.pdfText(written.pdfs().get(0))).contains("remark " + text);
        assertThat(Documents.json(written.result()).at("/results/0/remarks").asText())
                .isEqualTo("remark " + text);
    }

    @Test
    void charactersThatXmlOrTheFontLackAreShownBySigns() throws Exception {
        Reports.Written written = write("a\0\u001b\u202e\t漢😀b");

        assertThat(texts(Documents.xml(written.protocols().get(0)), "//*[@data-field='remarks']"))
                .containsExactly("remark a␀␛\ufffd\t漢😀b");
        assertThat(texts(Documents.xml(written.junit()), "//failure").get(0)).contains("a␀␛");
        assertThat(Documents.pdfText(written.pdfs().get(0))).contains("remark a\ufffd");
    }

    @Test
    void anAttemptIdCannotLeadOutOfTheFolder() {
        Evaluation evaluation = new Example().with(e -> e.attempt = "../x:y").build();

        assertThat(Reports.write(evaluation, folder, Reports.Options.defaults()).protocols())
                .containsExactly(folder.resolve("_._x_y.html"));
    }
}
