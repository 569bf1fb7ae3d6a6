package org.etcslog.decoder.internal.clock;

/**
 * An event that a source and the reference both hold.
 *
 * @param row in the source
 * @param time on the source's clock
 * @param ahead the source's time minus the reference's
 */
record ClockMatch(int row, long time, long ahead, Path path) {
    /** Its time on the reference's clock. */
    long reference() {
        return time - ahead;
    }

    /** Which way the radio delay falsifies {@code ahead}. */
    enum Path {
        /** The RBC stamped it first, so its clock is further ahead than this. */
        TO_TRAIN,
        /** The RBC stamped it last, so its clock is less far ahead than this. */
        TO_TRACK,
        /** Both stamps carry the same delay. */
        LEVEL
    }
}
