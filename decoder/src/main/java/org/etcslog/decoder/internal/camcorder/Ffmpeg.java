package org.etcslog.decoder.internal.camcorder;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.internal.text.Stamp;
import org.jspecify.annotations.Nullable;

/** Runs ffprobe and ffmpeg: with no shell, on one local file, and for a limited time. */
public final class Ffmpeg {
    private static final int TIME_LIMIT_SECONDS = 60;

    /** With no index, a seek lands between key frames and decoding begins only at the next. */
    private static final long RUN_UP_MILLIS = 12_000;

    private static final int MAX_OUTPUT_BYTES = 16 << 20;
    private static final Instant UNSET_CAMERA_CLOCKS_END = Instant.parse("2000-01-02T00:00:00Z");

    /** Containers only: a playlist would make ffmpeg open other files. */
    private static final String FORMATS = "mov,matroska,avi,asf,flv,ogg,mxf,mpeg,mpegts,mpegvideo,h264,hevc,mjpeg,dv,"
            + "m4v,nut,ivf,yuv4mpegpipe,rm,wtv,dhav,gxf";

    private final @Nullable Path ffmpeg;
    private final @Nullable Path ffprobe;

    /** What a file says of itself. The length is null if it holds no video. */
    record Probe(@Nullable Stamp start, @Nullable Duration length) {}

    Ffmpeg(String searchPath) {
        this.ffmpeg = find("ffmpeg", searchPath);
        this.ffprobe = find("ffprobe", searchPath);
    }

    public static Ffmpeg onPath() {
        return new Ffmpeg(Objects.requireNonNullElse(System.getenv("PATH"), ""));
    }

    /**
     * The frame that is on screen at a position, as a JPEG at most 960 pixels wide; empty if ffmpeg gives none. A plain
     * seek would give the next frame, which in a recording of changes only can be seconds later.
     */
    public Optional<byte[]> frame(Path video, Duration position) {
        long runUp = VideoReader.isIndexed(video) ? 0 : Math.min(RUN_UP_MILLIS, position.toMillis());
        String filters =
                "fps=100:round=up:start_time=" + seconds(runUp) + ",scale='min(960,iw*sar)':'ow/dar',format=yuvj420p";
        byte[] jpeg = run(
                ffmpeg,
                List.of("-nostdin", "-noaccurate_seek", "-ss", seconds(position.toMillis() - runUp)),
                video,
                List.of("-frames:v", "1", "-vf", filters, "-q:v", "4", "-f", "mjpeg", "pipe:1"));
        return jpeg.length == 0 ? Optional.empty() : Optional.of(jpeg);
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).toPlainString();
    }

    boolean isInstalled() {
        return ffmpeg != null && ffprobe != null;
    }

    Probe probe(Path video) {
        String entries = "stream=codec_type:stream_tags=creation_time:format=duration"
                + ":format_tags=creation_time,com.apple.quicktime.creationdate";
        byte[] output = run(
                ffprobe,
                List.of("-select_streams", "v:0", "-show_entries", entries, "-of", "default=nw=1"),
                video,
                List.of());
        Map<String, String> values = values(output);
        String seconds = values.getOrDefault("duration", "");
        Duration length = null;
        if (values.containsKey("codec_type")) {
            length = seconds.matches("\\d{1,9}(\\.\\d+)?")
                    ? Duration.ofMillis(Math.round(Double.parseDouble(seconds) * 1000))
                    : measure(video);
        }
        // Apple's tag survives trimming and export, which rewrite the other.
        String start = values.getOrDefault("tag:com.apple.quicktime.creationdate", values.get("tag:creation_time"));
        return new Probe(start == null ? null : stamp(start), length);
    }

    /** A recording that was streamed or cut off does not state its length, so it is read to its end. */
    private @Nullable Duration measure(Path video) {
        List<String> toNowhere = List.of("-map", "0:v:0", "-c", "copy", "-progress", "pipe:1", "-f", "null", "-");
        String micros =
                values(run(ffmpeg, List.of("-nostdin"), video, toNowhere)).getOrDefault("out_time_us", "");
        return micros.matches("[1-9]\\d{0,14}") ? Duration.ofMillis(Long.parseLong(micros) / 1000) : null;
    }

    /** Of the lines {@code key=value} with one key, the last counts. */
    private static Map<String, String> values(byte[] output) {
        Map<String, String> values = new HashMap<>();
        new String(output, StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> values.put(pair[0].toLowerCase(Locale.ROOT), pair[1]));
        return values;
    }

    private static @Nullable Stamp stamp(String text) {
        try {
            Stamp stamp = Stamp.parse(text, true);
            return stamp.epochMillis() < UNSET_CAMERA_CLOCKS_END.toEpochMilli() ? null : stamp;
        } catch (BadRow e) {
            return null;
        }
    }

    /** The program's output, or nothing if it is missing, fails or takes too long. */
    private static byte[] run(@Nullable Path program, List<String> before, Path video, List<String> after) {
        if (program == null) {
            return new byte[0];
        }
        List<String> command = new ArrayList<>(List.of(
                program.toString(), "-v", "error", "-protocol_whitelist", "file", "-format_whitelist", FORMATS));
        command.addAll(before);
        command.addAll(List.of("-i", "file:" + video.toAbsolutePath()));
        command.addAll(after);
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            CompletableFuture<Void> watchdog = CompletableFuture.runAsync(
                    process::destroyForcibly, CompletableFuture.delayedExecutor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS));
            try (InputStream out = process.getInputStream()) {
                byte[] output = out.readNBytes(MAX_OUTPUT_BYTES);
                return process.waitFor() == 0 ? output : new byte[0];
            } finally {
                watchdog.cancel(false);
                process.destroyForcibly();
            }
        } catch (IOException e) {
            return new byte[0];
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new byte[0];
        }
    }

    private static @Nullable Path find(String program, String searchPath) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(searchPath.replace("\"", ""))
                .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
                .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst()
                .orElse(null);
    }
}
