package org.etcslog.analyzer.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.common.Resources;
import org.junit.jupiter.api.Test;

class WordsTest {
    private static final List<String[]> LINES = Resources.text(Words.class, "words.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(" \\| ", -1))
            .toList();

    @Test
    void everyLineHasThreeLanguagesWithTheSameArguments() {
        assertThat(LINES).extracting(cells -> cells[0]).doesNotHaveDuplicates();
        assertThat(LINES).allSatisfy(cells -> {
            assertThat(cells).hasSize(4);
            assertThat(List.of(arguments(cells[1]), arguments(cells[2])))
                    .as(cells[0])
                    .containsOnly(arguments(cells[3]));
        });
    }

    @Test
    void everyKeyThatTheCodeNamesExists() throws IOException {
        List<String> keys = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                java.util.regex.Pattern.compile("\\bWords\\.of\\(\\s*\"([^\"]+)\"[,)]")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(found -> keys.add(found.group(1)));
            }
        }

        assertThat(keys)
                .hasSizeGreaterThan(50)
                .isSubsetOf(LINES.stream().map(cells -> cells[0]).toList());
    }

    @Test
    void aUsersBracesStayText() {
        assertThat(Words.of("while", "{1}", "b").en()).isEqualTo("{1}, with b");
    }

    private static Set<String> arguments(String words) {
        return java.util.regex.Pattern.compile("\\{\\d}")
                .matcher(words)
                .results()
                .map(found -> found.group())
                .collect(Collectors.toSet());
    }
}
