package org.etcslog.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HashProcessTest {
    @TempDir
    Path folder;

    @Test
    void givesTheHashOfFips180() throws IOException {
        Path file = Files.writeString(folder.resolve("a million.txt"), "a".repeat(1_000_000));

        assertThat(HashProcess.hex(file))
                .isEqualTo("cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0")
                .isEqualTo(Hashes.hex(file));
    }

    @Test
    void givesNoneWhereItCannotRun() {
        assertThat(HashProcess.hex(folder.resolve("missing"))).isNull();
    }

    @Test
    void aProgramThatUsesTheLibraryStartsNone() {
        assertThat(HashProcess.paysFor(Long.MAX_VALUE)).isFalse();
    }
}
