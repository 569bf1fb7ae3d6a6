package org.etcslog.analyzer.internal.onboard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The way into the model. Each part is folded on first use. */
public record OnboardModel(Run run) {
    /** The most that the balise antenna lies behind the front, in metres (SUBSET-040 4.1.2.2). */
    public static final double ANTENNA = 12.5;

    /** A group becomes the LRBG in a record this soon after it. */
    private static final long NEXT_RECORD = 7_000;

    /** Every telegram from the track, in order. */
    public List<Reception> receptions() {
        return journal(run).receptions();
    }

    /** The telegram that a row of the primary source belongs to, if it is one from the track. */
    public @Nullable Reception reception(int row) {
        return run.once("receptions-by-row", () -> {
                    Map<Integer, Reception> byRow = new HashMap<>();
                    for (Reception reception : receptions()) {
                        for (int i = 0; i < reception.telegram().size(); i++) {
                            byRow.put(reception.telegram().row(i), reception);
                        }
                    }
                    return byRow;
                })
                .get(row);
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

    public NationalValues nationalValues() {
        return new NationalValues(run);
    }

    public List<TrackText> texts() {
        return TextConditions.of(run);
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
        return run.once(
                "linking",
                () -> Journal.fold(
                        new Signal.Builder<>(run.primary().coverage()),
                        journal(run).of(Information.LINKING),
                        Linking.NONE,
                        (held, taken) ->
                                Objects.requireNonNullElse(held, Linking.NONE).with(taken.datum())));
    }

    static Journal journal(Run run) {
        return run.once("journal", () -> Replay.of(run));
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
