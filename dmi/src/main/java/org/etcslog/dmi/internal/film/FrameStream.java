package org.etcslog.dmi.internal.film;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.dmi.internal.vision.Photo;
import org.jspecify.annotations.Nullable;

/** The frames that one ffmpeg writes as YUV4MPEG2. Two pictures are filled in turn, so memory is flat. */
public final class FrameStream implements AutoCloseable {
    private static final Pattern SIZE = Pattern.compile(" W(\\d{1,4}) H(\\d{1,4}) ");

    /** What a pipe holds. For a larger read, Java would allocate as much again each time. */
    private static final int PIPE_BYTES = 1 << 16;

    private final Process process;
    private final InputStream in;
    private final Photo[] photos = new Photo[2];
    private int count;

    public FrameStream(Process process) {
        this.process = process;
        in = process.getInputStream();
    }

    /** It stays as it is until the call after the next. Null at the end. */
    public @Nullable Photo next() throws IOException {
        if (count == 0) {
            Matcher size = SIZE.matcher(line());
            if (!size.find()) {
                return null;
            }
            for (int i = 0; i < photos.length; i++) {
                photos[i] = new Photo(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
            }
        }
        if (!line().startsWith("FRAME")) {
            return null;
        }
        Photo photo = photos[count++ % 2];
        byte[] bytes = photo.bytes();
        for (int done = 0, read; done < bytes.length; done += read) {
            read = in.read(bytes, done, Math.min(PIPE_BYTES, bytes.length - done));
            if (read < 0) {
                return null;
            }
        }
        return photo;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c >= 0 && c != '\n'; c = in.read()) {
            line.append((char) c);
        }
        return line.toString();
    }

    /** After the last frame: whether that was the film's end, and no failure of ffmpeg. */
    public boolean endedWell() {
        return process.onExit().join().exitValue() == 0;
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
