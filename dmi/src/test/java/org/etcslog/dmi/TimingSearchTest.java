package org.etcslog.dmi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import org.etcslog.dmi.internal.alignment.Continuity;
import org.etcslog.dmi.internal.alignment.FilmClues;
import org.etcslog.dmi.internal.alignment.TimingSearch;
import org.junit.jupiter.api.Test;

class TimingSearchTest {
    private static final long HOUR = 3_600_000;
    private static final long MIDNIGHT = 20_000 * 24 * HOUR;
    private static final long START = MIDNIGHT + 8 * HOUR + 123_400;

    /** It never repeats. */
    private static int winding(long time) {
        double t = (time - MIDNIGHT) / 1000.0;
        return (int) Math.round(70 + 40 * Math.sin(t / 23) + 25 * Math.sin(t * t / 3e6));
    }

    /** The same stop every 100 s. */
    private static int repeating(long time) {
        return (int) Math.min(90, Math.abs(time % 100_000 - 50_000) / 300);
    }

    private static RecordedDrive recorded(LongToIntFunction speed, int hours) {
        RecordedDrive drive = new RecordedDrive();
        for (long time = MIDNIGHT + 8 * HOUR; time < MIDNIGHT + (8 + hours) * HOUR; time += 5_000) {
            drive.addSpeed(time, speed.applyAsInt(time));
        }
        return drive;
    }

    private static List<Readout> filmed(LongToIntFunction speed, LongUnaryOperator timeAt, long from, long to) {
        List<Readout> readouts = new ArrayList<>();
        for (long at = from, since = from; at < to; at += 200) {
            int now = speed.applyAsInt(timeAt.applyAsLong(at));
            if (at + 200 >= to || speed.applyAsInt(timeAt.applyAsLong(at + 200)) != now) {
                readouts.add(new Readout(Topic.TRAIN, since, at + 100, List.of(Integer.toString(now)), 100));
                since = at + 100;
            }
        }
        return readouts;
    }

    private static SortedMap<Long, Integer> clock(LongUnaryOperator timeAt, long ahead, long from, long to) {
        SortedMap<Long, Integer> clock = new TreeMap<>();
        for (long at = from; at < to; at += 20_000) {
            clock.put(at, (int) (timeAt.applyAsLong(at) - MIDNIGHT + ahead));
        }
        return clock;
    }

    private static Optional<FilmTiming> find(
            List<Readout> readouts, SortedMap<Long, Integer> clock, RecordedDrive drive, Long claimed) {
        return new TimingSearch(FilmClues.of(readouts, clock), drive, claimed).find();
    }

    @Test
    void theSpeedsAloneDateAFilmWhateverItAndTheDisplaysClockClaim() {
        List<Readout> film = filmed(TimingSearchTest::winding, at -> START + at, 0, 120_000);

        for (SortedMap<Long, Integer> clock :
                List.of(new TreeMap<Long, Integer>(), clock(at -> START + at, 47_000, 0, 120_000))) {
            assertThat(find(film, clock, recorded(TimingSearchTest::winding, 1), START + 1_800_000)
                            .orElseThrow()
                            .start())
                    .isCloseTo(START, within(300L));
        }
    }

    @Test
    void aFilmThatFitsAtSeveralTimesNeedsTheClock() {
        List<Readout> film = filmed(TimingSearchTest::repeating, at -> START + at, 0, 120_000);
        RecordedDrive drive = new RecordedDrive();
        for (long time = START - 300_000; time < START + 500_000; time += 5_000) {
            drive.addSpeed(time, repeating(time));
        }

        assertThat(find(film, new TreeMap<>(), drive, null)).isEmpty();
        assertThat(find(film, clock(at -> START + at, 2 * HOUR, 0, 120_000), drive, null)
                        .orElseThrow()
                        .start())
                .isEqualTo(START);
    }

    @Test
    void theClockAloneDatesASteadySpeedOnlyLooselyAndAnotherRunNotAtAll() {
        SortedMap<Long, Integer> clock = clock(at -> START + at, 0, 0, 300_000);

        assertThat(find(filmed(time -> 60, at -> START + at, 0, 300_000), clock, recorded(time -> 60, 1), START))
                .contains(new FilmTiming(START, 0, 60_000, 1));
        assertThat(find(
                        filmed(time -> 0, at -> START + at, 0, 900_000),
                        clock,
                        recorded(time -> 0, 1),
                        START - 24 * HOUR))
                .isEmpty();
        assertThat(find(
                        filmed(TimingSearchTest::repeating, at -> START + at, 0, 300_000),
                        clock,
                        recorded(TimingSearchTest::winding, 1),
                        START))
                .isEmpty();
    }

    @Test
    void aSymbolThatComesLateStaysLate() {
        RecordedDrive drive = recorded(TimingSearchTest::winding, 1);
        drive.addChange(START + 50_000, "ST01", true);
        List<Readout> film = filmed(TimingSearchTest::winding, at -> START + at, 0, 120_000);
        film.add(new Readout(Topic.BRAKE, 0, 54_000, List.of(), 100));
        film.add(new Readout(Topic.BRAKE, 54_000, 120_000, List.of("ST01"), 100));
        film.sort(Comparator.comparingLong(Readout::from));

        assertThat(find(film, new TreeMap<>(), drive, null).orElseThrow().start())
                .isCloseTo(START, within(300L));
    }

    @Test
    void aCameraThatDriftsIsFollowedOverHours() {
        LongUnaryOperator timeAt = at -> START + at + at * 120 / 1_000_000;
        List<Readout> film = new ArrayList<>();
        SortedMap<Long, Integer> clock = new TreeMap<>();
        for (long at = 0; at < 7 * HOUR; at += HOUR) {
            film.addAll(filmed(TimingSearchTest::winding, timeAt, at, at + 60_000));
            clock.putAll(clock(timeAt, HOUR, at, at + 60_000));
        }

        FilmTiming timing =
                find(film, clock, recorded(TimingSearchTest::winding, 8), null).orElseThrow();

        assertThat(timing.time(0)).isCloseTo(START, within(300L));
        assertThat(timing.time(6 * HOUR)).isCloseTo(timeAt.applyAsLong(6 * HOUR), within(300L));
    }

    @Test
    void whatFollowsACutIsLeftOut() {
        LongUnaryOperator timeAt = at -> START + at + (at >= 130_000 ? 9_000 : 0);
        FilmTiming timing = new FilmTiming(START, 0, 0, 0);

        for (SortedMap<Long, Integer> clock : List.of(clock(timeAt, 0, 0, 200_000), new TreeMap<Long, Integer>())) {
            List<Readout> kept = Continuity.inStep(
                    filmed(TimingSearchTest::winding, timeAt, 0, 200_000),
                    clock,
                    recorded(TimingSearchTest::winding, 1),
                    timing);

            assertThat(kept).anyMatch(read -> read.to() > 90_000).allMatch(read -> read.to() <= 130_000);
        }
    }

    @Test
    void aWrongSpeedStaysWhileTheClockRunsOn() {
        List<Readout> film =
                filmed(time -> winding(time) + (time > START + 80_000 ? 30 : 0), at -> START + at, 0, 120_000);

        assertThat(Continuity.inStep(
                        film,
                        clock(at -> START + at, 0, 0, 120_000),
                        recorded(TimingSearchTest::winding, 1),
                        new FilmTiming(START, 0, 0, 0)))
                .isEqualTo(film);
    }
}
