package org.etcslog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncodingFlagTest {
    private static final Path ROOT = Path.of(System.getProperty("etcslog.root"));
    private static final String POLISH = "Łódź Żabieniec";
    private static final String FRENCH = "Arrêt à la frontière";

    @TempDir
    Path folder;

    private Path save(String name, String text, String charset) throws IOException {
        return Files.write(folder.resolve(name), text.getBytes(charset));
    }

    /** The first letter outside ASCII lies far behind the bytes by which a file is recognised. */
    private Path log(String name, String detail, String charset) throws IOException {
        String row = "2026-06-09T08:00:00Z,1/1,route-set,";
        return save(
                name,
                "time,rbc,event,detail\n" + (row + "A".repeat(70_000) + "\n") + (row + detail + "\n").repeat(2),
                charset);
    }

    private static String shipped(String file) throws IOException {
        return Files.readString(ROOT.resolve(file));
    }

    @Test
    void aLogThatDoesNotDecodeIsReadWithOneWarning() throws IOException {
        Cli cli = Cli.run("decode", log("rbc.csv", FRENCH, "windows-1252"), "--format", "jsonl");

        assertThat(cli.exit()).isZero();
        assertThat(cli.out().lines().filter(line -> line.contains("route-set"))).hasSize(3);
        assertThat(cli.err().lines()).singleElement().asString().contains("line 3", "--encoding rbc.csv=");
    }

    @Test
    void eachFileMayHaveItsOwn() throws IOException {
        Path polish = log("pl.csv", POLISH, "windows-1250");
        Path french = log("fr.csv", FRENCH, "windows-1252");

        Cli cli = Cli.run(
                "decode",
                polish,
                french,
                "--format",
                "jsonl",
                "--encoding",
                "cp1250",
                "--encoding",
                "fr.csv=windows-1252");

        assertThat(cli.out()).contains(POLISH, FRENCH);
        assertThat(cli.err()).doesNotContain("--encoding");
    }

    @Test
    void utf16WithNoMarkIsRefusedWithTheFlagThatOpensIt() throws IOException {
        Path log = log("rbc.csv", POLISH, "UTF-16LE");

        assertThat(Cli.run("inspect", log).err()).contains("--encoding UTF-16LE");
        assertThat(Cli.run("decode", log, "--format", "jsonl", "--encoding", "UTF-16LE")
                        .out())
                .contains(POLISH);
    }

    @Test
    void aProfileMayStateThatOfItsLog() throws IOException {
        Path log = save("table.csv", shipped("samples/profiles/table.csv"), "windows-1252");
        String profile = shipped("samples/profiles/table.yaml");

        assertThat(Cli.run("inspect", log, "--profile", save("a.yaml", profile, "UTF-8"))
                        .err())
                .contains("skipped line 7", "--encoding table.csv=");
        Cli stated = Cli.run("decode", log, "--profile", save("b.yaml", profile + "encoding: windows-1252\n", "UTF-8"));
        assertThat(stated.out()).contains("route-set");
        assertThat(stated.err()).isEmpty();
    }

    @Test
    void packsProfilesAndSheetsAreRefusedAndOpenWithTheFlag() throws IOException {
        save("pack.yaml", shipped("rules/packs/PLK-3.9.1.yaml"), "windows-1250");
        save("profile.yaml", shipped("samples/profiles/table.yaml"), "windows-1250");
        save("sheet.yaml", "form: {station: " + POLISH + "}", "windows-1250");

        Cli refused = Cli.run("check", folder);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err())
                .contains("--encoding pack.yaml=", "--encoding profile.yaml=", "--encoding sheet.yaml=");
        assertThat(Cli.run("check", folder, "--encoding", "windows-1250").out())
                .contains("a sound pack", "a sound profile", "a sound run sheet");
    }

    @Test
    void aSheetAmongTheInputsIsNotPassedOverForItsEncodingAndStatesThatOfTheLogs() throws IOException {
        Files.copy(ROOT.resolve("samples/runs/emergency-stop-ok.jru"), folder.resolve("run.jru"));
        save("rbc.csv", shipped("samples/runs/emergency-stop-ok.rbc.csv").replace("operator", POLISH), "windows-1250");
        String sheet = "form: {station: Kraków}\n";
        Path out = folder.resolve(".out");
        Object[] call = {"evaluate", folder, "--case", "PLK-3.9.1", "--out", out};

        save("sheet.yaml", sheet, "windows-1250");
        assertThat(Cli.run(call).err()).contains("error: ", "--encoding sheet.yaml=");

        save("sheet.yaml", sheet + "encoding: {rbc.csv: windows-1250, sheet.yaml: windows-1250}\n", "windows-1250");
        assertThat(Cli.run(call).err()).doesNotContain("--encoding");
        assertThat(out.resolve("result.json")).content().contains(POLISH, "Kraków");
    }

    @Test
    void theArchiveKeepsItForARebuild() throws IOException {
        Path archive = folder.resolve("archive");
        Path log = log("rbc log.csv", POLISH, "windows-1250");
        Cli.run("archive", "add", log, "--archive", archive, "--encoding", "rbc log.csv=windows-1250");

        assertThat(Cli.run("archive", "rebuild", "--archive", archive).err()).isEmpty();
        assertThat(Cli.run("archive", "search", "zabieniec", "--archive", archive, "--format", "json")
                        .out())
                .contains(POLISH);
    }
}
