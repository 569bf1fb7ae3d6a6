package org.etcslog.analyzer.internal.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The distance run, in metres from the start of the run. D_LRBG restarts at each balise group, so it gives the distance
 * while the group stays the same, and the speed bridges each change. Where linking gives the distance between two
 * groups, that counts in place of the measured one, as it does on board (SUBSET-026 3.6.4.3).
 */
public final class Odometer {
    /** The rise of a confidence interval that no record gives: 5 m (SUBSET-041 5.3.1.1). */
    private static final double LEAST_DOUBT = 5;

    /** Two readings of one place differ by less than this many metres. */
    private static final double SAME_PLACE = 100;

    private static final double DOUBT_PER_METRE = 0.05;
    private static final int NEAREST_PASSAGES = 12;
    private static final int LINKING = 5;
    private static final int INFILL_REFERENCE = 136;

    private record Place(Odometer odometer, double metres) {}

    private final Run run;
    private final Map<Place, NavigableMap<Long, Double>> passes = new HashMap<>();
    private final Rows samples = new Rows();
    private final Map<Integer, NavigableMap<Long, Double>> groups = new HashMap<>();
    private @Nullable Telegram lastLinking;
    private @Nullable Telegram formerLinking;
    private int nextReceived;
    private double[] metres = new double[16];
    private int group = Timeline.ABSENT;
    private double fromGroup = Double.NaN;
    private double speed;

    Odometer(Run run) {
        this.run = run;
        Timeline timeline = run.timeline();

        Rows rows = run.recorder().rows();
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.row(i);
            add(row, rows.time(i), timeline.lrbg(row), timeline.metresFromLrbg(row), timeline.speed(row));
        }
        if (rows.isEmpty()) {
            addReports();
        }
        // A group that never becomes the LRBG, such as an unlinked one, lies where it was read.
        for (Telegram passage : run.recorder().telegrams(Kind.BALISE)) {
            groups.computeIfAbsent(passage.reference(), id -> new TreeMap<>())
                    .putIfAbsent(passage.time(), interpolate(passage.time()));
        }
    }

    /** The distance between two groups by the last linking that the train has received; NaN if that lacks it. */
    private double linkedDistance(int from, int to, long time) {
        List<Telegram> received = run.received();
        for (; nextReceived < received.size() && received.get(nextReceived).time() <= time; nextReceived++) {
            if (received.get(nextReceived).packet(LINKING) != null) {
                formerLinking = lastLinking;
                lastLinking = received.get(nextReceived);
            }
        }
        // The new group may itself have brought the last one.
        double distance = linkedDistance(lastLinking, from, to);
        return Double.isNaN(distance) ? linkedDistance(formerLinking, from, to) : distance;
    }

    private static double linkedDistance(@Nullable Telegram telegram, int from, int to) {
        for (Packet packet : telegram == null ? List.<Packet>of() : telegram.packets()) {
            if (telegram != null && packet.number() == LINKING) {
                // The first distance may count from a shifted reference, or as infill from another group.
                boolean shifted = telegram.shift() != 0 || telegram.packet(INFILL_REFERENCE) != null;
                int before = shifted ? Timeline.ABSENT : telegram.reference();
                for (LinkedGroup link : telegram.linkedGroups(packet)) {
                    if (before == from && link.group() == to) {
                        return link.metres();
                    }
                    before = link.group();
                }
            }
        }
        return Double.NaN;
    }

    /** How far the odometer is off at a new group. A larger error than it may have is a fault of the linking. */
    private double relocation(int lrbg, double place, long time) {
        double measured = place - (metres[samples.size() - 1] - fromGroup);
        double error = linkedDistance(group, lrbg, time) - measured;
        return Math.abs(error) <= LEAST_DOUBT + measured * DOUBT_PER_METRE ? error : 0;
    }

    private void addReports() {
        for (Telegram message : run.rbc().telegrams(Kind.RADIO_TO_TRACK)) {
            Packet report = PositionReports.in(message);
            if (report != null) {
                Double reported = PositionReports.speed(report);
                add(
                        message.row(),
                        message.time(),
                        (int) report.first("NID_LRBG"),
                        PositionReports.metresFromLrbg(report),
                        reported == null ? speed : reported);
            }
        }
    }

    private void add(int row, long time, int lrbg, double fromLrbg, double kmh) {
        int size = samples.size();
        double now = kmh < 0 ? speed : kmh / 3.6;
        double seconds = size == 0 ? 0 : (time - samples.time(size - 1)) / 1000.0;
        double bySpeed = (speed + now) / 2 * seconds;
        double byPosition = lrbg == group ? fromLrbg - fromGroup : Double.NaN;
        // A change of cab turns the position's sign, which is no movement.
        boolean plausible = Math.abs(byPosition) <= (Math.max(speed, now) + 3) * seconds * 1.5 + 15 || seconds > 30;
        if (size == metres.length) {
            metres = Arrays.copyOf(metres, size * 2);
        }
        boolean followed = plausible && !Double.isNaN(byPosition);
        metres[size] = size == 0 ? 0 : metres[size - 1] + (followed ? byPosition : bySpeed);
        if (size > 0 && lrbg != group) {
            metres[size] += relocation(lrbg, metres[size] - fromLrbg, time);
        }
        samples.add(row, time);
        if (!followed && lrbg != Timeline.ABSENT && !Double.isNaN(fromLrbg)) {
            groups.computeIfAbsent(lrbg, id -> new TreeMap<>()).put(time, metres[size] - fromLrbg);
        }
        group = lrbg;
        fromGroup = fromLrbg;
        speed = now;
    }

    /** NaN outside the recording and in its gaps. */
    public double at(long time) {
        return run.primary().coverage().isComplete(time, time) ? interpolate(time) : Double.NaN;
    }

    /** As {@link #at}, but estimated in gaps, and held beyond the ends. */
    public double interpolate(long time) {
        int index = samples.floor(time);
        if (index < 0 || index + 1 == samples.size()) {
            return samples.isEmpty() ? Double.NaN : metres[Math.max(index, 0)];
        }
        double part = (double) (time - samples.time(index)) / (double) (samples.time(index + 1) - samples.time(index));
        return metres[index] + (metres[index + 1] - metres[index]) * part;
    }

    /** When the train has run {@code distance} further than at {@code from}, or {@link Signal#NEVER}. */
    public long timeAfter(long from, double distance) {
        double goal = interpolate(from) + distance;
        for (int i = Math.max(1, samples.floor(from) + 1); i < samples.size(); i++) {
            if (metres[i] >= goal) {
                double part = metres[i] > metres[i - 1] ? (goal - metres[i - 1]) / (metres[i] - metres[i - 1]) : 0;
                return Math.max(
                        from,
                        samples.time(i - 1) + Math.round(part * (double) (samples.time(i) - samples.time(i - 1))));
            }
        }
        return Signal.NEVER;
    }

    /** When the train's front is first at a place or beyond it, from a time on; else {@link Signal#NEVER}. */
    public long timeAt(double place, long from) {
        double ahead = place - interpolate(from);
        return ahead <= 0 ? from : Double.isFinite(ahead) ? timeAfter(from, ahead) : Signal.NEVER;
    }

    /** Where a group lies, by its last passage up to {@code time} or else its next; NaN if the train never meets it. */
    public double group(int id, long time) {
        NavigableMap<Long, Double> passages = groups.get(id);
        if (passages == null) {
            return Double.NaN;
        }
        Map.Entry<Long, Double> last = passages.floorEntry(time);
        return (last != null ? last : passages.firstEntry()).getValue();
    }

    /** Where a group lies that the train may not have reached yet: of its passages, the one nearest in time. */
    public double nearestPassage(int id, long time) {
        return group(id, nearestPassageTime(id, time));
    }

    /** When that passage is; {@code time} itself if there is none. */
    public long nearestPassageTime(int id, long time) {
        NavigableMap<Long, Double> passages = groups.getOrDefault(id, new TreeMap<>());
        Long before = passages.floorKey(time);
        Long after = passages.higherKey(time);
        return after != null && (before == null || after - time < time - before)
                ? after
                : before == null ? time : before;
    }

    /**
     * Where a place on another odometer, or on another pass of this one, lies on the pass nearest in time. NaN if the
     * train never comes by it in the same direction.
     */
    public double samePlace(Odometer other, double place, long time) {
        NavigableMap<Long, Double> found = passes.computeIfAbsent(new Place(other, place), this::passes);
        Map.Entry<Long, Double> before = found.floorEntry(time);
        Map.Entry<Long, Double> after = found.higherEntry(time);
        Map.Entry<Long, Double> nearest =
                after != null && (before == null || after.getKey() - time < time - before.getKey()) ? after : before;
        return nearest == null ? Double.NaN : nearest.getValue();
    }

    /** Two groups near the place, met at the same distance from each other, show the same track and direction. */
    private NavigableMap<Long, Double> passes(Place place) {
        List<Map.Entry<Integer, Double>> near = place.odometer().groups.entrySet().stream()
                .filter(known -> groups.containsKey(known.getKey()))
                .flatMap(known -> known.getValue().values().stream().map(at -> Map.entry(known.getKey(), at)))
                .sorted(Comparator.comparingDouble(known -> Math.abs(known.getValue() - place.metres())))
                .limit(NEAREST_PASSAGES)
                .toList();
        NavigableMap<Long, Double> found = new TreeMap<>();
        for (Map.Entry<Integer, Double> one : near) {
            passages(one.getKey()).forEach((time, at) -> {
                double shift = at - one.getValue();
                boolean confirmed = near.stream()
                        .filter(other -> Math.abs(other.getValue() - one.getValue()) > SAME_PLACE)
                        .anyMatch(other -> isAmong(other.getValue() + shift, passages(other.getKey())));
                if (confirmed && !isAmong(place.metres() + shift, found)) {
                    found.put(time, place.metres() + shift);
                }
            });
        }
        return found;
    }

    private NavigableMap<Long, Double> passages(int id) {
        return groups.getOrDefault(id, Collections.emptyNavigableMap());
    }

    private static boolean isAmong(double place, Map<Long, Double> places) {
        return places.values().stream().anyMatch(other -> Math.abs(other - place) < SAME_PLACE);
    }

    /** Half the confidence interval of the position. */
    public double doubt(long time) {
        double recorded = run.timeline().doubt(run.rowAt(time));
        return Double.isNaN(recorded) ? LEAST_DOUBT : recorded;
    }
}
