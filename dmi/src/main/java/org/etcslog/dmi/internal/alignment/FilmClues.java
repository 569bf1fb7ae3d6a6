package org.etcslog.dmi.internal.alignment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.etcslog.dmi.Readout;
import org.etcslog.dmi.Topic;

/** What a film shows that a recorder holds too, by position in the film. */
public record FilmClues(List<SeenSpeed> speeds, List<SeenChange> changes, SortedMap<Long, Integer> clock) {
    private static final int MOST_SPEEDS = 400;
    private static final long STEADY_EVERY = 5_000;

    /** A speed that changes dates the film; one that stays only rules times out, and a standstill few of them. */
    record SeenSpeed(long position, int speed, double weight) {}

    record SeenChange(long position, String name, boolean appears) {}

    public static FilmClues of(List<Readout> readouts, SortedMap<Long, Integer> clock) {
        List<SeenSpeed> speeds = new ArrayList<>();
        List<SeenChange> changes = new ArrayList<>();
        Map<Topic, Readout> last = new EnumMap<>(Topic.class);
        for (Readout readout : readouts) {
            Readout before = last.put(readout.topic(), readout);
            if (readout.topic() == Topic.TRAIN) {
                int speed = Integer.parseInt(readout.shown().get(0));
                long length = readout.to() - readout.from();
                if (length < STEADY_EVERY && before != null && before.to() == readout.from()) {
                    speeds.add(new SeenSpeed(readout.from() + length / 2, speed, 0.4));
                }
                for (long at = readout.from() + STEADY_EVERY / 2;
                        at + STEADY_EVERY / 2 <= readout.to();
                        at += STEADY_EVERY) {
                    speeds.add(new SeenSpeed(at, speed, speed == 0 ? 0.03 : 0.15));
                }
            } else if (!readout.topic().isSpeed() && before != null && before.to() == readout.from()) {
                addMissing(before, readout, readout.from(), false, changes);
                addMissing(readout, before, readout.from(), true, changes);
            }
        }
        int every = speeds.size() / MOST_SPEEDS + 1;
        return new FilmClues(
                IntStream.range(0, speeds.size())
                        .filter(i -> i % every == 0)
                        .mapToObj(speeds::get)
                        .toList(),
                changes,
                clock);
    }

    private static void addMissing(
            Readout these, Readout from, long position, boolean appears, List<SeenChange> changes) {
        these.shown().stream()
                .filter(name -> !name.equals(Readout.UNREAD) && !from.shown().contains(name))
                .forEach(name -> changes.add(new SeenChange(position, name, appears)));
    }
}
