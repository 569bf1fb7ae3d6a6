package org.etcslog.analyzer.internal.display;

import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.decoder.Timeline;

/** From one time to another, a row of a video contradicts a row of another file. It is part of a lasting difference. */
public record FilmDifference(long from, long to, int seen, int expected, Signal.Origin origin) {
    /** Whether a record stands behind what was expected. */
    public boolean isSure() {
        return origin != Signal.Origin.ASSUMED && expected != Timeline.ABSENT;
    }
}
