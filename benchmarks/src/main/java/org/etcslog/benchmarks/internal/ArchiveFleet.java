package org.etcslog.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.etcslog.decoder.layout.Interpreter;
import org.etcslog.decoder.layout.Listener;
import org.etcslog.decoder.layout.Problem;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Subset027;
import org.etcslog.decoder.layout.Variable;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Scenario;
import org.etcslog.samples.Variant;

/**
 * Synthetic downloads of a fleet over a year. 28 days are played, each with its own seed and layout, hours of driving
 * and a dozen good and faulty tests. Playing is slow, so a day serves for several downloads, each with another month,
 * vehicle, line and radio clock, and with fresh noise on every distance and speed.
 */
final class ArchiveFleet {
    static final Instant START = Instant.parse("2026-01-01T01:00:00Z");
    static final int DAYS = 365;
    static final int FIRST_ENGINE = 7200;
    static final int ENGINES = 40;
    static final int GROUPS = 16_383;

    private static final List<String> LAYOUTS = List.of("3.3.0", "2.3.0", "4.0.0", "3.3.0", "2.2.4");
    private static final Set<String> NOISY = Set.of(
            "D_LRBG",
            "D_SOLR",
            "L_DOUBTOVER",
            "L_DOUBTUNDER",
            "D_LINK",
            "D_STATIC",
            "D_GRADIENT",
            "L_ENDSECTION",
            "D_TARGET");
    private static final int PLAYED_DAYS = 28;
    private static final int MONTHS = 12;
    private static final int TESTS_A_DAY = 12;
    private static final Duration DRIVING = Duration.ofMinutes(70);

    private final int number;
    private final Random random;
    private final int line;
    private final long radioClock;

    private ArchiveFleet(int number) {
        this.number = number;
        random = new Random(new Random(number).nextLong());
        line = random.nextInt(GROUPS);
        radioClock = random.nextInt(1 << 30);
    }

    /** Writes downloads until they hold so many records. */
    static void write(Path folder, long records) throws IOException {
        List<Variant> variants = Samples.scenarios().stream()
                .map(Scenario::variants)
                .flatMap(List::stream)
                .toList();
        List<byte[]> days = new ArrayList<>();
        long written = 0;
        for (int number = 0; written < records; number++) {
            if (number < PLAYED_DAYS) {
                Path played = play(folder, number, variants);
                days.add(Files.readAllBytes(played));
                Files.delete(played);
            }
            byte[] bytes = days.get(number % PLAYED_DAYS).clone();
            written += new ArchiveFleet(number).vary(bytes, Subset027.schema(layout(number % PLAYED_DAYS)));
            Files.write(folder.resolve("day-" + number + ".jru"), bytes);
        }
    }

    private static String layout(int day) {
        return LAYOUTS.get(day % LAYOUTS.size());
    }

    private static Path play(Path folder, int day, List<Variant> variants) {
        Random random = new Random(new Random(day).nextLong());
        List<Variant> possible = variants.stream()
                .filter(variant -> variant.layouts().contains(layout(day)))
                .toList();
        SampleOptions options = SampleOptions.defaults()
                .withLayout(layout(day))
                .withSeed(day + 1L)
                .withName("played")
                .withStart(START.plus(Duration.ofDays(day)).plusSeconds(random.nextInt(3600)))
                .withDrivingBefore(DRIVING)
                .withOutputs(SampleOptions.Output.JRU);
        List<Variant> tests = random.ints(TESTS_A_DAY, 0, possible.size())
                .mapToObj(possible::get)
                .toList();
        return Objects.requireNonNull(Samples.write(tests, folder, options).jru());
    }

    /** Changes a played day in place, and counts its records. */
    private long vary(byte[] bytes, Schema layout) {
        List<Schema> versions = List.of(Subset026.schema("1.0"), Subset026.schema("2.1"));
        long records = 0;
        for (int start = 0; start < bytes.length; records++) {
            int end = start + (((bytes[start + 1] & 0xFF) << 8 | (bytes[start + 2] & 0xFF)) >> 5);
            byte[] record = Arrays.copyOfRange(bytes, start, end);
            Variation best = new Variation(record);
            new Interpreter(record, best).record(layout, versions.get(0));
            if (best.problems > 0) {
                // A radio message does not say its version, and read by the wrong one its lengths would be changed.
                Variation other = new Variation(record);
                new Interpreter(record, other).record(layout, versions.get(1));
                best = other.problems < best.problems ? other : best;
            }
            System.arraycopy(best.bytes, 0, bytes, start, record.length);
            start = end;
        }
        return records;
    }

    private final class Variation implements Listener {
        final byte[] bytes;
        int problems;

        Variation(byte[] record) {
            bytes = record.clone();
        }

        @Override
        public void field(Variable variable, long value, int offset, int depth) {
            for (long changed = varied(variable, value) ^ value; changed != 0; changed &= changed - 1) {
                int bit = offset + variable.bits() - 1 - Long.numberOfTrailingZeros(changed);
                bytes[bit >> 3] ^= (byte) (0x80 >> (bit & 7));
            }
        }

        @Override
        public void problem(Problem problem, String message) {
            problems++;
        }
    }

    private long varied(Variable variable, long value) {
        long group = value & GROUPS;
        int round = number / PLAYED_DAYS;
        return switch (variable.name()) {
            case "YEAR" -> value + round / MONTHS;
            case "MONTH" -> 1 + (number % PLAYED_DAYS + round) % MONTHS;
            case "NID_ENGINE" -> FIRST_ENGINE + (number + round) % ENGINES;
            case "NID_BG", "NID_ERRORBG", "NID_LRBG", "NID_SOLR" ->
                group == GROUPS ? value : value - group + (group + line) % GROUPS;
            case "T_TRAIN" -> value < 1 << 30 ? value + radioClock : value;
            case "V_TRAIN" -> value > 0 && value < 100 ? value + random.nextInt(2) : value;
            default -> NOISY.contains(variable.name()) && value < 30_000 ? value + random.nextInt(16) : value;
        };
    }
}
