package org.etcslog.dmi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.etcslog.common.Folding;

/** What a recorder holds that a film can be aligned by. It places a film in time, and has no say in what is read. */
public final class RecordedDrive {
    /** A recorder writes at least every five seconds while the train moves. */
    private static final long LONGEST_SILENCE = 12_000;

    private static final long LONGEST_STANDSTILL = 3_600_000;

    private final NavigableMap<Long, Integer> speeds = new TreeMap<>();
    private final Map<String, NavigableSet<Long>> comings = new HashMap<>();
    private final Map<String, NavigableSet<Long>> goings = new HashMap<>();

    /** Times are epoch milliseconds, and speeds km/h. */
    public void addSpeed(long time, int speed) {
        speeds.put(time, speed);
    }

    /** The name is a symbol's code, or a text. */
    public void addChange(long time, String name, boolean appears) {
        (appears ? comings : goings)
                .computeIfAbsent(Folding.fold(name), none -> new TreeSet<>())
                .add(time);
    }

    /** NaN where nothing was recorded. */
    public double speedAt(long time) {
        Map.Entry<Long, Integer> before = speeds.floorEntry(time);
        Map.Entry<Long, Integer> after = speeds.higherEntry(time);
        if (before == null || after == null || !isContinuous(before, after)) {
            return Double.NaN;
        }
        return before.getValue()
                + (after.getValue() - before.getValue())
                        * (double) (time - before.getKey())
                        / (after.getKey() - before.getKey());
    }

    private static boolean isContinuous(Map.Entry<Long, Integer> before, Map.Entry<Long, Integer> after) {
        return after.getKey() - before.getKey()
                <= (before.getValue() + after.getValue() == 0 ? LONGEST_STANDSTILL : LONGEST_SILENCE);
    }

    /** When a symbol or text came, or went. */
    public NavigableSet<Long> changes(String name, boolean appears) {
        return (appears ? comings : goings).getOrDefault(Folding.fold(name), Collections.emptyNavigableSet());
    }

    /** When anything came, in order. */
    public List<Long> comings() {
        return comings.values().stream().flatMap(NavigableSet::stream).sorted().toList();
    }

    /** The stretches of the recording, between pauses of more than an hour. */
    public List<Film.Excerpt> stretches() {
        List<Film.Excerpt> stretches = new ArrayList<>();
        for (long time : speeds.keySet()) {
            int last = stretches.size() - 1;
            if (last >= 0 && time - stretches.get(last).to() <= LONGEST_STANDSTILL) {
                stretches.set(last, new Film.Excerpt(stretches.get(last).from(), time));
            } else {
                stretches.add(new Film.Excerpt(time, time));
            }
        }
        return stretches;
    }
}
