package org.etcslog.decoder.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Utf8BufferTest {
    private final Random random = new Random(8);
    private final Utf8Buffer buffer = new Utf8Buffer();

    private String written(Runnable writing) {
        buffer.cut(0);
        writing.run();
        return new String(buffer.since(0), UTF_8);
    }

    @Test
    void numbersAreWrittenAsJavaWritesThem() {
        for (int i = 0; i < 40_000; i++) {
            long value = i <= 20_000 ? i * 10_001L % 100_020_000 : random.nextLong() >>> random.nextInt(Long.SIZE);
            int small = i - 20_000;
            assertEquals(Long.toUnsignedString(value), written(() -> buffer.unsigned(value)));
            assertEquals(Long.toString(small), written(() -> buffer.signed(small)));
            assertEquals(BigDecimal.valueOf(small, 1).toPlainString(), written(() -> buffer.tenths(small, '.')));
        }
    }

    @Test
    void timesAreWrittenAsJavaWritesThem() {
        var iso = new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);
        for (int i = 0; i < 5000; i++) {
            long millis = random.nextLong() >> (15 + random.nextInt(30));
            assertEquals(iso.format(Instant.ofEpochMilli(millis)), written(() -> buffer.time(millis)));
        }
    }
}
