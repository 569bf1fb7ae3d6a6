package org.etcslog.decoder.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CoveragePageTest {
    @Test
    void thePageIsCurrent() throws IOException {
        Path page = Path.of(System.getProperty("etcslog.root"), "docs", "coverage.md");
        if (Boolean.getBoolean("etcslog.update")) {
            Files.writeString(page, CoveragePage.text());
        }
        assertEquals(
                CoveragePage.text(),
                Files.readString(page).replace("\r", ""),
                "docs/coverage.md is out of date; run this test with -Detcslog.update=true");
    }

    @Test
    void itClaimsExactlyWhatTheOutsideVectorsHold() throws IOException {
        Map<String, Set<Integer>> held = new HashMap<>();
        for (Vector vector : Vector.all()) {
            Listener listener = new Listener() {
                @Override
                public void field(Variable variable, long value, int offset, int depth) {}

                @Override
                public void enter(Layout layout, int number, int offset) {
                    String key = layout.section().keyword() + " " + vector.version();
                    held.computeIfAbsent(key, k -> new HashSet<>()).add(number);
                }
            };
            new Interpreter(HexFormat.of().parseHex(vector.hex()), listener)
                    .read(vector.section(), Subset026.schema(vector.version()));
        }
        assertEquals(held, CoveragePage.VECTORS);
    }
}
