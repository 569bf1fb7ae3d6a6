package org.etcslog.decoder.internal.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.etcslog.decoder.ClockStep;
import org.junit.jupiter.api.Test;

/** Lasting changes in a series of offsets, and the doubt that a step leaves. */
class ShiftTest {
    private static final int READINGS = 40;
    private static final long[] TIMES =
            LongStream.range(0, READINGS).map(i -> i * 6_000).toArray();

    @Test
    void aStepIsFoundAtItsPlaceAndWithinItsError() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            long[] offsets = random.longs(READINGS, 0, 100).toArray();
            int first = 3 + random.nextInt(READINGS - 6);
            long step = (1_000 + random.nextInt(60_000)) * (random.nextBoolean() ? 1L : -1L);
            for (int i = first; i < READINGS; i++) {
                offsets[i] += step;
            }
            List<Shift> found = Shift.in(offsets, TIMES, 0);

            assertThat(found).as("seed %d", seed).extracting(Shift::after).containsExactly((long) first);
            assertThat(Math.abs(found.get(0).millis() - step))
                    .as("seed %d", seed)
                    .isLessThan(100);
        }
    }

    @Test
    void lateReadingsDriftAndWholeSecondsAreNoStep() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            long[] late = LongStream.of(TIMES)
                    .map(time -> time / 1_000 + random.nextInt(100))
                    .toArray();
            int first = 5 + random.nextInt(READINGS - 12);
            late[first] += 4_000;
            late[first + 1] += random.nextInt(4_000);

            assertThat(Shift.in(late, TIMES, 0)).as("seed %d", seed).isEmpty();
            assertThat(Shift.in(random.longs(READINGS, 0, 1_050).toArray(), TIMES, 1_000))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void onlyADurationThatTouchesAStepIsInDoubt() {
        ClockStep step = new ClockStep(0, 100, 200, 3_000, 50, 3_000);

        assertThat(List.of(step.doubt(0, 100), step.doubt(200, 300), step.doubt(100, 200), step.doubt(300, 150)))
                .containsExactly(0L, 0L, 50L, 3_050L);
    }
}
