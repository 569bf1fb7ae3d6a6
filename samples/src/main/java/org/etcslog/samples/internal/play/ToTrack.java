package org.etcslog.samples.internal.play;

import java.util.Set;

/**
 * A message from a train.
 *
 * @param stamp T_TRAIN, in the story's milliseconds
 * @param detail by message: the stamp that is answered (137, 146), the reason (132), Q_STATUS (157), or M_ERROR (136)
 */
public record ToTrack(int number, long stamp, State state, long detail) {
    public static final long NO_ERROR = -1;
    /** As the detail of a position report: it also states the train's running number. */
    public static final long TRAIN_NUMBER = -2;

    static final int INVALID_POSITION = 0;
    static final int VALID_POSITION = 1;
    static final int UNKNOWN_POSITION = 2;

    private static final Set<Integer> WITH_POSITION = Set.of(129, 130, 132, 136, 137, 147, 150, 157);

    public boolean hasPosition() {
        return WITH_POSITION.contains(number);
    }
}
