package org.etcslog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnonymisedProtocolTest {
    private static final String DRIVER = "9001";
    private static final Pattern WORD = Pattern.compile("\\b" + DRIVER + "\\b");
    private static final Pattern HEX = Pattern.compile("(?:\\p{XDigit}{2}\\s?){20,}+");

    @TempDir
    Path folder;

    @Test
    void theVerdictStaysAndTheDriverGoes() throws IOException {
        Path run = Cli.outside("runs/override-trip.jru");
        Cli plain = Cli.run("evaluate", run, "--out", folder.resolve("plain"));
        Cli anonymised = Cli.run("evaluate", run, "--out", folder.resolve("anonymised"), "--anonymise");
        assertEquals(List.of(1, 1), List.of(plain.exit(), anonymised.exit()), anonymised.err());
        String before = written(folder.resolve("plain"));
        assertTrue(WORD.matcher(before).find());
        assertTrue(inRawBytes(before));
        String after = written(folder.resolve("anonymised"));
        assertFalse(WORD.matcher(after).find());
        assertFalse(inRawBytes(after));
    }

    private static boolean inRawBytes(String text) {
        String id = new BigInteger(DRIVER.getBytes(StandardCharsets.ISO_8859_1)).toString(2);
        return HEX.matcher(text)
                .results()
                .anyMatch(hex -> new BigInteger(hex.group().replaceAll("\\s", ""), 16)
                        .toString(2)
                        .contains(id));
    }

    private static String written(Path out) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return text.toString();
    }
}
