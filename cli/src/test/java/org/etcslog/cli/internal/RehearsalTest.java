package org.etcslog.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher hides the rehearsal's output, so a call that went out of date would only show as a slow start. */
class RehearsalTest {
    @Test
    void everyCallGetsToItsWork(@TempDir Path folder) {
        assertThat(Rehearsal.refusedCalls(folder)).isEmpty();
        assertThat(folder.resolve("protocols/index.html")).exists();
    }
}
