package org.etcslog.analyzer.internal.traffic;

import java.util.Objects;
import org.etcslog.analyzer.Traffic;
import org.etcslog.analyzer.internal.run.Telegram;
import org.jspecify.annotations.Nullable;

/**
 * One radio message, as its sender and its receiver recorded it. At least one of them did.
 *
 * @param inOutage true if it is one of a series of losses that shows a broken link
 */
public record Transfer(
        boolean toTrain, @Nullable Telegram sent, @Nullable Telegram received, Traffic.Fate fate, boolean inOutage) {

    /** As it was first recorded. */
    public Telegram telegram() {
        return sent != null ? sent : Objects.requireNonNull(received);
    }

    public long time() {
        return telegram().time();
    }

    public boolean isPaired() {
        return fate == Traffic.Fate.DELIVERED || fate == Traffic.Fate.REORDERED;
    }

    /** Of a paired message, on the aligned clocks. */
    public long delay() {
        return Objects.requireNonNull(received).time() - time();
    }

    Transfer as(Traffic.Fate other, boolean outage) {
        return new Transfer(toTrain, sent, received, other, outage);
    }
}
