package org.etcslog.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressTest {
    @TempDir
    Path folder;

    @Test
    void longWorkShowsItsShareAndThenClearsTheLine() throws IOException {
        assertThat(shown(Duration.ZERO))
                .contains("Reading", "50%")
                .doesNotContain("\n")
                .endsWith("    \r");
    }

    @Test
    void shortWorkShowsNothing() throws IOException {
        assertThat(shown(Duration.ofHours(1))).isEmpty();
    }

    private String shown(Duration delay) throws IOException {
        Files.write(folder.resolve("run.jru"), new byte[1000]);
        StringWriter err = new StringWriter();
        Streams streams = new Streams(
                InputStream.nullInputStream(),
                new PrintWriter(new StringWriter()),
                OutputStream.nullOutputStream(),
                new PrintWriter(err),
                true,
                true);
        try (Progress progress = new Progress(streams, List.of(folder), delay)) {
            progress.accept(500);
        }
        return err.toString();
    }
}
