package org.etcslog.reports.internal.protocol;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One moment of a video of the DMI.
 *
 * @param uri its picture as a data URI; null if none may be shown
 * @param checkpoints the ids of those that were seen in it
 * @param unread whether it is there for a text that could not be read
 */
record Frame(
        String file,
        Instant time,
        Duration position,
        @Nullable String uri,
        List<String> checkpoints,
        boolean unread) {
    /** As a player shows it. */
    String place() {
        return String.format(
                Locale.ROOT,
                "%s, %d:%02d:%02d",
                file,
                position.toHours(),
                position.toMinutesPart(),
                position.toSecondsPart());
    }
}
