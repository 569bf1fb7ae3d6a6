package org.etcslog.dmi.internal.alignment;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import org.etcslog.dmi.FilmTiming;

/** The display's clock through a film, without the readings that most others contradict. It shows local time. */
public final class DisplayClock {
    /** Every time zone is a multiple of it from UTC. */
    public static final long QUARTER = 900_000;

    public static final long DAY = 86_400_000;

    /** No camera's quartz is further off. */
    static final double MOST_DRIFT = 300e-6;

    private static final long JITTER = 700;

    private final List<Map.Entry<Long, Integer>> agreeing;

    public DisplayClock(SortedMap<Long, Integer> readings) {
        List<Map.Entry<Long, Integer>> all = List.copyOf(readings.entrySet());
        List<Map.Entry<Long, Integer>> most = all.stream()
                .map(one -> all.stream().filter(other -> agree(one, other)).toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        agreeing = 2 * most.size() > all.size() ? most : List.of();
    }

    /** The remainder that is nearest to zero. */
    public static long around(long value, long period) {
        return Math.floorMod(value + period / 2, period) - period / 2;
    }

    private static boolean agree(Map.Entry<Long, Integer> one, Map.Entry<Long, Integer> other) {
        long apart = other.getKey() - one.getKey();
        return Math.abs(around(other.getValue() - one.getValue() - apart, DAY))
                <= JITTER + Math.abs(apart) * MOST_DRIFT;
    }

    /** How far it is ahead of the recorder if the film is timed so, within half a day; empty if it was not read. */
    public OptionalLong ahead(FilmTiming timing) {
        if (agreeing.isEmpty()) {
            return OptionalLong.empty();
        }
        long[] aheads = agreeing.stream()
                .mapToLong(reading -> around(reading.getValue() - timing.time(reading.getKey()), DAY))
                .sorted()
                .toArray();
        return OptionalLong.of((aheads[aheads.length / 2] + aheads[(aheads.length - 1) / 2]) / 2);
    }

    /** The same, but for the time zone. */
    OptionalLong error(FilmTiming timing) {
        return ahead(timing).stream().map(ahead -> around(ahead, QUARTER)).findFirst();
    }

    /** How far apart the readings put the film's start, which shows a wrong drift. */
    long spread(FilmTiming timing) {
        long middle = ahead(timing).orElse(0);
        return (long) agreeing.stream()
                .mapToLong(
                        reading -> Math.abs(around(reading.getValue() - timing.time(reading.getKey()) - middle, DAY)))
                .average()
                .orElse(0);
    }
}
