package org.etcslog.analyzer.internal.result;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.analyzer.Traffic;
import org.etcslog.analyzer.TrainCourse.ChartPoint;
import org.etcslog.analyzer.TrainCourse.TelegramMark;
import org.etcslog.analyzer.TrainState;
import org.etcslog.analyzer.internal.display.Supervision;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.SpeedLimit;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Onboard;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.traffic.Pairing;
import org.etcslog.analyzer.internal.traffic.Transfer;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** A whole run's charted values at each change, folded once, so that any span is only thinned from them. Immutable. */
public final class CourseProfile {
    private static final int NONE = -1;
    private static final long LONGEST_STEP = 2_000;
    private static final int CHANGES_PER_PART = 4;

    private final List<Change> changes = new ArrayList<>();
    private final long[] times;
    private final List<TelegramMark> telegrams;

    /** What the lanes show. Changes share one while it lasts. */
    private record LaneValues(
            boolean recorded,
            @Nullable Level level,
            @Nullable Mode mode,
            boolean service,
            boolean emergency,
            List<Integer> sessions) {}

    private record Change(
            long time, double metres, LaneValues lanes, int speed, int permitted, int target, int limit) {}

    public CourseProfile(Run run) {
        fold(run);
        times = changes.stream().mapToLong(Change::time).toArray();
        Stream<TelegramMark> balises = run.primary().telegrams(Kind.BALISE).stream()
                .map(group -> new TelegramMark(group.time(), Kind.BALISE, group.nidBg(), false));
        Stream<TelegramMark> messages = Pairing.of(run).between(run.start(), run.end()).stream()
                .map(transfer -> new TelegramMark(
                        onTrain(transfer).time(),
                        transfer.toTrain() ? Kind.RADIO_TO_TRAIN : Kind.RADIO_TO_TRACK,
                        transfer.telegram().number(),
                        transfer.fate() == Traffic.Fate.LOST));
        telegrams = Stream.concat(balises, messages)
                .sorted(Comparator.comparingLong(TelegramMark::time))
                .toList();
    }

    private static Telegram onTrain(Transfer transfer) {
        return Objects.requireNonNullElse(
                transfer.toTrain() ? transfer.received() : transfer.sent(), transfer.telegram());
    }

    private void fold(Run run) {
        Onboard onboard = run.onboard();
        Signal<Level> level = onboard.level();
        Signal<Mode> mode = onboard.mode();
        Signal<Boolean> service = onboard.serviceBrake();
        Signal<Boolean> emergency = onboard.emergencyBrake();
        Signal<Set<Integer>> sessions = run.radio().sessions();
        Signal<Double> speed = onboard.speed();
        Signal<Double> permitted = new Supervision(run).permitted();
        Signal<Double> target = new Supervision(run).target();
        Signal<Double> limit = new OnboardModel(run).speedLimit().map(SpeedLimit::speed);
        List<Signal<?>> all = List.of(level, mode, service, emergency, sessions, speed, permitted, target, limit);
        LaneValues gap = new LaneValues(false, null, null, false, false, List.of());
        Rows rows = run.primary().rows();
        LaneValues lanes = gap;
        double metres = 0;
        double place = Double.NaN;
        for (long time = run.start(), next; time <= run.end(); time = next) {
            double now = run.odometer().interpolate(time);
            metres += Double.isFinite(now - place) ? Math.abs(now - place) : 0;
            place = now;
            Coverage.Gap hole = run.primary().coverage().gapIn(time, time);
            if (hole != null && hole.isInner()) {
                changes.add(new Change(time, metres, gap, NONE, NONE, NONE, NONE));
                next = Math.max(time + 1, hole.to());
                // How far the train went between two drives is anyone's guess.
                place = hole.isBreak() ? Double.NaN : place;
                continue;
            }
            LaneValues present = new LaneValues(
                    true,
                    level.value(time),
                    mode.value(time),
                    Boolean.TRUE.equals(service.value(time)),
                    Boolean.TRUE.equals(emergency.value(time)),
                    Objects.requireNonNullElse(sessions.value(time), Set.<Integer>of()).stream()
                            .sorted()
                            .toList());
            lanes = present.equals(lanes) ? lanes : present;
            add(new Change(
                    time,
                    metres,
                    lanes,
                    whole(speed, time),
                    whole(permitted, time),
                    whole(target, time),
                    whole(limit, time)));
            next = rows.time(Math.min(rows.size() - 1, rows.ceiling(time + LONGEST_STEP)));
            for (Signal<?> signal : all) {
                next = Math.min(next, signal.nextChange(time));
            }
            Coverage.Gap ahead = run.primary().coverage().gapIn(time, next);
            // The last record before a gap, and then the gap.
            next = Math.max(time + 1, ahead != null && ahead.isInner() ? Math.min(next, ahead.from()) : next);
        }
    }

    /** A line ends at its last point, so one that breaks off gets a point just before. */
    private void add(Change now) {
        Change last = changes.isEmpty() ? now : changes.get(changes.size() - 1);
        if (last.time + 1 < now.time
                && ((now.limit == NONE && last.limit != NONE)
                        || (now.target == NONE && last.target != NONE)
                        || (now.permitted == NONE && last.permitted != NONE))) {
            changes.add(new Change(
                    now.time - 1, now.metres, last.lanes, now.speed, last.permitted, last.target, last.limit));
        }
        changes.add(now);
    }

    private static int whole(Signal<Double> signal, long time) {
        Double value = signal.value(time);
        return value == null || !Double.isFinite(value) ? NONE : (int) Math.round(value);
    }

    public List<TelegramMark> telegrams() {
        return telegrams;
    }

    public List<ChartPoint> points(long from, long to, int parts) {
        int first = Math.max(0, ceiling(from) - 1);
        int last = Math.min(times.length - 1, ceiling(to + 1));
        BitSet kept = new BitSet();
        kept.set(first);
        kept.set(last);
        long part = Math.max(1, (to - from) / parts);
        for (int i = first + 1; i < last; ) {
            int end = Math.max(i + 1, Math.min(last, ceiling(times[i] + part)));
            keep(i, end, kept);
            i = end;
        }
        return kept.stream().mapToObj(i -> point(changes.get(i))).toList();
    }

    private void keep(int from, int to, BitSet kept) {
        int slowest = from;
        int fastest = from;
        int lowest = from;
        for (int i = from, left = CHANGES_PER_PART; i < to; i++) {
            Change change = changes.get(i);
            slowest = change.speed < changes.get(slowest).speed ? i : slowest;
            fastest = change.speed > changes.get(fastest).speed ? i : fastest;
            lowest = change.limit < changes.get(lowest).limit ? i : lowest;
            boolean grave = change.lanes.emergency || !change.lanes.recorded;
            if (!change.lanes.equals(changes.get(i - 1).lanes) && (left-- > 0 || grave)) {
                kept.set(i - 1, i + 1);
            }
        }
        Stream.of(slowest, fastest, lowest, to - 1).forEach(kept::set);
    }

    private int ceiling(long time) {
        int found = Arrays.binarySearch(times, time);
        return found < 0 ? -found - 1 : found;
    }

    private static ChartPoint point(Change change) {
        LaneValues lanes = change.lanes;
        return new ChartPoint(
                new TrainState(
                        Instant.ofEpochMilli(change.time),
                        lanes.recorded,
                        change.metres,
                        lanes.level,
                        lanes.mode,
                        known(change.speed),
                        known(change.permitted),
                        known(change.target),
                        null,
                        lanes.service,
                        lanes.emergency,
                        List.of(),
                        false,
                        List.of()),
                known(change.limit),
                lanes.sessions);
    }

    private static @Nullable Integer known(int value) {
        return value == NONE ? null : value;
    }
}
