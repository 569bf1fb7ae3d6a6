package org.etcslog.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import org.etcslog.samples.SampleOptions.Output;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadyRunsTest {
    private static final Path RUNS = ScenariosTest.SAMPLES.resolve("runs");

    /** Each has a time of its own, so that the folder can be evaluated as a whole. */
    @ParameterizedTest
    @CsvSource({
        "override-ok, ESC-DE-03-B3-L1LS_04b, good, false, 2026-06-15T07:30:00Z",
        "override-trip, ESC-DE-03-B3-L1LS_04b, trip, false, 2026-06-15T09:30:00Z",
        "emergency-stop-ok, PLK-3.9.1, good, true, 2026-06-16T07:30:00Z"
    })
    void isWhatThePlayerWritesToday(
            String name, String id, String variant, boolean allSources, Instant start, @TempDir Path folder) {
        SampleOptions named = SampleOptions.defaults().withName(name).withStart(start);
        SampleOptions options = allSources ? named : named.withOutputs(Output.JRU);
        Variant run = Samples.scenario(id).variant(variant);
        if (Boolean.getBoolean("etcslog.rewrite")) {
            Samples.write(run, RUNS, options);
        }
        assertThat(Samples.write(run, folder, options).recordings())
                .hasSize(allSources ? 3 : 1)
                .allSatisfy(file -> assertThat(RUNS.resolve(file.getFileName()))
                        .as("write it anew with: mvn -pl samples -am test -Detcslog.rewrite")
                        .hasSameBinaryContentAs(file));
    }
}
