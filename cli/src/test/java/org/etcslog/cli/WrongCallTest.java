package org.etcslog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A newcomer's slips. In the calls, @ stands for the test's folder. */
class WrongCallTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void files() throws IOException {
        call("sample PLK-3.9.1 --out @run");
        Files.createDirectory(folder.resolve("empty"));
        Files.writeString(folder.resolve("note.txt"), "hello");
        Files.writeString(folder.resolve("other.yaml"), "zone: UTC");
    }

    private static Cli call(String words) {
        return Cli.run(Stream.of(words.split(" ", -1))
                .map(word -> word.replace("@", folder + File.separator).replace("NOTHING", ""))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            evalute @run                              | 'evalute' is no command; did you mean 'evaluate'?
            archive                                   | a command is missing; use one of: add, search
            evaluate                                  | See 'etcslog evaluate --help'.
            evaluate NOTHING                          | the path is empty; name a file or folder
            evaluate @none.jru                        | no such file or folder; check the path
            evaluate @empty                           | name a recording
            evaluate @note.txt                        | check that it is the right file
            evaluate @other.yaml                      | this is a run sheet; name the run's recordings too
            evaluate @run --pfd                       | '--pfd' is no flag of 'evaluate'; did you mean '--pdf'?
            evaluate @run -o x                        | did you mean '--out'?
            evaluate @run --case PLK-3.9.1,PLK-3.9    | case PLK-3.9: no pack has this id; did you mean
            evaluate @run --lang fr                   | --lang: 'fr' is unknown; use one of: de, pl, en
            evaluate @run --threads many              | --threads: 'many' is no whole number
            evaluate @run --clock 5s                  | write it as FILE=OFFSET
            evaluate @run --layout 9                  | no such layout version; use one of 2.0.0
            evaluate @run --profile @none.yaml        | no such file; check the path
            evaluate @run --sheet @empty              | check that it is a file
            evaluate @run --out @note.txt             | choose another folder with --out
            inspect @run --format xml                 | use one of: text, json
            decode @run --out @run.xlsx               | end it in .csv
            decode @run --out @empty                  | give --out the name of a file
            explain --kind balise xyz                 | check that the hex is whole
            cases all                                 | 'all' is one argument too many
            check @empty                              | name the folder that holds your packs
            sheet --case none                         | 'etcslog cases' lists all
            sample PLK-3.9.1                          | add --out DIR
            sample PLK-3.9.1 --out @note.txt          | give --out a folder
            archive add @run --archive @run           | choose a new or empty folder
            archive search x --archive @empty         | start one with 'archive add'
            """)
    void saysOnceWhatToDo(String words, String advice) {
        Cli cli = call(words);
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err()).contains(advice).containsOnlyOnce("error: ").doesNotContain("Exception", "\tat ");
    }

    @Test
    void theSheetInAFolderIsUsedUnlessOneIsNamed() {
        String sheet = "@run/PLK-3.9.1-good.sheet.yaml";
        // Without the sheet, the camera's clock would give a warning. The second call meets the first one's protocols.
        Cli found = call("evaluate @run --out @run/protocols");
        assertThat(found.err().lines()).singleElement().asString().startsWith("Using the run sheet ");
        assertThat(found.exit()).isZero();
        Cli named = call("evaluate @run " + sheet + " --out @run/protocols");
        assertThat(named.err()).isEmpty();
        assertThat(named.exit()).isZero();
        assertThat(call("evaluate @run --out @stated --sheet " + sheet).err()).isEmpty();

        Cli two = call("evaluate @run @other.yaml --out @two " + sheet);
        assertThat(two.err()).as("named sheets add up").isEmpty();
        assertThat(two.exit()).isZero();
        assertThat(call("evaluate @run @other.yaml --out @other").err())
                .contains("PLK-3.9.1-good.sheet.yaml is a run sheet, and was not used");
        assertThat(call("check " + sheet).out()).contains("a sound run sheet");
    }

    @Test
    void aFullDiskIsNoSuccess() throws Exception {
        File full = new File("/dev/full");
        assumeTrue(full.exists(), "this system has no /dev/full");
        Process process = CliProcess.of("--version")
                .redirectErrorStream(false)
                .redirectOutput(full)
                .start();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .startsWith("error: standard output: could not be written");
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
