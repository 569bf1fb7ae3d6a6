package org.etcslog.decoder.internal.framing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.etcslog.decoder.OutsideData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damages recordings at random and counts the mistakes. {@code -Detcslog.trials=N} measures, and prints the counts. */
class RecoveryTest {
    private static final Integer MEASURED = Integer.getInteger("etcslog.trials");
    private static final int TRIALS = MEASURED == null ? 66 : MEASURED;
    private static final int RECORDS = 300;
    private static final List<Damaged.Kind> KINDS = List.of(Damaged.Kind.values());

    private record Original(String layout, List<byte[]> records) {}

    private static final List<Original> SYNTHETIC = SyntheticDownload.LAYOUTS.stream()
            .map(layout -> new Original(layout, new SyntheticDownload(layout, new Random(1)).records(4 * RECORDS)))
            .toList();

    @ParameterizedTest
    @EnumSource
    void recoversInEveryLayoutAndContainer(Damaged.Kind kind) {
        check("synthetic", kind, SYNTHETIC);
    }

    @ParameterizedTest
    @EnumSource
    void recoversInIndependentRecordings(Damaged.Kind kind) throws IOException {
        List<Original> originals = new ArrayList<>();
        for (String layout : List.of("2.2.4", "2.3.0", "3.3.0", "4.0.0")) {
            Scanned whole = Scanned.of(Files.readAllBytes(OutsideData.file("runs/traffic-" + layout + ".jru")));
            originals.add(new Original(
                    layout,
                    whole.records().stream().map(HexFormat.of()::parseHex).toList()));
        }
        check("independent", kind, originals);
    }

    @Test
    void givesTheSameWhereverChunksFallAndOnAnyNumberOfThreads() {
        for (int seed = 0; seed < 33; seed++) {
            Random random = new Random(seed);
            Original original = SYNTHETIC.get(seed % SYNTHETIC.size());
            Damaged file = new Damaged(original.layout, container(seed / SYNTHETIC.size()), original.records);
            for (int i = 0; i < 12; i++) {
                file.apply(KINDS.get(random.nextInt(KINDS.indexOf(Damaged.Kind.TRUNCATED))), random);
            }
            Recording recording = Scanned.detect(file.bytes);
            Scanned whole = Scanned.of(recording, 1, null, 1 << 20);
            for (int threads : new int[] {1, 2, 5}) {
                int chunk = RecordScanner.AHEAD + 64 + random.nextInt(5000);
                assertEquals(whole, Scanned.of(recording, threads, null, chunk), "seed " + seed + ", chunk " + chunk);
            }
        }
    }

    private static Container container(int round) {
        return List.of(Container.BARE, Container.LENGTH_PREFIX, Container.JDTA).get(round % 3);
    }

    private static void check(String source, Damaged.Kind kind, List<Original> originals) {
        Mistakes mistakes = new Mistakes();
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(seed * 7919L + KINDS.indexOf(kind));
            Original original = originals.get(seed % originals.size());
            Container container = container(seed / originals.size());
            int from = random.nextInt(original.records.size() - RECORDS);
            List<byte[]> records = original.records.subList(from, from + RECORDS);
            Damaged file = new Damaged(original.layout, container, records);
            file.apply(kind, random);
            mistakes.count(
                    kind + " seed " + seed + " " + original.layout + " " + container, original.layout, records, file);
        }
        if (MEASURED != null) {
            System.out.printf(Locale.ROOT, "%-12s %-16s %d trials: %s%n", source, kind, TRIALS, mistakes);
        }
        assertEquals(List.of(), mistakes.invented);
        // Random content is full of spare values, which next to a gap count as a sign of damage.
        assertTrue(mistakes.lost.size() <= TRIALS / (source.equals("synthetic") ? 60 : 300), mistakes.lost::toString);
        int changed = mistakes.flagged.size() + mistakes.unnoticed.size();
        int bound = switch (kind) {
            case CUT -> TRIALS / 10;
            case ZEROED, OVERWRITTEN -> TRIALS / 4;
            default -> TRIALS / 300;
        };
        assertTrue(changed <= bound, () -> mistakes.flagged + " " + mistakes.unnoticed);
    }
}
