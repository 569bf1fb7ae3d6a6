package org.etcslog.decoder;

/**
 * A step of a recorder's clock that the files reveal.
 *
 * @param source the recorder's index in {@link Timeline#sources()}
 * @param from the last record that surely lies before the step, in epoch milliseconds on the timeline's clock
 * @param to the first record that surely lies after it
 * @param takenOutMillis how far the clock is taken to have stepped ahead; later times are that much before their stamps
 * @param sizeDoubtMillis how far a duration across the step may still be off
 * @param placeDoubtMillis how far a time between {@code from} and {@code to} may be off beyond that
 */
public record ClockStep(
        int source, long from, long to, long takenOutMillis, long sizeDoubtMillis, long placeDoubtMillis) {

    /** By how many milliseconds, either way, the step may falsify the duration between two times. */
    public long doubt(long one, long other) {
        if (Math.max(one, other) <= from || Math.min(one, other) >= to) {
            return 0;
        }
        return sizeDoubtMillis + (encloses(one) || encloses(other) ? placeDoubtMillis : 0);
    }

    private boolean encloses(long time) {
        return time > from && time < to;
    }
}
