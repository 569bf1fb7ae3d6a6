package org.etcslog.decoder;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.etcslog.decoder.internal.camcorder.Ffmpeg;
import org.jspecify.annotations.Nullable;

/** Frames of a video of the DMI. They need ffmpeg on the PATH; without it, the video's source has a warning. */
public final class Videos {
    private Videos() {}

    /** Whether the source is a video that ran at this time of the timeline. */
    public static boolean covers(Source video, Instant time) {
        return position(video, time) != null;
    }

    /** The frame at this time of the timeline, as a JPEG at most 960 pixels wide; empty if there is none. */
    public static Optional<byte[]> frame(Source video, Instant time) {
        Duration position = position(video, time);
        return position == null ? Optional.empty() : Ffmpeg.onPath().frame(video.path(), position);
    }

    private static @Nullable Duration position(Source video, Instant time) {
        Instant first = video.first();
        Instant last = video.last();
        if (video.type() != Source.Type.VIDEO || first == null || last == null) {
            return null;
        }
        Instant own = time.plusMillis(video.clock().aheadMillis());
        return own.isBefore(first) || !own.isBefore(last) ? null : Duration.between(first, own);
    }
}
