package org.etcslog.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.analyzer.RunSheet;
import org.etcslog.common.Encodings;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of an evaluation, with the run sheets set apart.
 *
 * @param sheet the one to use: that of {@code --sheet}, else the only one named, else the only one in a named folder
 * @param named whether the command line names that one
 * @param found all that are named, or lie directly in a named folder
 */
record SheetFiles(List<Path> recordings, @Nullable Path sheet, boolean named, List<Path> found) {
    private static final Set<String> KEYS =
            Set.of("encoding", "zone", "engine", "clocks", "videos", "form", "parameters", "attempts");

    static SheetFiles among(List<Path> files, @Nullable Path stated) {
        List<Path> named = files.stream().filter(SheetFiles::isSheet).toList();
        List<Path> recordings =
                files.stream().filter(file -> !named.contains(file)).toList();
        if (recordings.isEmpty()) {
            throw InputException.of(named.get(0).toString(), "this is a run sheet", "name the run's recordings too");
        }
        List<Path> found = Stream.concat(
                        named.stream(),
                        recordings.stream().filter(Files::isDirectory).flatMap(folder -> sheetsIn(folder).stream()))
                .map(Path::normalize)
                .distinct()
                .toList();
        List<Path> candidates = named.isEmpty() ? found : named;
        return new SheetFiles(
                recordings,
                stated == null && candidates.size() == 1 ? candidates.get(0) : stated,
                stated != null || !named.isEmpty(),
                found);
    }

    /** A sheet can confirm checkpoints, so the user hears of each that counts unasked, and of each that does not. */
    RunSheet read(Streams streams, boolean stated, Encodings encodings) {
        if (sheet != null && !stated) {
            streams.err().println("Using the run sheet " + sheet + ".");
        }
        for (Path other : found) {
            if (sheet == null
                    || !other.toAbsolutePath().equals(sheet.toAbsolutePath().normalize())) {
                streams.warn(other + " is a run sheet, and was not used; --sheet chooses the one that is");
            }
        }
        if (sheet == null) {
            return RunSheet.empty();
        }
        return named ? RunSheet.read(sheet, encodings) : RunSheet.readFound(sheet, encodings, streams::warn);
    }

    /** Whether the file is meant as a run sheet, sound or not. Packs and profiles have some of its keys too. */
    static boolean isSheet(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml") || !Files.isRegularFile(file)) {
            return false;
        }
        try {
            Set<String> keys = YamlNode.skim(file).map().keySet();
            return Stream.of("id", "steps", "profile", "causes", "checks", "sequences")
                            .noneMatch(keys::contains)
                    && keys.stream().anyMatch(KEYS::contains);
        } catch (InputException e) {
            return false;
        }
    }

    private static List<Path> sheetsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(SheetFiles::isSheet).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            // The reading that follows reports it.
            return List.of();
        }
    }

    /** Whether this is the decoder's notice that it passed over one of the sheets. */
    boolean concerns(String notice) {
        return found.stream().anyMatch(file -> notice.contains(file.getFileName() + ": passed over"));
    }
}
