package org.etcslog.decoder.internal.camcorder;

import java.util.List;
import org.etcslog.decoder.internal.source.SourceReader;

/** The readers of DMI video and of what was seen in it. */
public final class CamCorderReaders {
    private CamCorderReaders() {}

    /** In the order in which to ask them. */
    public static List<SourceReader> all() {
        Ffmpeg ffmpeg = Ffmpeg.onPath();
        return List.of(new VideoReader(ffmpeg), new SubtitleReader(ffmpeg), new ObservationReader());
    }
}
