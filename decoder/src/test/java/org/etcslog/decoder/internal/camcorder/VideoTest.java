package org.etcslog.decoder.internal.camcorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.Videos;
import org.etcslog.decoder.internal.text.Collected;
import org.etcslog.decoder.internal.text.MemoryInput;
import org.etcslog.dmi.Ffmpeg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoTest {
    private static final Instant START = Instant.parse("2026-06-09T08:00:00Z");
    private static final DecodeOptions DEFAULTS = DecodeOptions.defaults();

    @TempDir
    Path folder;

    /** Two seconds of black, then two of white. */
    private Path film(String name, int framesPerPicture, String... flags) throws IOException, InterruptedException {
        assumeTrue(Ffmpeg.onPath().isInstalled(), "ffmpeg is not installed");
        Path file = folder.resolve(name);
        List<String> command = new ArrayList<>(List.of("ffmpeg", "-v", "error", "-nostdin", "-f", "lavfi", "-i"));
        command.addAll(List.of(
                "color=black:s=64x48:d=4:r=10/" + framesPerPicture + ",negate=enable='gte(t,2)'", "-c:v", "mpeg4"));
        command.addAll(List.of(flags));
        command.add(file.toString());
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        return file;
    }

    private static Source source(Path video, DecodeOptions options) {
        try (Timeline timeline = Decoder.load(List.of(video), options)) {
            return timeline.sources().get(0);
        }
    }

    private static boolean isWhite(Source video, long millis) throws IOException {
        byte[] jpeg = Videos.frame(video, START.plusMillis(millis)).orElseThrow();
        return (ImageIO.read(new ByteArrayInputStream(jpeg)).getRGB(8, 8) & 0xFF) > 128;
    }

    @Test
    void metadataPlaceAVideoAndItsSubtitles() throws Exception {
        Path file = film("-dmi 1.mp4", 1, "-metadata", "creation_time=" + START);
        Source video = source(file, DEFAULTS);
        assertThat(isWhite(video, 1900)).isFalse();
        assertThat(isWhite(video, 2000)).isTrue();
        assertThat(isWhite(video, 3990)).isTrue();
        assertThat(Videos.frame(video, START.plusSeconds(4))).isEmpty();
        assertThat(Videos.covers(video, START.minusMillis(1))).isFalse();

        Source late = source(file, DEFAULTS.withClockOffsets(Map.of("-dmi 1.mp4", Duration.ofSeconds(1))));
        assertThat(isWhite(late, 1000)).isTrue();

        Path subtitles = Files.writeString(folder.resolve("-dmi 1.srt"), "1\n00:00:02,000 --> 00:00:03,000\nMO21\n");
        assertThat(source(subtitles, DEFAULTS).first()).isEqualTo(START.plusSeconds(2));
    }

    @Test
    void aVideoWithNeitherStartNorLengthIsPlacedByTheUser() throws Exception {
        Path file = film("dmi.bin", 1, "-f", "matroska", "-live", "1");
        assertThat(source(file, DEFAULTS).warnings())
                .satisfiesExactly(
                        none -> assertThat(none).startsWith("No DMI was found"),
                        start -> assertThat(start).contains("--video-start dmi.bin="));
        Source video = source(file, DEFAULTS.withVideoStarts(Map.of("dmi.bin", START)));
        assertThat(isWhite(video, 1000)).isFalse();
        assertThat(isWhite(video, 3000)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"dmi.ts,1", "dmi.mp4,20"})
    void theFrameIsTheOneOnScreenAndNotTheNext(String name, int framesPerPicture) throws Exception {
        Source video = source(film(name, framesPerPicture, "-g", "30"), DEFAULTS.withVideoStarts(Map.of(name, START)));
        assertThat(isWhite(video, 1850)).isFalse();
    }

    @Test
    void withoutFfmpegTheUserIsToldWhatToInstall() throws IOException {
        MemoryInput video = new MemoryInput("dmi.mp4", "\0\0\0 ftypisom".getBytes(StandardCharsets.ISO_8859_1));
        Collected read = Collected.read(List.of(new VideoReader(new Ffmpeg(""), null)), video, DEFAULTS);
        assertThat(read.warnings).singleElement().asString().contains("install ffmpeg");
    }
}
