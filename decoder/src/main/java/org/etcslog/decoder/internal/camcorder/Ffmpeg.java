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
    private static final int MAX_OUTPUT_BYTES = 16 << 20;
    private static final Instant UNSET_CAMERA_CLOCKS_END = Instant.parse("2000-01-02T00:00:00Z");

    /** Containers only: a playlist would make ffmpeg open other files. */
    private static final String FORMATS = "mov,matroska,avi,asf,flv,ogg,mxf,mpeg,mpegts,mpegvideo,h264,hevc,mjpeg,dv";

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

    /** The frame at a position as a JPEG at most 960 pixels wide; empty if ffmpeg gives none. */
    public Optional<byte[]> frame(Path video, Duration position) {
        byte[] jpeg = run(
                ffmpeg,
                List.of(
                        "-nostdin",
                        "-ss",
                        BigDecimal.valueOf(position.toMillis(), 3).toPlainString()),
                video,
                List.of(
                        "-frames:v",
                        "1",
                        "-vf",
                        "scale='min(960,iw*sar)':'ow/dar',format=yuvj420p",
                        "-q:v",
                        "4",
                        "-f",
                        "mjpeg",
                        "pipe:1"));
        return jpeg.length == 0 ? Optional.empty() : Optional.of(jpeg);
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
        Map<String, String> values = new HashMap<>();
        new String(output, StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> values.put(pair[0].toLowerCase(Locale.ROOT), pair[1]));
        String seconds = values.getOrDefault("duration", "");
        boolean plays = values.containsKey("codec_type") && seconds.matches("\\d{1,9}(\\.\\d+)?");
        // Apple's tag survives trimming and export, which rewrite the other.
        String start = values.getOrDefault("tag:com.apple.quicktime.creationdate", values.get("tag:creation_time"));
        return new Probe(
                start == null ? null : stamp(start),
                plays ? Duration.ofMillis(Math.round(Double.parseDouble(seconds) * 1000)) : null);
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
