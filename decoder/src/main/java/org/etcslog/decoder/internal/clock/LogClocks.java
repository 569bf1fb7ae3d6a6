package org.etcslog.decoder.internal.clock;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The clocks in one RBC log: one for each RBC, in stretches where it or the recorder's was set. */
final class LogClocks {
    private static final long WORTH_TELLING_MILLIS = 1000;
    private static final long BEYOND_ANY_ZONE_MILLIS = 15 * 3_600_000L;

    private final LogPieces log;
    private final List<Shift> shifts = new ArrayList<>();
    private final long[] times;
    private final Map<Integer, int[]> rowsByRbc = new LinkedHashMap<>();

    /** For each RBC, its fits by the first row that they hold for. */
    private final Map<Integer, NavigableMap<Integer, ClockFit>> fits = new LinkedHashMap<>();

    LogClocks(LogPieces log) {
        this.log = log;
        this.times = OctoberHour.unfold(log);
        int[] rows = log.keptRows();
        // A row that names no RBC is taken to come from the one that wrote last.
        int rbc = IntStream.of(rows)
                .map(log::rbc)
                .filter(named -> named != Timeline.ABSENT)
                .findFirst()
                .orElse(Timeline.ABSENT);
        Map<Integer, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int row : rows) {
            rbc = log.rbc(row) == Timeline.ABSENT ? rbc : log.rbc(row);
            groups.computeIfAbsent(rbc, r -> IntStream.builder()).add(row);
        }
        groups.forEach((named, group) -> rowsByRbc.put(named, group.build().toArray()));
    }

    /** The clock of the RBC that has most in common with the recorder; null if none has anything. */
    Source.@Nullable Clock match(Telegrams recorded) {
        rowsByRbc.forEach((rbc, rows) -> fit(rbc, rows, recorded.match(log, rows, times)));
        return summary();
    }

    /** With no recorder, the first RBC that hears the train gives the time. */
    Source.@Nullable Clock matchByTrain(TrainClock known) {
        TrainClock train = known.copy();
        rowsByRbc.forEach((rbc, rows) -> {
            if (train.isEmpty()) {
                fits.put(rbc, new TreeMap<>(Map.of(0, new ClockFit(0, 0, 0, 0, 0))));
            } else {
                fit(rbc, rows, train.match(log, rows, times));
            }
            if (fits.containsKey(rbc)) {
                IntStream.of(rows)
                        .forEach(row -> train.add(log.timeline(row), log.row(row), times[row] - ahead(rbc, row)));
            }
        });
        if (known.isEmpty()) {
            return fits.isEmpty() ? null : Source.Clock.REFERENCE;
        }
        return summary();
    }

    /** Where the recorder's clock gains on the log's, between two of the recorder's times. */
    List<Shift> shifts() {
        return shifts;
    }

    void applyNone() {
        log.setTimes(times);
    }

    void apply(Source.Clock clock) {
        boolean leads = clock.basis() == Source.Clock.Basis.REFERENCE;
        int main = leads ? fits.keySet().iterator().next() : mainRbc();
        long[] corrected = times.clone();
        rowsByRbc.forEach((rbc, rows) -> {
            for (int row : rows) {
                corrected[row] -= ahead(fits.containsKey(rbc) ? rbc : main, row);
            }
            tell(rbc, rows, main);
        });
        log.setTimes(corrected);
        log.pieces().forEach(piece -> piece.describe(clock));
        if (leads && !log.zoneKnown()) {
            Alignment.warnOfZone(log.first());
        }
        if (Math.abs(clock.aheadMillis()) > BEYOND_ANY_ZONE_MILLIS) {
            log.first()
                    .warn("Its telegrams put its clock " + Offsets.inWords(clock.aheadMillis())
                            + ", which no time zone explains; check its dates, and that it is the log of this run.");
        }
    }

    private void tell(int rbc, int[] rows, int main) {
        NavigableMap<Integer, ClockFit> own = fits.get(rbc);
        if (own == null) {
            if (IntStream.of(rows).anyMatch(row -> log.kind(row) != Kind.TRACKSIDE_EVENT)) {
                log.first()
                        .warn("No telegram aligns RBC " + EtcsId.text(rbc)
                                + ", so it is taken to share the clock of RBC " + EtcsId.text(main) + ".");
            }
            return;
        }
        if (Math.abs(ahead(rbc, rows[0]) - ahead(main, rows[0])) > WORTH_TELLING_MILLIS) {
            log.first()
                    .warn("RBC " + EtcsId.text(rbc) + " has a clock of its own, " + Offsets.inWords(ahead(rbc, rows[0]))
                            + ", and is aligned by itself.");
        }
        for (int row : own.tailMap(0, false).keySet()) {
            log.first()
                    .warn("Its clock or the recorder's was set near " + Instant.ofEpochMilli(log.stamp(row))
                            + ": from there on it is " + Offsets.inWords(ahead(rbc, row)) + ".");
        }
    }

    private void fit(int rbc, int[] rows, List<ClockMatch> matches) {
        NavigableMap<Integer, ClockFit> byFirstRow = new TreeMap<>();
        shifts.addAll(Stretches.shifts(matches, ClockMatch.Path.TO_TRAIN).stream()
                .map(shift -> new Shift(
                        matches.get((int) shift.before()).reference(),
                        matches.get((int) shift.after()).reference(),
                        -shift.millis(),
                        shift.error(),
                        shift.lone()))
                .toList());
        ClockMatch before = null;
        for (List<ClockMatch> stretch : Stretches.of(matches)) {
            byFirstRow.put(before == null ? 0 : step(rows, before, stretch.get(0)), ClockFit.of(stretch));
            before = Stretches.last(stretch);
        }
        if (!byFirstRow.isEmpty()) {
            fits.put(rbc, byFirstRow);
        }
    }

    /** The row between two stretches at which the log's time jumps furthest in the direction of the change. */
    private int step(int[] rows, ClockMatch before, ClockMatch after) {
        int direction = Long.signum(after.ahead() - before.ahead());
        return IntStream.rangeClosed(
                        Arrays.binarySearch(rows, before.row()) + 1, Arrays.binarySearch(rows, after.row()))
                .boxed()
                .max(Comparator.comparingLong(i -> direction * (times[rows[i]] - times[rows[i - 1]])))
                .map(i -> rows[i])
                .orElseThrow();
    }

    private long ahead(int rbc, int row) {
        return fitAt(rbc, row).aheadAt(times[row]);
    }

    private ClockFit fitAt(int rbc, int row) {
        return Objects.requireNonNull(fits.get(rbc)).floorEntry(row).getValue();
    }

    private int mainRbc() {
        return Collections.max(
                        fits.entrySet(),
                        Comparator.comparingInt(
                                entry -> matches(entry.getValue().values())))
                .getKey();
    }

    private Source.@Nullable Clock summary() {
        if (fits.isEmpty()) {
            return null;
        }
        List<ClockFit> all =
                fits.values().stream().flatMap(byRow -> byRow.values().stream()).toList();
        ClockFit first = fitAt(mainRbc(), 0);
        return new Source.Clock(
                Source.Clock.Basis.MATCHED,
                first.aheadAt(times[0]),
                first.drift() * 1e6,
                all.stream().mapToLong(ClockFit::uncertainty).max().orElseThrow(),
                matches(all));
    }

    private static int matches(Collection<ClockFit> fits) {
        return fits.stream().mapToInt(ClockFit::matches).sum();
    }
}
