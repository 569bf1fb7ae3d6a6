package org.etcslog.reports.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.etcslog.decoder.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttemptIdentityTest {
    private static final Instant NOON = Instant.parse("2026-03-10T12:00:00Z");

    private static AttemptIdentity attempt(int trigger, int start, int end, StoredInput... inputs) {
        String id = String.format(Locale.ROOT, "C_20260310T12%02d%02dZ", trigger / 60, trigger % 60);
        return new AttemptIdentity("C", id, 7, NOON.plusSeconds(start), NOON.plusSeconds(end), List.of(inputs));
    }

    private static StoredInput log(long aheadMillis) {
        var clock = new StoredInput.Alignment(Source.Clock.Basis.MATCHED, aheadMillis, 0, 0, 0);
        return new StoredInput("rbc.csv", "", "b", Source.Type.RBC, "", null, 0, 0, NOON, NOON, clock, List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "110, 100, 200, true",
        "111, 101, 200, true",
        "110, 100, 112, true",
        "180, 180, 200, true",
        "110, 110, 110, true",
        "110, 10, 111, true",
        "200, 200, 300, false",
        "190, 180, 280, false",
        "30, 20, 100, false"
    })
    void aCutOrCompletedAttemptIsTheSameAndItsNeighbourIsNot(int trigger, int start, int end, boolean same) {
        AttemptIdentity whole = attempt(110, 100, 200);

        assertThat(attempt(trigger, start, end).replaces(whole)).isEqualTo(same);
        assertThat(whole.replaces(attempt(trigger, start, end))).isEqualTo(same);
    }

    @Test
    void anAttemptOnTheRbcsClockIsFoundAgainOnTheRecorders() {
        AttemptIdentity fromTheLogAlone = attempt(410, 400, 500, log(0));

        assertThat(attempt(110, 100, 200, log(300_000)).replaces(fromTheLogAlone))
                .isTrue();
        assertThat(attempt(410, 400, 500, log(300_000)).replaces(fromTheLogAlone))
                .isFalse();
    }
}
