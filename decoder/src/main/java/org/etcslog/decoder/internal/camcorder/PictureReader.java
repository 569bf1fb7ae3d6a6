package org.etcslog.decoder.internal.camcorder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.source.SourceReader;
import org.etcslog.dmi.Still;

/** One PNG or JPEG of the DMI. Its events have no time, so no judge uses them. */
final class PictureReader implements SourceReader {
    /** A folder of a test day holds other photographs too. */
    @Override
    public boolean recognises(Input input, DecodeOptions options) {
        String start = new String(input.head(), 0, Math.min(4, input.head().length), StandardCharsets.ISO_8859_1);
        return input.named() && (start.equals("\u0089PNG") || start.startsWith("ÿØÿ"));
    }

    @Override
    public Reading read(Input input, DecodeOptions options, EventSink sink) throws IOException {
        Still still;
        try (InputStream in = input.open()) {
            still = Still.of(in, Footage.corners(input.name(), options));
        }
        if (!still.showsDisplay()) {
            throw InputException.of(
                    input.name(), "no DMI was found in this picture", "its whole speed dial must be in view");
        }
        ReadoutEvents events = new ReadoutEvents(sink, Timeline.NO_TIME, Timeline.ABSENT, false);
        events.send(still.readouts(options.video().knownTexts()));
        still.clock().ifPresent(time -> events.clock(0, DateTimeFormatter.ISO_LOCAL_TIME.format(time)));
        return Reading.of(Source.Type.OBSERVATIONS, "picture", true);
    }
}
