package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;

/** Splits a timeline into runs: one per train and stretch of its recorder's clock, up to a long pause. */
public final class Runs {
    /** Recorders that buffer may write slightly out of order; a larger step back that was not taken out begins a new run. */
    private static final long LARGEST_STEP_BACK = 2_000;
    /** SUBSET-027 has a general message written every 5 s. */
    private static final long RECORDING_PERIOD = 5_000;

    private static final long LONGEST_SILENCE = RECORDING_PERIOD * 13 / 10;
    private static final long LONGEST_PERIOD = 60_000;
    /** An RBC log has no periodic row, so only a long silence counts as a gap. */
    private static final long LOG_SILENCE = 30 * 60_000;

    /** Where two files of a log lie further apart, a piece may be missing. */
    private static final long LONGEST_SEAM = 30_000;

    /** No attempt spans such a pause, and each day then gets the verdicts that its own download would give. */
    private static final long PAUSE = 6 * 3_600_000;

    private static final long MARGIN = 30 * 60_000;

    private static final String APART = "evaluate each by itself, with its own logs";

    private final Timeline timeline;
    private final Overlap overlap;
    private final List<Rows> stretches = new ArrayList<>();
    private final Map<Rows, Set<Long>> undatedAfter = new HashMap<>();
    private final Rows rbc = new Rows();
    private final Rows observations = new Rows();

    private Runs(Timeline timeline) {
        this.timeline = timeline;
        Source.Type[] types = timeline.sources().stream().map(Source::type).toArray(Source.Type[]::new);
        int[] engines = engines(types);
        overlap = new Overlap(timeline, engines, LONGEST_SILENCE);
        split(types, engines);
        stretches.forEach(Rows::trim);
    }

    /** A run that is folded only when it is asked for, so that a long recording is never held as signals at once. */
    public final class Stretch {
        private final Rows primary;
        private final Rows recorded;

        private Stretch(Rows primary, Rows recorded) {
            this.primary = primary;
            this.recorded = recorded;
        }

        public long start() {
            return primary.time(0);
        }

        public long end() {
            return primary.time(primary.size() - 1);
        }

        public int firstRow() {
            return primary.row(0);
        }

        public Run run() {
            return run(start(), end());
        }

        /** As if the recorder had written nothing before and after. */
        public Run run(long from, long to) {
            return fold(recorded.between(from, to), undatedAfter.getOrDefault(recorded, Set.of()));
        }

        /** False if it is an RBC log alone, which has no records of its own to cut. */
        public boolean isRecorded() {
            return !recorded.isEmpty();
        }

        public boolean holds(Run run) {
            Rows own = run.primary().rows();
            int index = primary.floor(own.time(0));
            while (index >= 0 && primary.time(index) == own.time(0) && primary.row(index) != own.row(0)) {
                index--;
            }
            return index >= 0 && primary.row(index) == own.row(0);
        }
    }

    /** Refuses recorders' files that contradict each other throughout. */
    public static Runs of(Timeline timeline) {
        Runs runs = new Runs(timeline);
        if (runs.stretches.isEmpty() && !runs.overlap.conflicts().isEmpty()) {
            throw InputException.of("the inputs", runs.overlap.conflicts().get(0), APART);
        }
        return runs;
    }

    public List<Stretch> stretches() {
        if (stretches.isEmpty()) {
            return rbc.isEmpty() ? List.of() : List.of(new Stretch(rbc, new Rows()));
        }
        return stretches.stream().map(rows -> new Stretch(rows, rows)).toList();
    }

    /** What was left out because several files cover its time. */
    public List<String> warnings() {
        return Stream.concat(
                        overlap.conflicts().stream().map(conflict -> conflict + "; " + APART),
                        overlap.repeats().stream())
                .toList();
    }

    private void split(Source.Type[] types, int[] engines) {
        Map<Integer, Rows> open = new HashMap<>();
        Rows current = new Rows();
        int currentSource = Timeline.ABSENT;
        for (int row = 0, size = timeline.size(); row < size; row++) {
            long time = timeline.time(row);
            int source = timeline.source(row);
            if (time == Timeline.NO_TIME && source == currentSource && !current.isEmpty()) {
                noteUndated(current, row);
            }
            if (time == Timeline.NO_TIME || types[source] == Source.Type.VIDEO || overlap.leavesOut(row)) {
                continue;
            }
            if (types[source] != Source.Type.RECORDER) {
                (types[source] == Source.Type.RBC ? rbc : observations).add(row, time);
                continue;
            }
            if (source != currentSource) {
                current = open.getOrDefault(engines[source], new Rows());
                currentSource = source;
            }
            if (current.isEmpty() || breaksOff(current, row, time)) {
                current = new Rows();
                stretches.add(current);
                open.put(engines[source], current);
            }
            if (isStrayTime(current, row, time)) {
                noteUndated(current, row);
            } else {
                current.add(row, time);
            }
        }
    }

    /** A record that cannot be placed in time is as good as lost, unless it is only a periodic one. */
    private void noteUndated(Rows stretch, int row) {
        if (timeline.kind(row) != Kind.GENERAL) {
            undatedAfter.computeIfAbsent(stretch, own -> new TreeSet<>()).add(stretch.time(stretch.size() - 1));
        }
    }

    private boolean breaksOff(Rows stretch, int row, long time) {
        long step = time - stretch.time(stretch.size() - 1);
        return (step < -LARGEST_STEP_BACK || step > PAUSE) && !isStrayTime(stretch, row, time);
    }

    /** One record far from two neighbours that agree has a damaged stamp, and is no jump of the clock. */
    private boolean isStrayTime(Rows stretch, int row, long time) {
        if (stretch.isEmpty()) {
            return false;
        }
        long last = stretch.time(stretch.size() - 1);
        if ((time >= last - LARGEST_STEP_BACK && time <= last + LONGEST_PERIOD) || row + 1 == timeline.size()) {
            return false;
        }
        long next = timeline.time(row + 1);
        return timeline.source(row + 1) == timeline.source(row) && next >= last && next <= last + 2 * RECORDING_PERIOD;
    }

    /** Per recorder file, the first NID_ENGINE in it. Files of one train continue each other. */
    private int[] engines(Source.Type[] types) {
        int[] engines = new int[types.length];
        Arrays.fill(engines, Timeline.ABSENT);
        long unknown = Arrays.stream(types).filter(Source.Type.RECORDER::equals).count();
        for (int row = 0; row < timeline.size() && unknown > 0; row++) {
            int source = timeline.source(row);
            if (types[source] == Source.Type.RECORDER
                    && engines[source] == Timeline.ABSENT
                    && timeline.engine(row) != Timeline.ABSENT) {
                engines[source] = timeline.engine(row);
                unknown--;
            }
        }
        return engines;
    }

    private Run fold(Rows recorded, Set<Long> lostAfter) {
        long silence = isSelection(recorded) ? -1 : longestSilence(recorded);
        Coverage coverage = Coverage.of(timeline, recorded, silence, Signal.NEVER, -Signal.NEVER);
        List<Coverage.Gap> undated = lostAfter.stream()
                .flatMap(time -> Coverage.around(recorded, time + 1, time).stream())
                .toList();
        Log recorder = new Log(timeline, recorded, coverage.without(undated));
        // What was noted of one drive says nothing of the next.
        Log noted = beside(recorded, observations, Source.Type.OBSERVATIONS);
        List<Coverage.Gap> breaks =
                coverage.gaps().stream().filter(Coverage.Gap::isBreak).toList();
        return new Run(
                        timeline,
                        recorder.without(LostRecords.of(recorder)),
                        beside(recorded, rbc, Source.Type.RBC),
                        new Log(
                                timeline,
                                noted.rows(),
                                noted.isEmpty()
                                        ? noted.coverage()
                                        : noted.coverage().without(breaks)))
                .crossChecked();
    }

    /** An export of selected messages may lack a record between any two of its own. */
    private boolean isSelection(Rows rows) {
        List<Boolean> whole = timeline.sources().stream()
                .map(source -> source.canHold(Kind.GENERAL))
                .toList();
        return whole.contains(false)
                && IntStream.range(0, rows.size()).anyMatch(i -> !whole.get(timeline.source(rows.row(i))));
    }

    /** A recorder that writes less often than the standard asks has no gap between each two of its records. */
    private static long longestSilence(Rows rows) {
        LongStream.Builder silences = LongStream.builder();
        for (int i = 1; i < rows.size(); i++) {
            long silence = rows.time(i) - rows.time(i - 1);
            if (silence > LONGEST_SILENCE && silence <= LONGEST_PERIOD) {
                silences.add(silence);
            }
        }
        long[] slow = silences.build().sorted().toArray();
        boolean habitual =
                slow.length >= 10 && Arrays.stream(slow).sum() * 2 > rows.time(rows.size() - 1) - rows.time(0);
        return (habitual ? slow[slow.length * 9 / 10] : RECORDING_PERIOD) * 13 / 10;
    }

    /** The rows of another source that concern the recorder's train and time. */
    private Log beside(Rows recorded, Rows all, Source.Type type) {
        int engine = recorded.isEmpty() ? Timeline.ABSENT : timeline.engine(recorded.row(0));
        long from = recorded.isEmpty() ? -Signal.NEVER : recorded.time(0) - MARGIN;
        long to = recorded.isEmpty() ? Signal.NEVER : recorded.time(recorded.size() - 1) + MARGIN;
        boolean severalTrains = !all.isEmpty()
                && stretches.stream()
                                .map(rows -> timeline.engine(rows.row(0)))
                                .distinct()
                                .count()
                        > 1;
        Rows own = new Rows();
        for (int i = all.ceiling(from); i < all.size() && all.time(i) <= to; i++) {
            int other = timeline.engine(all.row(i));
            if (!severalTrains || other == Timeline.ABSENT || other == engine) {
                own.add(all.row(i), all.time(i));
            }
        }
        if (own.isEmpty()) {
            return new Log(timeline, own, Coverage.NONE);
        }
        // The rows of other trains are not on the timeline, but they show that the log was running.
        List<long[]> spans = new ArrayList<>();
        for (Source source : timeline.sources()) {
            if (source.type() == type && source.first() != null && source.last() != null) {
                long begins = source.first().toEpochMilli() - source.clock().aheadMillis();
                long ends = source.last().toEpochMilli() - source.clock().aheadMillis();
                if (begins <= own.time(own.size() - 1) + LONGEST_SEAM && ends >= own.time(0) - LONGEST_SEAM) {
                    spans.add(new long[] {begins, ends});
                }
            }
        }
        spans.sort(Comparator.comparingLong(span -> span[0]));
        long first = spans.isEmpty() ? Signal.NEVER : spans.get(0)[0];
        long last = -Signal.NEVER;
        List<Coverage.Gap> seams = new ArrayList<>();
        for (long[] span : spans) {
            if (last > -Signal.NEVER && span[0] - last > LONGEST_SEAM) {
                long middle = (last + span[0]) / 2;
                seams.addAll(Coverage.around(own, middle, middle));
            }
            last = Math.max(last, span[1]);
        }
        return new Log(
                timeline,
                own,
                Coverage.of(timeline, own, LOG_SILENCE, first, last).without(seams));
    }
}
