package org.etcslog.benchmarks.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Timeline;

/** A recording repeated with a clock that runs on, as one vehicle's weeks or months. */
final class UnbrokenDriving {
    /** NID_MESSAGE and L_MESSAGE, in every layout from 2.2.4 on. */
    private static final int BITS_BEFORE_YEAR = 19;

    /** YEAR to SECONDS. */
    private static final int TIME_BITS = 33;

    private UnbrokenDriving() {}

    /** Writes whole copies, until the file has so many bytes or spans so long. */
    static Path write(Path seed, Path file, long bytes, Duration span) throws IOException {
        ByteBuffer content = ByteBuffer.wrap(Files.readAllBytes(seed));
        try (Timeline once = Decoder.load(List.of(seed), DecodeOptions.defaults());
                FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            long seconds = (once.time(once.size() - 1) - once.time(0)) / 1000 + 2;
            for (long shift = 0; out.size() < bytes && shift < span.toSeconds(); shift += seconds) {
                for (int row = 0; row < once.size(); row++) {
                    stamp(content, (int) once.place(row), once.time(row) / 1000 + shift);
                }
                for (content.rewind(); content.hasRemaining(); ) {
                    out.write(content);
                }
            }
            // Otherwise the kernel writes it out during the measurement.
            out.force(false);
        }
        return file;
    }

    static Path write(Path seed, Path file, long bytes) throws IOException {
        return write(seed, file, bytes, Duration.ofDays(36_500));
    }

    private static void stamp(ByteBuffer content, int record, long epochSecond) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(epochSecond, 0, ZoneOffset.UTC);
        long date = ((time.getYear() - 2000L) << 9) | (time.getMonthValue() << 5) | time.getDayOfMonth();
        long bits = (date << 17) | (time.getHour() << 12) | (time.getMinute() << 6) | time.getSecond();
        int shift = Long.SIZE - BITS_BEFORE_YEAR - TIME_BITS;
        long mask = ((1L << TIME_BITS) - 1) << shift;
        content.putLong(record, (content.getLong(record) & ~mask) | (bits << shift));
    }
}
