package org.etcslog.analyzer.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.function.LongBinaryOperator;
import java.util.stream.LongStream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.run.Signal;
import org.junit.jupiter.api.Test;

class WhenTest {
    private static final BlindSpot GAP = BlindSpot.of(Checkpoint.Doubt.GAP, "lacks.person");
    private static final BlindSpot CLOCK = BlindSpot.of(Checkpoint.Doubt.CLOCK, "lacks.fractions");

    @Test
    void theSoonerAndTheLaterOfTwoSpanEveryPairOfTheirTimesAndNoMore() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            When one = any(random, GAP);
            When other = any(random, CLOCK);

            assertThat(bounds(one.min(other))).isEqualTo(bruteForce(one, other, Math::min));
            assertThat(bounds(one.max(other))).isEqualTo(bruteForce(one, other, Math::max));
        }
    }

    @Test
    void theReasonIsThatOfTheTimeWhichKeepsTheResultOpen() {
        When early = new When(0, 10, GAP);
        When late = new When(5, 20, CLOCK);

        assertThat(late.min(early).why()).isEqualTo(GAP);
        assertThat(early.max(late).why()).isEqualTo(CLOCK);
        assertThat(late.min(When.at(3))).isEqualTo(When.at(3));
    }

    @Test
    void aTimeWithoutBoundsStaysSo() {
        When open = When.at(7).widened(0, Signal.NEVER, GAP);

        assertThat(bounds(open.plus(-1_000).widened(0, Signal.NEVER, CLOCK))).containsExactly(-993L, Signal.NEVER);
        assertThat(When.NEVER.plus(-1)).isEqualTo(When.NEVER);
        assertThat(When.EVER.plus(1)).isEqualTo(When.EVER);
    }

    private static When any(Random random, BlindSpot why) {
        int earliest = random.nextInt(12);
        return new When(earliest, earliest + random.nextInt(4), why);
    }

    private static List<Long> bounds(When when) {
        return List.of(when.earliest(), when.latest());
    }

    private static List<Long> bruteForce(When one, When other, LongBinaryOperator pick) {
        LongSummaryStatistics all = LongStream.rangeClosed(one.earliest(), one.latest())
                .flatMap(a ->
                        LongStream.rangeClosed(other.earliest(), other.latest()).map(b -> pick.applyAsLong(a, b)))
                .summaryStatistics();
        return List.of(all.getMin(), all.getMax());
    }
}
