package org.etcslog.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.decoder.DecodeOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every release must open the archive in {@code format-1}, which 0.1.0 wrote; never write it anew. It holds a synthetic
 * run, a log that needs its profile and flags, and the run's evaluation with a short stand-in for the protocol.
 */
class FormatOneTest {
    private static final Path FIXTURE = Path.of("src", "test", "resources", "format-1");

    @TempDir
    Path archive;

    @BeforeEach
    void copy() throws IOException {
        try (Stream<Path> files = Files.walk(FIXTURE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = archive.resolve(FIXTURE.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** Only a release that changes the index's scheme or Lucene's major version may ask for a rebuild here instead. */
    @Test
    void opensAsItIs() throws IOException {
        assertHoldsEverything();
        assertThat(Runs.add(archive, Runs.TRIP).files()).isEqualTo(1);
    }

    @Test
    void rebuilds() throws IOException {
        assertThat(Archive.rebuild(archive, DecodeOptions.defaults())).isEqualTo(new Added(4, 0, 0, 133, 4, 1));
        assertHoldsEverything();
    }

    private void assertHoldsEverything() throws IOException {
        Verification verification = Archive.verify(archive, bytes -> {});
        assertThat(verification.problems()).isEqualTo(List.of());
        assertThat(verification.originals()).isEqualTo(6);
        assertThat(Runs.total(archive, "")).isEqualTo(134);
        assertThat(Runs.search(archive, "label:route-set OR \"emergency stop\" message:16")
                        .hits())
                .extracting(Hit::run, Hit::time)
                .contains(
                        tuple("table.csv", Instant.parse("2026-06-16T07:30:30Z")),
                        tuple("PLK-3.9.1-lost.rbc.csv", Instant.parse("2026-06-16T07:30:51.950Z")));
        assertThat(Runs.search(archive, "case:PLK-3.9.1 verdict:nok step:3")
                        .hits()
                        .get(0)
                        .outcome()
                        .protocol())
                .content()
                .contains("stand-in");
    }
}
