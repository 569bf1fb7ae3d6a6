package org.etcslog.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.etcslog.reports.Documents.texts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.etcslog.analyzer.CampaignPlan;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Verdict;
import org.etcslog.decoder.InputException;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class CampaignTest {
    private static final String PROTOCOL = "CASE-1_20260310T091500Z.html";

    @TempDir
    Path folder;

    private Reports.Written write(Verdict verdict, Consumer<Example> change) {
        return Reports.write(
                new Example().with(e -> e.verdict = verdict).with(change).build(), folder, Reports.Options.defaults());
    }

    private Reports.Written overwrite(Consumer<Example> change) {
        return Reports.write(
                new Example().with(change).build(),
                folder,
                Reports.Options.defaults().withOverwrite(true));
    }

    private static ResultFile stored(Path folder) {
        return ResultFile.read(folder.resolve("result.json"), "result.json", "mend it");
    }

    private List<Verdict> verdicts() {
        return stored(folder).results().stream().map(StoredResult::verdict).toList();
    }

    @Test
    void evaluatingAgainChangesNothingAndSaysNothing() throws Exception {
        write(Verdict.NOK, e -> {});
        Map<String, String> before = Documents.contents(folder);

        assertThat(write(Verdict.NOK, e -> {}).notices()).isEmpty();
        assertThat(Documents.contents(folder)).isEqualTo(before);
    }

    @Test
    void theSameRunWithASheetOrAFurtherFileReplacesItsProtocolAndSaysSo() throws Exception {
        write(Verdict.OPEN, e -> e.withRbc = false);

        Reports.Written written = write(Verdict.OK, e -> e.sheet = "format: 1");

        assertThat(written.notices()).containsExactly("replaced " + folder.resolve(PROTOCOL) + " (was open, is ok)");
        assertThat(verdicts()).containsExactly(Verdict.OK);
        assertThat(Documents.json(written.result()).get("runs")).hasSize(1);
    }

    @Test
    void anotherTrainWithTheSameAttemptIdIsKeptBesideIt() throws Exception {
        write(Verdict.NOK, e -> {});
        byte[] first = Files.readAllBytes(folder.resolve(PROTOCOL));

        Reports.Written other = write(Verdict.OPEN, e -> e.engine = 99);
        Reports.Written closed = write(Verdict.OK, e -> e.engine = 99);

        assertThat(other.notices()).singleElement().asString().contains("kept", PROTOCOL, "091500Z_2.html");
        assertThat(closed.protocols()).isEqualTo(other.protocols());
        assertThat(folder.resolve(PROTOCOL)).hasBinaryContent(first);
        assertThat(verdicts()).containsExactly(Verdict.NOK, Verdict.OK);
    }

    @Test
    void aLongerDownloadReplacesTheCutOneThoughTheIdMoves() throws Exception {
        Reports.write(
                new Example()
                        .with(e -> e.verdict = Verdict.OPEN)
                        .with(e -> e.at("CASE-1_20260310T091520Z", 20))
                        .with(e -> e.recorderHash = "d".repeat(64))
                        .build(),
                folder,
                Reports.Options.defaults().withPdf(true));

        Reports.Written whole = write(Verdict.NOK, e -> {});

        assertThat(whole.notices())
                .singleElement()
                .asString()
                .contains("091520Z.html by " + PROTOCOL, "was open, is nok");
        assertThat(Documents.contents(folder).keySet())
                .filteredOn(name -> name.startsWith("CASE"))
                .containsOnly(PROTOCOL, PROTOCOL.replace("html", "pdf"));
        assertThat(texts(Documents.xml(whole.junit()), "//testcase/@name")).containsExactly("CASE-1_20260310T091500Z");
        assertThat(stored(folder).runs()).hasSize(1);
    }

    @Test
    void aSignedProtocolIsNotRemovedWhenItsAttemptGetsAnotherId() throws Exception {
        write(Verdict.OPEN, e -> {});
        Files.writeString(folder.resolve(PROTOCOL), "signed", StandardOpenOption.APPEND);

        assertThatThrownBy(() -> write(Verdict.OK, e -> e.at("CASE-1_20260310T091501Z", 1)))
                .hasMessageContaining("was changed after");
        assertThat(verdicts()).containsExactly(Verdict.OPEN);
    }

    @Test
    void aRetryThatBeginsInTheLastSecondsOfAnAttemptStaysBesideIt() {
        write(Verdict.NOK, e -> {});
        write(Verdict.OK, e -> e.at("CASE-1_20260310T091550Z", 48));

        assertThat(verdicts()).containsExactly(Verdict.NOK, Verdict.OK);
    }

    @Test
    void aNotRunGivesWayToTheAttemptAndNeverReplacesIt() {
        write(Verdict.NOT_RUN, e -> e.attempt = "CASE-1");
        write(Verdict.NOK, e -> e.recorderHash = "d".repeat(64));
        assertThat(verdicts()).containsExactly(Verdict.NOK);

        write(Verdict.NOT_RUN, e -> e.attempt = "CASE-1");
        assertThat(verdicts()).containsExactly(Verdict.NOK, Verdict.NOT_RUN);
    }

    @Test
    void overwriteReplacesAnotherRunsProtocol() {
        write(Verdict.NOK, e -> {});

        assertThat(overwrite(e -> e.engine = 99).notices())
                .singleElement()
                .asString()
                .contains("was nok, is ok");
        assertThat(verdicts()).containsExactly(Verdict.OK);
    }

    @Test
    void aProtocolThatSomeoneChangedIsNotReplaced() throws Exception {
        write(Verdict.OPEN, e -> {});
        Files.writeString(folder.resolve(PROTOCOL), "signed", StandardOpenOption.APPEND);
        Map<String, String> before = Documents.contents(folder);

        assertThatThrownBy(() -> write(Verdict.OK, e -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(PROTOCOL, "was changed after etcslog wrote it", "--overwrite");
        assertThat(Documents.contents(folder)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "junit.xml", "result.json", PROTOCOL})
    void aForeignFileIsReplacedOnlyOnRequest(String name) throws Exception {
        Files.writeString(folder.resolve(name), "mine");

        assertThatThrownBy(() -> write(Verdict.OK, e -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, "--overwrite");
        assertThat(Documents.contents(folder)).containsOnlyKeys(name, ".etcslog.lock");
        assertThat(folder.resolve(name)).hasContent("mine");
        overwrite(e -> {});
        assertThat(verdicts()).containsExactly(Verdict.OK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1           | "format": 2         | format 2 is too new for this release
            "verdict": "ok"       | "verdict": "fine"   | verdict' is missing or has a wrong value
            "protocol": "         | "protocol": "../    | protocol' is missing
            "run": "              | "run": "x           | run' is missing
            "results": [          | "results": [,       | not valid JSON at line
            """)
    void aDamagedOrNewerResultFileIsRefusedClearly(String good, String bad, String message) throws Exception {
        Path file = write(Verdict.OK, e -> {}).result();
        Files.writeString(file, Files.readString(file).replace(good, bad));

        assertThatThrownBy(() -> write(Verdict.OK, e -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("result.json", message);
    }

    @Test
    void aFileInPlaceOfTheFolderIsRefusedClearly() throws Exception {
        Path file = Files.createFile(folder.resolve("out"));

        assertThatThrownBy(() -> Reports.write(new Example().build(), file, Reports.Options.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a file stands where a folder should be");
    }

    @Test
    void inputsAreFoundAgainAfterTheCampaignHasMoved() throws Exception {
        Path runs = Files.createDirectories(folder.resolve("before/my runs"));
        Files.createFile(runs.resolve("run.jru"));
        Reports.write(
                new Example().with(e -> e.folder = runs).build(),
                folder.resolve("before/out"),
                Reports.Options.defaults());
        Path moved =
                Files.move(folder.resolve("before"), folder.resolve("after")).toRealPath();

        Path out = moved.resolve("out");
        assertThat(stored(out).runs().get(0).inputs().get(0).locate(out)).isEqualTo(moved.resolve("my runs/run.jru"));
    }

    @Test
    void theIndexAndJunitCoverEveryEvaluation() throws Exception {
        write(Verdict.NOK, e -> e.attempt = "a1");
        write(Verdict.OK_MB, e -> e.at("a2", 600));
        write(Verdict.NOK, e -> e.attempt = e.caseId = "CASE-3");
        write(Verdict.NOT_RUN, e -> e.attempt = e.caseId = "CASE-5");
        Reports.Written last = write(Verdict.OPEN, e -> e.attempt = e.caseId = "CASE-4");
        Document index = Documents.xml(last.index());
        Document junit = Documents.xml(last.junit());

        assertThat(texts(index, "//table[@class='grid campaign']//a/@href"))
                .containsExactly("a1.html", "a2.html", "CASE-3.html", "CASE-5.html", "CASE-4.html");
        assertThat(texts(index, "//h2[.='Top causes']/following::table[1]/tr/td[position() < 3]"))
                .containsExactly("2", "Radio");
        assertThat(texts(index, "//h2[starts-with(., 'Still')]/following::table[1]/tr/*[position() != 2]"))
                .containsExactly(
                        "CASE-3", "repeat after the nok", "CASE-5", "drive", "CASE-4", "settle the open checkpoints");
        assertThat(texts(
                        junit,
                        "//testsuite[@tests=5][@failures=2][@skipped=2]/testcase[not(failure or skipped)]/@name"))
                .containsExactly("a2");
        assertThat(texts(junit, "//failure").get(0))
                .contains("radio · message 16 was lost", "2.1 failed", "run.jru, offset 3000");
    }

    @Test
    void theOverviewCountsAgainstTheRequiredCasesAndShowsARelapse() throws Exception {
        write(
                Verdict.OK,
                e -> e.campaign =
                        new CampaignPlan("Acceptance", null, "3.4", "E30", List.of("CASE-1", "CASE-2"), null));
        write(Verdict.OK, e -> e.attempt = e.caseId = "CASE-3");
        assertThat(texts(Documents.xml(folder.resolve("index.html")), "//*[@id='progress']"))
                .containsExactly("Passed: 1 of 2 required cases. Attempts: 2.");

        Document index =
                Documents.xml(write(Verdict.NOK, e -> e.at("later", 600)).index());

        assertThat(texts(index, "//table[@class='totals']//b")).containsExactly("0", "1", "0", "1");
        assertThat(texts(index, "//p[@class='nok']"))
                .containsExactly("The latest attempt failed, after one had passed.", "Not required");
    }

    @Test
    void theOverviewIsInOneLanguageAndGivesEachAttemptItsOwnCause() throws Exception {
        write(Verdict.NOK, e -> {});
        Example second = new Example().with(e -> e.verdict = Verdict.NOK).with(e -> e.at("second", 600));

        Path index = Reports.write(
                        second.build(), folder, Reports.Options.defaults().withLanguage(Language.PL))
                .index();

        assertThat(texts(Documents.xml(index), "//*[@id='causes']//p"))
                .containsExactly(
                        "CASE-1_20260310T091500Z: PL message 16 was lost Żółć",
                        "second: PL message 16 was lost later Żółć");
    }

    @Test
    void anIncidentIsListedOnceWithItsReportThoughAnotherDownloadHoldsItToo() throws Exception {
        write(Verdict.OK, e -> e.incident = true);
        write(Verdict.OK, e -> {
            e.incident = true;
            e.recorderHash = "d".repeat(64);
            e.later = 1;
        });

        assertThat(texts(Documents.xml(folder.resolve("index.html")), "//*[@id='incidents']//a/@href"))
                .containsExactly("incident_1.html");
        assertThat(folder.resolve("incident_0.html")).doesNotExist();
        Document report = Documents.xml(folder.resolve("incident_1.html"));
        assertThat(texts(report, "//*[@id='chart-time']//text")).contains("10:15:31");
        assertThat(texts(report, "//pre/@id"))
                .contains(texts(report, "//a[@class='place']/@href").get(0).substring(1));
    }
}
