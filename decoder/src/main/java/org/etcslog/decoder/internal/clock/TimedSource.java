package org.etcslog.decoder.internal.clock;

import java.time.Duration;
import org.etcslog.common.FileNames;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * One source on its own clock.
 *
 * @param timeline holds that source alone
 * @param zoneKnown false if its times had no zone and were taken as UTC
 */
public record TimedSource(Timeline timeline, boolean zoneKnown) {
    Source source() {
        return timeline.sources().get(0);
    }

    boolean is(Source.Type type) {
        return source().type() == type;
    }

    /** How far the user says that this clock is ahead, in milliseconds. */
    @Nullable
    Long stated(DecodeOptions options) {
        Duration ahead = FileNames.lookUp(options.clockOffsets(), source().name());
        return ahead == null ? null : ahead.toMillis();
    }
}
