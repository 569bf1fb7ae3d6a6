package org.etcslog.decoder;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.etcslog.dmi.Ffmpeg;
import org.etcslog.dmi.Still;
import org.etcslog.dmi.Symbol;
import org.etcslog.dmi.Topic;
import org.jspecify.annotations.Nullable;

/** Frames of a video of the DMI. They need ffmpeg on the PATH; without it, the video's source has a warning. */
public final class Videos {
    private Videos() {}

    /** Whether the source is a video that ran at this time of the timeline. */
    public static boolean covers(Source video, Instant time) {
        return position(video, time) != null;
    }

    /** The DMI at this time of the timeline, as a JPEG; empty if there is no frame. */
    public static Optional<byte[]> frame(Source video, Instant time) {
        return frame(video, time, List.of());
    }

    /**
     * The same, seen from straight ahead and with a frame around the parts that these labels of events stand for. Where no
     * DMI is found it is the whole picture, at most 960 pixels wide.
     */
    public static Optional<byte[]> frame(Source video, Instant time, Collection<String> marked) {
        Duration position = position(video, time);
        if (position == null) {
            return Optional.empty();
        }
        List<Topic> topics = Arrays.stream(Topic.values())
                .filter(topic -> marked.stream()
                        .anyMatch(label -> label.equals(topic.label())
                                || Symbol.of(label)
                                        .filter(symbol -> symbol.topic() == topic)
                                        .isPresent()))
                .toList();
        return Still.of(Ffmpeg.onPath(), video.path(), position.toMillis()).map(still -> still.jpeg(topics));
    }

    /** How far into the video this time of the timeline lies; null if it did not run then. */
    public static @Nullable Duration position(Source video, Instant time) {
        Instant first = video.first();
        Instant last = video.last();
        if (video.type() != Source.Type.VIDEO || first == null || last == null) {
            return null;
        }
        long since = Duration.between(first, time).toMillis() + video.clock().aheadMillis();
        Duration position =
                Duration.ofMillis(since + Math.round(since * video.clock().driftPpm() / 1e6));
        return position.isNegative() || !first.plus(position).isBefore(last) ? null : position;
    }
}
