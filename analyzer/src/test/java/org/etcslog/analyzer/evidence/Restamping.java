package org.etcslog.analyzer.evidence;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** Writes a download again as a recorder with another clock would have. */
final class Restamping {
    private static final List<String> STAMP = List.of("YEAR", "MONTH", "DAY", "HOUR", "MINUTES", "SECONDS", "TTS");

    private Restamping() {}

    static long[] times(Path jru) {
        try (Timeline timeline =
                Decoder.load(List.of(jru), DecodeOptions.defaults().withThreads(1))) {
            long[] times = new long[timeline.size()];
            Arrays.setAll(times, timeline::time);
            return times;
        }
    }

    static Path stepped(Path jru, Path to, int firstRecord, long millis) {
        return restamped(jru, to, (record, time) -> record < firstRecord ? time : time + millis);
    }

    /** The clock gives a record's stamp from its index and its true time. */
    static Path restamped(Path jru, Path to, LongBinaryOperator clock) {
        try (Timeline timeline =
                Decoder.load(List.of(jru), DecodeOptions.defaults().withThreads(1))) {
            byte[] bytes = Files.readAllBytes(jru);
            for (int row = 0; row < timeline.size(); row++) {
                var t = Instant.ofEpochMilli(clock.applyAsLong(row, timeline.time(row)))
                        .atOffset(ZoneOffset.UTC);
                int[] values = {
                    t.getYear() - 2000,
                    t.getMonthValue(),
                    t.getDayOfMonth(),
                    t.getHour(),
                    t.getMinute(),
                    t.getSecond(),
                    t.getNano() / 50_000_000
                };
                for (int field = 0; field < STAMP.size(); field++) {
                    set(bytes, timeline, row, STAMP.get(field), values[field]);
                }
            }
            return Files.write(to, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Changes a field of a record's header in the bytes of its file. */
    static void set(byte[] bytes, Timeline timeline, int row, String name, int value) {
        Payload header = timeline.header(row);
        int index = header.indexOf(name, 0);
        int bit = (int) timeline.place(row) * 8
                + IntStream.range(0, index).map(header::bits).sum();
        for (int i = header.bits(index) - 1; i >= 0; i--, bit++) {
            int mask = 0x80 >> (bit & 7);
            bytes[bit >> 3] = (byte) ((value >> i & 1) == 1 ? bytes[bit >> 3] | mask : bytes[bit >> 3] & ~mask);
        }
    }
}
