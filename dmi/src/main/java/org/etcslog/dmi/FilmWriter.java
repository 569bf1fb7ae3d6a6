package org.etcslog.dmi;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.LongFunction;
import org.etcslog.dmi.internal.drawing.Easel;
import org.etcslog.dmi.internal.drawing.Typeface;

/** Writes a synthetic film of the drawing, as a frame grabber would take it. */
public final class FilmWriter {
    private static final int RATE = 10;

    private FilmWriter() {}

    /** An MP4 of so many milliseconds. The function gives the screen at each time from the start. */
    public static void write(Ffmpeg ffmpeg, Path video, Instant start, long length, LongFunction<Screen> screens)
            throws IOException {
        Process encoder = ffmpeg.encoder(Screen.WIDTH, Screen.HEIGHT, RATE, start.toString(), video);
        BufferedImage frame = new BufferedImage(Screen.WIDTH, Screen.HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        try {
            try (OutputStream frames = encoder.getOutputStream()) {
                List<Mark> drawn = List.of();
                for (long time = 0; time < length; time += 1000 / RATE) {
                    List<Mark> marks = screens.apply(time).marks(Typeface.LIBERATION::width);
                    if (!marks.equals(drawn)) {
                        Easel.paint(marks, Typeface.LIBERATION, frame, new AffineTransform());
                        drawn = marks;
                    }
                    frames.write(((DataBufferByte) frame.getRaster().getDataBuffer()).getData());
                }
            }
            if (encoder.onExit().join().exitValue() != 0) {
                throw new IOException("ffmpeg could not write it");
            }
        } finally {
            encoder.destroyForcibly();
        }
    }
}
