package org.etcslog.decoder.internal.framing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.layout.Draft;
import org.junit.jupiter.api.Test;

/** What a scan reports: gaps, the clock and implausible values. General messages of 39 bytes keep offsets plain. */
class ScanTest {
    private final SyntheticDownload journey = new SyntheticDownload("3.3.0", new Random(1));
    private final List<byte[]> parts = new ArrayList<>();

    @Test
    void namesEachGap() {
        byte[] ones = new byte[500];
        Arrays.fill(ones, (byte) -1);
        general(10);
        parts.add(ones);
        general(10);
        parts.add(new byte[300]);
        general(10);
        SyntheticDownload.put(parts.get(parts.size() - 5), 8, 11, 700);
        parts.add(new byte[] {1, 2, 3});
        general(10);
        parts.add(Arrays.copyOf(journey.record(Draft.of(1)), 30));
        assertEquals(
                List.of(
                        new Source.Damage(390, 500, null, "0xFF fill"),
                        new Source.Damage(1280, 300, null, "zero bytes"),
                        new Source.Damage(1775, 39, null, "a record that is cut short or has a broken length"),
                        new Source.Damage(1970, 3, null, "bytes that are not a record"),
                        new Source.Damage(2363, 30, null, "the file ends inside a record")),
                scan().damage());
    }

    @Test
    void seesALengthThatEndsExactlyOnALaterRecord() {
        general(200);
        SyntheticDownload.put(parts.get(100), 8, 11, 3 * 39);
        assertEquals(199, scan().records());
    }

    @Test
    void warnsOfARecordThatDamageMayHaveReached() {
        general(10);
        parts.add(journey.record(Draft.of(11)));
        parts.add(new byte[] {9, 8, 7, 6, 5, 4, 3, 2, 1});
        general(10);
        assertEquals(
                List.of("the record at offset 390 ends where damage begins, so its last values may be false"),
                scan().warnings());
    }

    @Test
    void keepsUnknownProprietaryAndFaultyMessagesThatAreInStep() {
        general(10);
        for (int number : new int[] {0, 77, 255, 6, 9}) {
            byte[] record = Arrays.copyOf(journey.record(Draft.of(1)), 60);
            Arrays.fill(record, 39, 60, (byte) (number % 2 == 0 ? 0 : -1));
            SyntheticDownload.put(record, 0, 19, number << 11 | 60);
            parts.addAll(List.of(record, record));
        }
        general(10);
        assertEquals(
                Scanned.hex(parts), Scanned.of(SyntheticDownload.join(parts)).records());
    }

    @Test
    void keepsFileOrderWhereTheClockJumps() {
        journey.clock = LocalDateTime.of(2026, 1, 1, 12, 0);
        general(5);
        journey.clock = LocalDateTime.of(2026, 1, 1, 9, 0);
        general(5);
        journey.clock = null;
        general(5);
        journey.clock = LocalDateTime.of(2028, 2, 29, 6, 0);
        general(5);
        Scanned scanned = Scanned.of(SyntheticDownload.join(parts));
        assertEquals(Scanned.hex(parts), scanned.records());
        List<String> warnings = scanned.scan().warnings();
        assertEquals(3, warnings.size(), warnings::toString);
        assertTrue(warnings.get(0).startsWith("the clock jumps back at offset 195 from 2026-01-01T12:00:"));
        assertTrue(warnings.get(1).startsWith("the time jumps ahead at offset 585 from 2026-01-01T09:00:"));
        assertEquals("the clock is unset or invalid in 5 records, first at offset 390", warnings.get(2));
        assertTrue(scanned.scan().first().toString().startsWith("2026-01-01T09:00:"));
        assertEquals(Instant.parse(journey.clock + "Z"), scanned.scan().last());
    }

    @Test
    void recoversWithoutAnyClock() {
        journey.clock = null;
        List<byte[]> records = journey.records(100);
        parts.addAll(records);
        parts.add(50, new byte[] {1, 2, 3, 4, 5});
        Scanned scanned = Scanned.of(SyntheticDownload.join(parts));
        assertEquals(Scanned.hex(records), scanned.records());
        assertNull(scanned.scan().first());
    }

    @Test
    void recognisesAWrappedRingBuffer() {
        general(100);
        Collections.rotate(parts, 30);
        assertEquals(
                "the file ends with older records than it begins with, as a wrapped ring buffer does",
                scan().warnings().get(1));
    }

    @Test
    void keepsAndFlagsFlippedValues() {
        general(40);
        SyntheticDownload.put(parts.get(10), 132, 10, 16 + 256);
        SyntheticDownload.put(parts.get(20), 301, 3, 7);
        SyntheticDownload.put(parts.get(30), 270, 1, 1);
        SyntheticDownload.put(parts.get(35), 26, 4, 13);
        Scan scan = scan();
        assertEquals(40, scan.records());
        assertTrue(
                scan.warnings()
                        .containsAll(List.of(
                                "implausible value at offset 390: the speed leaps from 16 to 272 km/h",
                                "implausible value at offset 780: M_LEVEL has a spare value",
                                "implausible value at offset 1170: NID_ENGINE changes from 4711 to 8393319",
                                "the clock is unset or invalid in 1 record, first at offset 1365")),
                scan.warnings()::toString);
    }

    @Test
    void flagsAModeThatHoldsForOneRecordOnly() {
        general(10);
        journey.mode = 7;
        general(1);
        journey.mode = 0;
        general(10);
        journey.mode = 1;
        general(2);
        journey.mode = 0;
        general(10);
        assertEquals(
                List.of("implausible value at offset 390: level, mode or system version differs in this one record"),
                scan().warnings());
    }

    @Test
    void keepsAFilledUpTelegramOnEitherSideOfAGap() {
        byte[] telegram = journey.record(Draft.of(6).add(Draft.telegram()));
        for (int length : new int[] {65, 143}) {
            general(30);
            byte[] filled = Arrays.copyOf(telegram, length);
            Arrays.fill(filled, telegram.length - 1, length, (byte) -1);
            SyntheticDownload.put(filled, 8, 11, length);
            byte[] garbage = {17, 99, 3, 42, 77};
            parts.addAll(length == 65 ? List.of(garbage, filled) : List.of(filled, garbage));
        }
        general(30);
        assertEquals(
                List.of(5L, 5L),
                scan().damage().stream().map(Source.Damage::length).toList());
    }

    @Test
    void countsPastFourGibibytesAndDropsNoRepetition() throws IOException {
        while (parts.size() < 1000) {
            byte[] record = Arrays.copyOf(journey.record(Draft.of(1)), 2000);
            SyntheticDownload.put(record, 8, 11, 2000);
            parts.add(record);
        }
        byte[] once = SyntheticDownload.join(parts);
        Input repeated = new Input() {
            @Override
            public String name() {
                return "long.jru";
            }

            @Override
            public Path path() {
                return Path.of(name());
            }

            @Override
            public byte[] head() {
                return Arrays.copyOf(once, 1 << 16);
            }

            @Override
            public InputStream open() {
                return new SequenceInputStream(
                        Collections.enumeration(Stream.generate(() -> new ByteArrayInputStream(once))
                                .limit(2200)
                                .toList()));
            }
        };
        long[] last = {0};
        Scan scan = Recording.detect(repeated, DecodeOptions.defaults())
                .scan(2, new Overlaps(), () -> delivering(chunk -> last[0] = chunk.offset(chunk.count() - 1)));
        assertEquals(new Source.Bytes(4_400_000_000L, 4_400_000_000L, 0, 0), scan.bytes());
        assertEquals(2_200_000, scan.records());
        assertEquals(4_400_000_000L - 2000, last[0]);
        assertEquals(6, scan.warnings().size());
        assertEquals(
                "there are 2199 steps back of the clock in all", scan.warnings().get(5));
    }

    @Test
    void passesOnAWorkersFailure() {
        Recording recording = Scanned.detect(SyntheticDownload.join(journey.records(5000)));
        IllegalStateException stop = new IllegalStateException();
        Consumer<Chunk> failing = chunk -> {
            if (chunk.offset(0) > 100_000) {
                throw stop;
            }
        };
        assertSame(
                stop,
                assertThrows(
                        IllegalStateException.class, () -> recording.scan(4, null, () -> delivering(failing), 20_000)));
    }

    private static ChunkWorker delivering(Consumer<Chunk> action) {
        return new ChunkWorker() {
            @Override
            public void decode(Chunk chunk) {}

            @Override
            public void deliver(Chunk chunk) {
                action.accept(chunk);
            }
        };
    }

    private void general(int count) {
        for (int i = 0; i < count; i++) {
            parts.add(journey.record(Draft.of(1)));
        }
    }

    private Scan scan() {
        return Scanned.of(SyntheticDownload.join(parts)).scan();
    }
}
