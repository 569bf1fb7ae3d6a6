package org.etcslog.decoder;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.etcslog.common.Encodings;
import org.jspecify.annotations.Nullable;

/** What overrides detection. Immutable: each {@code with} method gives a changed copy. */
public final class DecodeOptions implements Cloneable {
    private @Nullable String layout;
    private @Nullable String systemVersion;
    private @Nullable Integer engine;
    private @Nullable ZoneId zone;
    private Encodings encodings = Encodings.NONE;
    private @Nullable Boolean dayFirst;
    private boolean dayFirstInDoubt;
    private Map<String, LocalDateTime> logStarts = Map.of();
    private List<Path> profiles = List.of();
    private Map<String, Duration> clockOffsets = Map.of();
    private Map<String, Instant> videoStarts = Map.of();
    private VideoOptions video = new VideoOptions();
    private int rbcPort = 7911;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean anonymise;
    private boolean recordedDaysOnly;
    private LongConsumer progress = bytes -> {};
    private Consumer<InputException> unusable = problem -> {
        throw problem;
    };
    private Consumer<String> notices = sentence -> {};

    private DecodeOptions() {}

    /** Everything is detected. */
    public static DecodeOptions defaults() {
        return new DecodeOptions();
    }

    /** The SUBSET-027 layout version, such as {@code 3.3.0}, in place of detection. */
    public @Nullable String layout() {
        return layout;
    }

    public DecodeOptions withLayout(@Nullable String layout) {
        return with(copy -> copy.layout = layout);
    }

    /** The system version, such as {@code 2.1}, for radio messages whose session does not tell it. */
    public @Nullable String systemVersion() {
        return systemVersion;
    }

    public DecodeOptions withSystemVersion(@Nullable String systemVersion) {
        return with(copy -> copy.systemVersion = systemVersion);
    }

    /** The train to take from an RBC log, in place of the recorder's NID_ENGINE. */
    public @Nullable Integer engine() {
        return engine;
    }

    public DecodeOptions withEngine(@Nullable Integer engine) {
        return with(copy -> copy.engine = engine);
    }

    /** The zone of times that are written without one. */
    public @Nullable ZoneId zone() {
        return zone;
    }

    public DecodeOptions withZone(@Nullable ZoneId zone) {
        return with(copy -> copy.zone = zone);
    }

    /** The encodings of text files that do not mark theirs. */
    public Encodings encodings() {
        return encodings;
    }

    public DecodeOptions withEncodings(Encodings encodings) {
        return with(copy -> copy.encodings = encodings);
    }

    /** Whether a date such as 01/02/2026 begins with the day. */
    public @Nullable Boolean dayFirst() {
        return dayFirst;
    }

    public DecodeOptions withDayFirst(@Nullable Boolean dayFirst) {
        return with(copy -> copy.dayFirst = dayFirst);
    }

    /** Whether dates that read both ways throughout their file begin with the day. Otherwise such a file is refused. */
    public boolean dayFirstInDoubt() {
        return dayFirstInDoubt;
    }

    public DecodeOptions withDayFirstInDoubt(boolean dayFirstInDoubt) {
        return with(copy -> copy.dayFirstInDoubt = dayFirstInDoubt);
    }

    /** By file name, when a log begins on its own clock, for times that lack a date or count from its start. */
    public Map<String, LocalDateTime> logStarts() {
        return logStarts;
    }

    public DecodeOptions withLogStarts(Map<String, LocalDateTime> logStarts) {
        return with(copy -> copy.logStarts = Map.copyOf(logStarts));
    }

    /** Whether a timeline may leave out those days of a long RBC log that no recorder's file comes near. */
    public boolean recordedDaysOnly() {
        return recordedDaysOnly;
    }

    public DecodeOptions withRecordedDaysOnly(boolean recordedDaysOnly) {
        return with(copy -> copy.recordedDaysOnly = recordedDaysOnly);
    }

    /** Format profiles for RBC logs. */
    public List<Path> profiles() {
        return profiles;
    }

    public DecodeOptions withProfiles(List<Path> profiles) {
        return with(copy -> copy.profiles = List.copyOf(profiles));
    }

    /** By file name, how far that file's clock is ahead of the recorder's. */
    public Map<String, Duration> clockOffsets() {
        return clockOffsets;
    }

    public DecodeOptions withClockOffsets(Map<String, Duration> clockOffsets) {
        return with(copy -> copy.clockOffsets = Map.copyOf(clockOffsets));
    }

    /** By file name, when a video (or its subtitles) begins on the recorder's clock. */
    public Map<String, Instant> videoStarts() {
        return videoStarts;
    }

    public DecodeOptions withVideoStarts(Map<String, Instant> videoStarts) {
        return with(copy -> copy.videoStarts = Map.copyOf(videoStarts));
    }

    /** How the DMI is read in videos and pictures. */
    public VideoOptions video() {
        return video;
    }

    public DecodeOptions withVideo(VideoOptions video) {
        return with(copy -> copy.video = video);
    }

    /** The RBC's TCP port in a capture. */
    public int rbcPort() {
        return rbcPort;
    }

    public DecodeOptions withRbcPort(int rbcPort) {
        return with(copy -> copy.rbcPort = rbcPort);
    }

    /** How many threads decode. */
    public int threads() {
        return threads;
    }

    public DecodeOptions withThreads(int threads) {
        return with(copy -> copy.threads = threads);
    }

    /** Whether driver ids are removed, from texts and raw bytes too; docs/export.md has the rules. */
    public boolean anonymise() {
        return anonymise;
    }

    public DecodeOptions withAnonymise(boolean anonymise) {
        return with(copy -> copy.anonymise = anonymise);
    }

    /** Told each further number of input bytes that is done, from any thread. */
    public LongConsumer progress() {
        return progress;
    }

    public DecodeOptions withProgress(LongConsumer progress) {
        return with(copy -> copy.progress = progress);
    }

    /** Told of each file that cannot be used while others can. By default the problem is thrown. */
    public Consumer<InputException> unusable() {
        return unusable;
    }

    public DecodeOptions withUnusable(Consumer<InputException> unusable) {
        return with(copy -> copy.unusable = unusable);
    }

    /** Told what concerns no one source, such as a file in a folder that was passed over. */
    public Consumer<String> notices() {
        return notices;
    }

    public DecodeOptions withNotices(Consumer<String> notices) {
        return with(copy -> copy.notices = notices);
    }

    private DecodeOptions with(Consumer<DecodeOptions> change) {
        try {
            DecodeOptions copy = (DecodeOptions) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
