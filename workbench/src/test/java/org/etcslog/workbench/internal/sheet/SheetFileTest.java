package org.etcslog.workbench.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.etcslog.common.Encodings;
import org.etcslog.common.TextFiles;
import org.etcslog.decoder.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetFileTest {
    private static final String TYPED = """
            # c1 🚆 Łódź
            format: 1   # c2
            form: {line: E30,   # c3
                   track: "2"}
            clocks:   # c4
              # c5 rbc.csv: 37.4 s

            attempts:
                A:   # c6
                    confirm:
                    - 2.10   # c7
                    # c8
                    - "3.1"
                    remarks: |
                        Wet rails. #1

                        Very.

                    # c9
                B:
                    assessments:
                      -   fail: "2.1"   # c10
                          by: N
                          reason: a - b
            # c11""";

    private static final List<String> TEXTS = List.of(
            "yes",
            "3.10",
            "a: b # c",
            "\"'\\",
            "two\nlines",
            "Łódź 🚆",
            "- [x]",
            "*a &b !c",
            "\u0085\u2028\u0007\uFEFF.",
            "null");

    @TempDir
    Path folder;

    @Test
    void aTickAddsOneLineAndTakingItBackRemovesThatLine() {
        List<String> path = List.of("attempts", "A", "confirm");
        String ticked = YamlSplicer.set("s", TYPED + "\n", path, List.of("2.10", "3.1", "4.1"), false);

        assertThat(ticked).isEqualTo(TYPED.replace("- \"3.1\"\n", "- \"3.1\"\n        - \"4.1\"\n") + "\n");
        assertThat(YamlSplicer.set("s", ticked, path, List.of("2.10", "3.1"), false))
                .isEqualTo(TYPED + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TYPED,
                "",
                "# c1\n",
                "---\n# c1\nattempts: {} # c2\n...\n",
                "  format: 1 # c1\n  attempts: ~\n",
                "# c1\n{\"format\": 1, \"attempts\": {\"A\": {\"confirm\": \"2.1\"}}}"
            })
    void anySeriesOfChangesSaysJustThatAndKeepsEveryComment(String start) {
        Random random = new Random(17);
        List<String> comments = start.lines()
                .filter(line -> line.contains("# c"))
                .map(line -> line.substring(line.indexOf("# c")))
                .toList();
        for (int series = 0; series < 25; series++) {
            SheetFile sheet = sheet(start.getBytes(UTF_8), Encodings.NONE);
            SheetFile first = sheet;
            for (int change = 0; change < 8; change++) {
                SheetEdit edit = edit(random);
                sheet = edit.applyTo(sheet, false);

                if (!edit.kind().equals("confirm") && !edit.kind().equals("assessments")) {
                    assertThat(edit.target(sheet.tree())).isEqualTo(edit.takesBack() ? null : edit.value());
                }
            }
            save(sheet, first);
            assertThat(comments).allMatch(text()::contains, text());
        }
    }

    private static SheetEdit edit(Random random) {
        String kind = List.of("confirm", "remarks", "form", "all-forms", "clocks", "assessments", "stimuli")
                .get(random.nextInt(7));
        String key = kind.equals("remarks")
                ? ""
                : List.of("2.10", "3.1", "2.1", "line", "a b.csv").get(random.nextInt(5));
        String value = random.nextInt(3) == 0 ? "" : TEXTS.get(random.nextInt(TEXTS.size()));
        boolean assessed = kind.equals("assessments") && !value.isEmpty();
        return new SheetEdit(
                kind,
                List.of("A", "B", "C").get(random.nextInt(3)),
                key,
                assessed ? "" : value,
                assessed ? Map.of("fail", key, "reason", value) : Map.of());
    }

    @Test
    void encodingMarkAndLineEndsStay() throws IOException {
        Charset polish = Charset.forName("windows-1250");
        for (Charset charset : List.of(UTF_8, UTF_16LE, polish)) {
            String typed = (charset.equals(polish) ? "" : "\uFEFF") + "# Łódź\r\nform:\r\n  km: 1\r\n";
            SheetFile old = sheet(typed.getBytes(charset), Encodings.ofAll(polish));

            save(old.with(List.of("form", "line"), "Я"), old);

            assertThat(Files.readString(file(), charset))
                    .isEqualTo(typed + "  line: \"" + (charset.equals(polish) ? "\\u042f" : "Я") + "\"\r\n");
        }
    }

    @Test
    void aValueThatAnotherSharesIsLeftAlone() {
        SheetFile sheet = sheet("attempts:\n  A: &same\n    remarks: x\n  B: *same\n".getBytes(UTF_8), Encodings.NONE);

        assertThatThrownBy(() -> sheet.with(List.of("attempts", "B", "remarks"), "y"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("change it in an editor");
    }

    @Test
    void anEditFromElsewhereSurvivesEvenAtTheLastMoment() throws IOException {
        SheetFile old = sheet("zone: UTC\n".getBytes(UTF_8), Encodings.NONE);

        boolean replaced = old.with(List.of("zone"), "CET")
                .replace(old, draft -> sheet("zone: EET\n".getBytes(UTF_8), Encodings.NONE));

        assertThat(replaced).isFalse();
        assertThat(file()).hasContent("zone: EET");
        assertThat(folder.toFile().list()).containsExactly("s.yaml");
    }

    @Test
    void whatAnotherSheetMaySayIsWithdrawn() {
        SheetEdit untick = new SheetEdit("confirm", "A", "3.1", "", Map.of());
        SheetFile sheet = sheet(TYPED.getBytes(UTF_8), Encodings.NONE);
        List<String> withdraw = List.of("attempts", "A", "withdraw");

        assertThat(untick.applyTo(sheet, false).tree().at(withdraw)).isNull();
        assertThat(untick.applyTo(sheet, true).tree().at(withdraw)).isEqualTo(List.of("3.1"));
    }

    private Path file() {
        return folder.resolve("s.yaml");
    }

    private SheetFile sheet(byte[] bytes, Encodings encodings) {
        try {
            return SheetFile.read(Files.write(file(), bytes), encodings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void save(SheetFile sheet, SheetFile earlier) {
        try {
            assertThat(sheet.replace(earlier, draft -> {})).isTrue();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String text() {
        return TextFiles.read(file(), Encodings.NONE);
    }
}
