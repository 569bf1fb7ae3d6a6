package org.etcslog.decoder.internal.clock;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A clock's offset as a straight line over time.
 *
 * @param origin a time on that clock
 * @param ahead the offset at the origin, in milliseconds
 * @param drift the change of the offset per millisecond
 * @param uncertainty in milliseconds
 */
record ClockFit(long origin, double ahead, double drift, long uncertainty, int matches) {
    private static final long RECORDER_STEP = 50;
    private static final long MIN_SPAN_FOR_DRIFT = 300_000;
    private static final int MIN_MATCHES_FOR_DRIFT = 10;

    /** With messages in one direction only, the delay cannot be measured. */
    private static final long ASSUMED_DELAY = 500;

    private static final long ONE_WAY_UNCERTAINTY = 2000;

    /**
     * No message arrives before it is sent, so the quickest ones in the two directions enclose the true offset. The
     * estimate is the middle, and the uncertainty reaches to either bound.
     */
    static ClockFit of(List<ClockMatch> matches) {
        long origin = matches.get(0).time();
        long span = matches.get(matches.size() - 1).time() - origin;
        Map<ClockMatch.Path, List<ClockMatch>> byPath = new EnumMap<>(ClockMatch.Path.class);
        matches.forEach(
                m -> byPath.computeIfAbsent(m.path(), p -> new ArrayList<>()).add(m));
        double drift =
                span >= MIN_SPAN_FOR_DRIFT && matches.size() >= MIN_MATCHES_FOR_DRIFT ? drift(byPath.values()) : 0;
        Function<ClockMatch.Path, double[]> residuals = path -> byPath.getOrDefault(path, List.of()).stream()
                .mapToDouble(m -> m.ahead() - drift * (m.time() - origin))
                .sorted()
                .toArray();
        double[] up = residuals.apply(ClockMatch.Path.TO_TRACK);
        double[] down = residuals.apply(ClockMatch.Path.TO_TRAIN);
        double[] level = residuals.apply(ClockMatch.Path.LEVEL);
        double ahead;
        double uncertainty;
        if (level.length > 0) {
            ahead = quantile(level, 0.5);
            uncertainty = Math.max(quantile(level, 0.95) - ahead, ahead - quantile(level, 0.05));
        } else if (up.length > 0 && down.length > 0) {
            double most = quantile(up, 0.05);
            double least = quantile(down, 0.95);
            ahead = (most + least) / 2;
            uncertainty = Math.abs(most - least) / 2;
        } else {
            ahead = up.length > 0 ? quantile(up, 0.05) - ASSUMED_DELAY : quantile(down, 0.95) + ASSUMED_DELAY;
            uncertainty = ONE_WAY_UNCERTAINTY;
        }
        return new ClockFit(origin, ahead, drift, Math.round(uncertainty) + resolution(matches), matches.size());
    }

    /** A clock that shows whole seconds has cut off up to one. */
    static long resolution(List<ClockMatch> matches) {
        return matches.stream().allMatch(m -> m.time() % 1000 == 0) ? 1000 : RECORDER_STEP;
    }

    long aheadAt(long time) {
        return Math.round(ahead + drift * (time - origin));
    }

    /** The median slope between messages of one direction half the span apart; 0 unless it stands out of the jitter. */
    private static double drift(Collection<List<ClockMatch>> paths) {
        List<Double> slopes = new ArrayList<>();
        for (List<ClockMatch> path : paths) {
            int half = (path.size() + 1) / 2;
            for (int i = 0; i + half < path.size(); i++) {
                long apart = path.get(i + half).time() - path.get(i).time();
                if (apart > 0) {
                    slopes.add((path.get(i + half).ahead() - path.get(i).ahead()) / (double) apart);
                }
            }
        }
        if (slopes.isEmpty()) {
            return 0;
        }
        double[] sorted =
                slopes.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double median = quantile(sorted, 0.5);
        double standardError = (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / Math.sqrt(sorted.length);
        return Math.abs(median) > 3 * standardError ? median : 0;
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
