package org.etcslog.analyzer.internal.onboard;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Sorted;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The way into the model. Each part is folded on first use. */
public record OnboardModel(Run run) {
    /** The most that the balise antenna lies behind the front, in metres (SUBSET-040 4.1.2.2). */
    public static final double ANTENNA = 12.5;

    /** A group becomes the LRBG in a record this soon after it. */
    private static final long NEXT_RECORD = 7_000;

    /** A record that was written out of order counts at most this much later than its stamp. */
    private static final long OUT_OF_ORDER = 2_000;

    /** Every telegram from the track, in order. */
    public List<Reception> receptions() {
        return journal(run).receptions();
    }

    /** The telegram that a row of the primary source belongs to, if it is one from the track. */
    public @Nullable Reception reception(int row) {
        Kind kind = row == Timeline.ABSENT ? Kind.GENERAL : run.timeline().kind(row);
        if (kind != Kind.BALISE && kind != Kind.RADIO_TO_TRAIN && kind != Kind.INFILL) {
            return null;
        }
        List<Reception> all = receptions();
        long time = run.timeline().time(row);
        int last = Sorted.floor(all.size(), i -> all.get(i).telegram().time(), time + OUT_OF_ORDER);
        for (int i = last; i >= 0 && all.get(i).telegram().time() >= time - Telegram.LONGEST_PASSAGE; i--) {
            if (all.get(i).telegram().has(row)) {
                return all.get(i);
            }
        }
        return null;
    }

    /** What was not to be ignored of this information, in order of arrival. */
    public List<Datum> heeded(Information information) {
        return journal(run).given(information).stream()
                .map(Journal.Taken::datum)
                .toList();
    }

    /** The emergency stops, signals at stop and orders to stop in SR that were not to be ignored. */
    public List<Datum> tripOrders() {
        return run.once(
                "trip-orders",
                () ->
                        journal(run)
                                .given(
                                        Information.UNCONDITIONAL_STOP,
                                        Information.SIGNAL_SPEED,
                                        Information.STOP_IF_IN_SR)
                                .stream()
                                .map(Journal.Taken::datum)
                                .filter(order -> switch (order.information()) {
                                    case SIGNAL_SPEED -> order.packet().first("V_MAIN") == 0 && !order.isInfill();
                                    case STOP_IF_IN_SR -> order.packet().first("Q_SRSTOP") == 0;
                                    default -> true;
                                })
                                .toList());
    }

    public Authorities authorities() {
        return new Authorities(run);
    }

    public Transitions transitions() {
        return new Transitions(run);
    }

    public TrackRestrictions restrictions() {
        return new TrackRestrictions(run);
    }

    /** Only assumed while the train may hold a restriction from outside the recording. */
    public Signal<SpeedLimit> speedLimit() {
        return SpeedLimits.of(run);
    }

    /** The lowest restriction that certainly holds. Unknown where none does. */
    public Signal<Restriction> speedCeiling() {
        return SpeedCeilings.of(run);
    }

    /** The speed of the mode, by its profile, the national values or the driver; NaN in a mode that has none. */
    public Signal<Double> modeSpeed() {
        Signal<List<Restriction>> all = new ModeSpeeds(run).restrictions();
        return run.once(
                "mode-speed",
                () -> Signal.derive(List.of(all), time -> {
                    Sample<List<Restriction>> now = all.at(time);
                    Restriction own = now == null || now.value().isEmpty()
                            ? null
                            : now.value().get(0);
                    if (own == null || own.category() != Restriction.Category.MODE) {
                        return now == null ? null : new Sample<>(time, Double.NaN, now.row(), now.origin());
                    }
                    return Double.isNaN(own.speed())
                            ? null
                            : new Sample<>(
                                    time, own.speed(), own.row(), own.certain() ? Origin.INFERRED : Origin.ASSUMED);
                }));
    }

    public NationalValues nationalValues() {
        return new NationalValues(run);
    }

    public List<TrackText> texts() {
        return TextConditions.of(run);
    }

    /** A text in a telegram that the on-board found inconsistent counts too, since its places are still the line's. */
    public Signal<TrackText> lastText() {
        return run.once("last-text", () -> {
            Signal.Builder<TrackText> signal = new Signal.Builder<>();
            Stream.concat(texts().stream(), TextConditions.spoilt(run))
                    .sorted(Comparator.comparingLong(TrackText::received))
                    .forEach(text -> signal.set(text.received(), text, text.row(), text.origin()));
            return signal.build();
        });
    }

    public Overrides overrides() {
        return new Overrides(run);
    }

    public RadioContact contact() {
        return new RadioContact(run);
    }

    public Signal<TrainData> trainData() {
        return TrainData.of(run);
    }

    public Signal<Linking> linking() {
        return journal(run).linking();
    }

    static Journal journal(Run run) {
        return run.once("journal", run, Replay::of);
    }

    public static boolean hasRbc(Level level) {
        return level == Level.L2 || level == Level.L3;
    }

    public static Text words(Level level) {
        return Words.of("level", level == Level.LNTC ? "NTC/STM" : level.name().substring(1));
    }

    /**
     * How many metres a place may lie off the on-board's own idea of it: the confidence interval, the way run within one
     * time stamp, and the coarsest scale.
     */
    public static double placeDoubt(Run run, long time) {
        double way = Math.abs(run.odometer().interpolate(time + run.resolution())
                - run.odometer().interpolate(time - run.resolution()));
        return run.odometer().doubt(time) + way + StoredData.SAME_PLACE;
    }

    /** When the max safe front end reaches a place, from a time on. */
    static long maxFrontAt(Run run, double place, long from) {
        long there = run.odometer().timeAt(place, from);
        return run.odometer().timeAt(place - run.odometer().doubt(there == Signal.NEVER ? from : there - 1), from);
    }

    /** The first record after a passage that has its group as the LRBG, or {@link Timeline#ABSENT}. */
    public static int lrbgRow(Run run, Telegram passage) {
        Rows rows = run.recorder().rows();
        for (int i = rows.ceiling(passage.completed());
                i < rows.size() && rows.time(i) <= passage.completed() + NEXT_RECORD;
                i++) {
            if (run.timeline().lrbg(rows.row(i)) == passage.reference()) {
                return rows.row(i);
            }
        }
        return Timeline.ABSENT;
    }
}
