package org.etcslog.analyzer.internal.run;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.etcslog.decoder.ClockStep;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** One train over one stretch of time, as all sources show it. Signals are folded on first use; not thread-safe. */
public final class Run {
    /** The recorder's time stamps count in steps of this many milliseconds. */
    private static final long RESOLUTION = 50;

    private static final long SECOND = 1_000;

    /** So many stamps do not all fall on whole seconds by chance. */
    private static final int MANY = 20;

    /** How long after a change the position report that tells the RBC of it may come. */
    public static final long REPORT_LAG = 15_000;

    private static final long UNMEASURED_CLOCK = 2_000;

    /** About three days of driving, whose signals may all stay. */
    private static final int FEW_ROWS = 200_000;

    private final Timeline timeline;
    private final Log recorder;
    private final Log rbc;
    private final Log observations;
    private final List<ClockStep> steps;
    private final Map<String, Object> folded = new HashMap<>();
    private @Nullable Odometer odometer;
    private long resolution;

    Run(Timeline timeline, Log recorder, Log rbc, Log observations) {
        this.timeline = timeline;
        this.recorder = recorder;
        this.rbc = rbc;
        this.observations = observations;
        steps = timeline.clockSteps().stream()
                .filter(step -> recorder.isFrom(step.source()) && step.to() >= start() && step.from() <= end())
                .sorted(Comparator.comparingLong(ClockStep::from))
                .toList();
    }

    /** The same run, with the gaps that its sources prove in each other. */
    Run crossChecked() {
        if (rbc.isEmpty() && observations.isEmpty()) {
            return this;
        }
        if (recorder.isEmpty()) {
            return new Run(
                    timeline,
                    recorder,
                    rbc.without(Radio.absences(rbc)).without(new MissingRows(this).ofRbc()),
                    observations);
        }
        MissingRows missing = new MissingRows(this);
        Run checked =
                new Run(timeline, recorder.without(missing.ofRecorder()), rbc.without(missing.ofRbc()), observations);
        checked.once("deliveries", this::deliveries);
        return checked;
    }

    /** Every radio message, with what the recorder and the RBC log each hold of it. */
    public List<Delivery> deliveries() {
        return once("deliveries", () -> Delivery.between(recorder, rbc));
    }

    /** The same run as its recorder's files alone show it. */
    public Run recorderAlone() {
        Log none = new Log(timeline, new Rows(), Coverage.NONE);
        return once("recorder-alone", () -> new Run(timeline, recorder, none, none));
    }

    public Timeline timeline() {
        return timeline;
    }

    public Log recorder() {
        return recorder;
    }

    public Log rbc() {
        return rbc;
    }

    public Log observations() {
        return observations;
    }

    /** The source that the train's state comes from: the recorder, or without one the RBC log. */
    public Log primary() {
        return recorder.isEmpty() ? rbc : recorder;
    }

    public long start() {
        return primary().rows().time(0);
    }

    public long end() {
        return primary().rows().time(primary().rows().size() - 1);
    }

    /** The primary source's last row at or before {@code time}, or else its first. */
    public int rowAt(long time) {
        return primary().rows().row(Math.max(0, primary().rows().floor(time)));
    }

    public Source sourceOf(int row) {
        return timeline.sources().get(timeline.source(row));
    }

    /** Whether nothing ties the clock of a row's file to the reference, so that it may be minutes off. */
    public boolean isUnaligned(int row) {
        return row != Timeline.ABSENT
                && sourceOf(row).type() != Source.Type.RECORDER
                && sourceOf(row).clock().basis() == Source.Clock.Basis.ASSUMED;
    }

    public boolean isBaseline2() {
        return hasLayout("2.");
    }

    public boolean isBaseline4() {
        return hasLayout("4.");
    }

    private boolean hasLayout(String major) {
        String layout = sourceOf(rowAt(start())).version();
        return !recorder.isEmpty() && layout != null && layout.startsWith(major);
    }

    /** How far the time of a row may be off against the primary source's clock. */
    public long uncertainty(int row) {
        Source source = sourceOf(row);
        if (source.type() == Source.Type.RECORDER || recorder.isEmpty()) {
            return 0;
        }
        return source.clock().basis() == Source.Clock.Basis.MATCHED
                ? source.clock().uncertaintyMillis()
                : UNMEASURED_CLOCK;
    }

    /** The step of the recorder's time stamps: a second where an export has dropped their fractions. */
    public long resolution() {
        if (resolution == 0) {
            Rows rows = recorder.rows();
            boolean whole =
                    rows.size() > MANY && IntStream.range(0, rows.size()).allMatch(i -> rows.time(i) % SECOND == 0);
            resolution = whole ? SECOND : RESOLUTION;
        }
        return resolution;
    }

    /** How much further a measured duration may be off than between the recorder's own stamps. */
    public long coarseness() {
        return resolution() - RESOLUTION;
    }

    /**
     * By how many milliseconds, either way, a duration between two times may be off because the recorder's clock
     * stepped there by an amount or at a place that is not known exactly.
     */
    public long clockDoubt(long from, long to) {
        long doubt = 0;
        for (ClockStep step : steps) {
            doubt += step.doubt(from, to);
        }
        return doubt;
    }

    /** What the recorder's clock read at a time. Unlike the time, that stays as it is when a file reveals a step. */
    public long stamp(long time) {
        return time + takenOut(rowAt(time));
    }

    /** The time at which the recorder's clock first read a stamp. */
    public long steady(long stamp) {
        long time = stamp - takenOut(rowAt(start()));
        for (ClockStep step : steps) {
            time = time > step.from() && step.to() > start()
                    ? Math.max(step.from(), time - step.takenOutMillis())
                    : time;
        }
        return time;
    }

    private long takenOut(int row) {
        Event event = timeline.clockSteps().isEmpty() || recorder.isEmpty() ? null : timeline.event(row);
        return event == null || event.time() == null || event.recordedTime() == null
                ? 0
                : Duration.between(event.time(), event.recordedTime()).toMillis()
                        - sourceOf(row).clock().aheadMillis();
    }

    public Onboard onboard() {
        return new Onboard(this);
    }

    public Odometer odometer() {
        if (odometer == null) {
            odometer = new Odometer(this);
        }
        return odometer;
    }

    public Radio radio() {
        return new Radio(this);
    }

    public Panel panel() {
        return new Panel(this);
    }

    /** What the track told the train: balise groups and radio messages, in order. */
    public List<Telegram> received() {
        return once(
                "received",
                this,
                run -> Telegram.merge(
                        run.recorder.telegrams(Kind.BALISE), run.primary().telegrams(Kind.RADIO_TO_TRAIN)));
    }

    /** In a long recording, drops what has been folded. It is folded again if it is asked for. */
    public void release() {
        if (timeline.size() > FEW_ROWS) {
            folded.clear();
            odometer = null;
            List.of(recorder, rbc, observations).forEach(Log::release);
        }
    }

    /** Folds at most once per name, which must stand for one type. */
    public <T> T once(String name, Supplier<T> fold) {
        return once(name, fold, Supplier::get);
    }

    /** For what is asked at every record: a function that captures nothing is not allocated with each call. */
    @SuppressWarnings("unchecked")
    public <S, T> T once(String name, S source, Function<S, T> fold) {
        Object known = folded.get(name);
        if (known == null) {
            known = fold.apply(source);
            folded.put(name, known);
        }
        return (T) known;
    }
}
