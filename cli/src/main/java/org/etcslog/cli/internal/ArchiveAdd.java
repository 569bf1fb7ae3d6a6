package org.etcslog.cli.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.etcslog.archive.Added;
import org.etcslog.archive.Archive;
import org.etcslog.common.ControlCharacters;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "add",
        description =
                "Adds recordings, logs, videos and the results of 'evaluate'. Starts the archive if there is none.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  etcslog archive add run.jru rbc.csv protocols --archive runs"})
final class ArchiveAdd extends ArchiveSubcommand {

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, zip files or folders.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private DecodeFlags flags;

    @Override
    public Integer call() {
        SheetFiles inputs = SheetFiles.beside(files);
        Added added = read(
                flags,
                files,
                options -> Archive.add(
                        folder, files, inputs.quiet(options, List.of()).withZone(zone(inputs, options)), this::begins));
        report("Added", added);
        if (added.files() + added.known() == 0 && !flags.anyUnusable()) {
            throw InputException.of(files.get(0), "it holds no recording, log or result", "check the path");
        }
        return flags.exitCode();
    }

    /** Without the zone of the folder's run sheet, a log in local time would lie hours from its recording. */
    private static @Nullable ZoneId zone(SheetFiles inputs, DecodeOptions options) {
        try {
            return inputs.read(options.encodings(), used -> {}, unused -> {})
                    .fill(options)
                    .zone();
        } catch (InputException e) {
            options.notices().accept("A run sheet's zone was not used: " + e.getMessage());
            return options.zone();
        }
    }

    /** A terminal has the bar; a log gets a line for each file. */
    private void begins(Path file, int number, int total) {
        if (!streams().showsProgress()) {
            streams().err().println("[" + number + "/" + total + "] " + ControlCharacters.oneLine(file.toString()));
        }
    }
}
