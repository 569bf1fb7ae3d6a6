package org.etcslog.decoder.internal.camcorder;

import java.util.List;
import java.util.function.BiConsumer;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.source.SourceReader;
import org.etcslog.dmi.Ffmpeg;
import org.jspecify.annotations.Nullable;

/** The readers of DMI video and of what was seen in it. */
public final class CamCorderReaders {
    private CamCorderReaders() {}

    /** In the order in which to ask them. With {@code later}, a video is only probed, and its frames are left to that. */
    public static List<SourceReader> all(@Nullable BiConsumer<Input, Footage> later) {
        Ffmpeg ffmpeg = Ffmpeg.onPath();
        return List.of(
                new VideoReader(ffmpeg, later),
                new PictureReader(),
                new SubtitleReader(ffmpeg),
                new ObservationReader());
    }
}
