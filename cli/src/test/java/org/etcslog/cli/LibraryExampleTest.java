package org.etcslog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    private static final Path ROOT = Path.of(System.getProperty("etcslog.root"));

    @TempDir
    Path folder;

    @Test
    void theExampleCompilesAndPrintsWhatThePageSays() throws Exception {
        Matcher blocks = Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve("docs/library.md")));
        assertThat(blocks.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), blocks.group(1));

        Process process = CliProcess.ofProgram(source.toString(), ROOT.resolve("samples/runs/override-trip.jru"))
                .directory(folder.toFile())
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualToNormalizingNewlines(blocks.group(2));
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("protocols/index.html")).exists();
    }
}
