package org.etcslog.decoder.internal.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;

/** Tells whether reading source after source would give another timeline than merging them in memory. */
public final class Merging {
    /** More records than this are not merged, as they would take gigabytes. */
    private static final long MAX_RECORDS = 5_000_000;

    private static final byte[] ZIP = {'P', 'K'};

    private Merging() {}

    public static boolean isNeeded(List<Path> files, DecodeOptions options) {
        boolean aligns = options.engine() != null
                || !options.clockOffsets().isEmpty()
                || !options.videoStarts().isEmpty();
        if (!aligns && files.size() == 1 && isOneSource(files.get(0))) {
            return false;
        }
        List<Source> sources = survey(files, options);
        boolean recorders = sources.stream().allMatch(source -> source.type() == Source.Type.RECORDER);
        boolean oneClock = recorders && options.clockOffsets().isEmpty();
        if (oneClock ? inOrder(sources) : (sources.size() == 1 && !aligns)) {
            return false;
        }
        long records = sources.stream().mapToLong(Source::records).sum();
        if (records > MAX_RECORDS) {
            throw InputException.of(
                    "the inputs",
                    records + " records are too many to merge by time; the limit is " + MAX_RECORDS,
                    "give fewer files, or add --no-merge to have one source after the other");
        }
        return true;
    }

    /** The reading that follows reports progress and problems, so this one keeps quiet. */
    private static List<Source> survey(List<Path> files, DecodeOptions options) {
        try {
            return Decoder.inspect(
                    files,
                    options.withAnonymise(false)
                            .withProgress(bytes -> {})
                            .withNotices(notice -> {})
                            .withUnusable(problem -> {}));
        } catch (InputException e) {
            return List.of();
        }
    }

    static boolean isOneSource(Path file) {
        if (!Files.isRegularFile(file)) {
            return !Files.isDirectory(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return !Arrays.equals(in.readNBytes(ZIP.length), ZIP);
        } catch (IOException e) {
            return true;
        }
    }

    private static boolean inOrder(List<Source> sources) {
        Instant latest = Instant.MIN;
        for (Source source : sources) {
            if (source.first() != null && source.last() != null) {
                if (source.first().isBefore(latest)) {
                    return false;
                }
                latest = source.last();
            }
        }
        return true;
    }
}
