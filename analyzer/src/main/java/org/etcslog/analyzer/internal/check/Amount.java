package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Timeline;

/**
 * The value of a quantity at one time.
 *
 * @param value NaN for a figure that the DMI does not show, or of something that the train is known not to hold
 * @param resolution how far the true value may lie from it
 * @param row the record that it comes from, or {@link Timeline#ABSENT}
 */
public record Amount(double value, double resolution, int row, Origin origin) {
    static Amount exactly(double value) {
        return new Amount(value, 0, Timeline.ABSENT, Origin.RECORDED);
    }

    Amount plus(double sign, Amount other) {
        return new Amount(
                value + sign * other.value,
                Math.max(resolution, other.resolution),
                row != Timeline.ABSENT ? row : other.row,
                origin.compareTo(other.origin) >= 0 ? origin : other.origin);
    }

    Amount inferred() {
        return origin == Origin.RECORDED ? new Amount(value, resolution, row, Origin.INFERRED) : this;
    }
}
