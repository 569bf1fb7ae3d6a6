package org.etcslog.analyzer.internal.result;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.analyzer.TrainState;
import org.etcslog.analyzer.internal.display.Display;
import org.etcslog.analyzer.internal.display.FilmedDisplay;
import org.etcslog.analyzer.internal.display.Supervision;
import org.etcslog.analyzer.internal.display.Symbols;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Onboard;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The train's states and the events around an attempt. */
public final class Trace {
    private static final long MARGIN = 30_000;
    private static final int MOST = 1_500;

    private final Run run;
    private final long from;
    private final long to;

    public Trace(Run run, long start, long end) {
        this.run = run;
        this.from = Math.max(run.start(), start - MARGIN);
        this.to = Math.min(run.end(), end + MARGIN);
    }

    /** One state per time stamp; in a long attempt, only every so many of those in which just the figures change. */
    public List<TrainState> states() {
        Rows rows = run.primary().rows();
        // A gap that reaches over an end is shown whole.
        int first = isInGap(run, from) ? rows.floor(from) : rows.ceiling(from);
        int last = isInGap(run, to) ? rows.ceiling(to) : rows.floor(to);
        int stride = (last - first) / MOST + 1;
        List<TrainState> states = new ArrayList<>();
        List<?> before = List.of();
        for (int i = first, skipped = 0; i <= last; i++) {
            long time = rows.time(i);
            if (i < last && rows.time(i + 1) == time) {
                continue;
            }
            Onboard onboard = run.onboard();
            List<?> now = Arrays.asList(
                    onboard.level().value(time),
                    onboard.mode().value(time),
                    onboard.serviceBrake().value(time),
                    onboard.emergencyBrake().value(time));
            boolean beforeGap = i + 1 < rows.size() && rows.time(i + 1) > time + 1 && isInGap(run, time + 1);
            if (++skipped >= stride || i == last || beforeGap || !now.equals(before)) {
                states.add(state(run, time));
                skipped = 0;
            }
            if (beforeGap) {
                states.add(state(run, time + 1));
            }
            before = beforeGap ? List.of() : now;
        }
        return states;
    }

    /** {@code train} is this trace's, or the next train's. */
    TrainState state(Run train, long time) {
        double moved =
                train.odometer().interpolate(time) - train.odometer().interpolate(train == run ? from : train.start());
        double distance = Double.isNaN(moved) ? 0 : moved;
        if (isInGap(train, time)) {
            return TrainState.unrecorded(Instant.ofEpochMilli(time), distance);
        }
        Onboard onboard = train.onboard();
        Display display = new Display(train);
        List<String> recorded = display.recordedSymbols().value(time);
        List<String> symbols = recorded != null
                ? recorded
                : Symbols.implied().stream()
                        .filter(code -> Boolean.TRUE.equals(display.symbol(code).value(time)))
                        .toList();
        List<String> texts =
                new ArrayList<>(Objects.requireNonNullElse(display.texts().value(time), List.<String>of()));
        Objects.requireNonNullElse(display.status().value(time), List.<String>of())
                .forEach(label -> texts.add(Words.label("status", label).en()));

        Supervision supervision = new Supervision(train);
        return new TrainState(
                Instant.ofEpochMilli(time),
                true,
                distance,
                onboard.level().value(time),
                onboard.mode().value(time),
                whole(onboard.speed(), time),
                whole(supervision.permitted(), time),
                whole(supervision.target(), time),
                whole(supervision.targetDistance(), time),
                Boolean.TRUE.equals(onboard.serviceBrake().value(time)),
                Boolean.TRUE.equals(onboard.emergencyBrake().value(time)),
                symbols,
                recorded == null,
                List.copyOf(texts));
    }

    private static boolean isInGap(Run train, long time) {
        Coverage.Gap gap = train.primary().coverage().gapIn(time, time);
        return gap != null && gap.isInner();
    }

    private static @Nullable Integer whole(Signal<Double> signal, long time) {
        Double value = signal.value(time);
        return value == null || value.isNaN() ? null : (int) Math.round(value);
    }

    public List<Event> events() {
        Timeline timeline = run.timeline();
        int[] rows = Stream.of(
                        run.recorder().rows(),
                        run.rbc().rows(),
                        run.observations().rows(),
                        new FilmedDisplay(run).rows())
                .flatMapToInt(own ->
                        IntStream.rangeClosed(own.ceiling(from), own.floor(to)).map(own::row))
                .sorted()
                .toArray();
        int stride = (int) Arrays.stream(rows).filter(this::isPeriodic).count() / (MOST / 2) + 1;
        List<Event> events = new ArrayList<>();
        int periodic = 0;
        for (int row : rows) {
            if (!isPeriodic(row) || periodic++ % stride == 0) {
                events.add(timeline.event(row));
            }
        }
        return events;
    }

    private boolean isPeriodic(int row) {
        return switch (run.timeline().kind(row)) {
            case GENERAL, SPEED_MONITORING, PERMITTED_SPEED, TARGET_DISTANCE, OBSERVED_SPEED, UNKNOWN_RECORD -> true;
            default -> false;
        };
    }
}
