package org.etcslog.decoder.internal.framing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class OverlapsTest {
    private final SyntheticDownload journey = new SyntheticDownload("3.3.0", new Random(1));

    @Test
    void givesEachRecordOfAnyDownloadsOnce() {
        List<byte[]> log = journey.records(9000);
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Overlaps overlaps = seed % 2 == 0 ? new Overlaps() : new Overlaps(1);
            TreeSet<Integer> covered = new TreeSet<>();
            List<String> merged = new ArrayList<>();
            for (int download = 0; download < 4; download++) {
                int from = random.nextInt(log.size() - 10);
                int to = from + 10 + random.nextInt(log.size() - from - 9);
                for (int i = from; i < to; i++) {
                    covered.add(i);
                }
                Container container = download == 2 ? Container.JDTA : Container.BARE;
                merged.addAll(read(overlaps, SyntheticDownload.framed(container, log.subList(from, to)))
                        .records());
            }
            List<String> expected =
                    new ArrayList<>(Scanned.hex(covered.stream().map(log::get).toList()));
            Collections.sort(expected);
            Collections.sort(merged);
            assertEquals(expected, merged, "seed " + seed);
        }
    }

    @Test
    void keepsRecordsThatWereWrittenTwice() {
        List<byte[]> log = journey.records(30);
        log.add(19, log.get(19));
        log.add(19, log.get(19));
        Overlaps overlaps = new Overlaps();
        assertEquals(20, read(overlaps, log.subList(0, 20)).found().size());
        Scanned second = read(overlaps, log.subList(10, 21));
        assertEquals(Scanned.hex(log.subList(20, 21)), second.records());
        assertEquals(
                List.of("10 records are also in run.jru, and taken from there"),
                second.scan().warnings());
        assertEquals(Scanned.hex(log.subList(21, 32)), read(overlaps, log).records());
    }

    @Test
    void fillsTheGapOfOneDownloadFromAnother() {
        List<byte[]> log = journey.records(60);
        List<byte[]> damaged = new ArrayList<>(log);
        damaged.set(30, new byte[log.get(30).length]);
        Overlaps overlaps = new Overlaps();
        read(overlaps, damaged);
        assertEquals(Scanned.hex(log.subList(30, 31)), read(overlaps, log).records());
    }

    @Test
    void mergesAcrossAClockThatIsUnsetOrJumps() {
        List<byte[]> log = journey.records(20);
        journey.clock = journey.clock.minusDays(2);
        log.addAll(journey.records(20));
        journey.clock = null;
        log.addAll(journey.records(40));
        journey.clock = LocalDateTime.of(2027, 1, 1, 0, 0);
        log.addAll(journey.records(20));
        Overlaps overlaps = new Overlaps();
        List<String> merged = new ArrayList<>(read(overlaps, log.subList(0, 30)).records());
        merged.addAll(read(overlaps, log.subList(10, 70)).records());
        merged.addAll(read(overlaps, log.subList(50, 100)).records());
        assertEquals(Scanned.hex(log), merged);
    }

    private static Scanned read(Overlaps overlaps, List<byte[]> parts) {
        return Scanned.of(Scanned.detect(SyntheticDownload.join(parts)), 2, overlaps, Recording.CHUNK_BYTES);
    }
}
