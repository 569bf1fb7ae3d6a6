package org.etcslog.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.etcslog.archive.Added;
import org.etcslog.decoder.DecodeOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "archive",
        description = "Keeps recordings and results in a folder, and searches them.",
        subcommands = {
            ArchiveAdd.class,
            ArchiveSearch.class,
            ArchiveServe.class,
            ArchiveVerify.class,
            ArchiveRebuild.class,
            ArchiveRemove.class
        },
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Examples:",
            "  etcslog archive add downloads protocols --archive runs",
            "  etcslog archive search \"mode:TR engine:7284\" --archive runs"
        })
final class ArchiveCommand {
    final Streams streams;

    ArchiveCommand(Streams streams) {
        this.streams = streams;
    }

    /** The flag that every subcommand has. */
    static final class Place {
        @Option(names = "--archive", required = true, paramLabel = "DIR", description = "The archive's folder.")
        Path folder = Path.of("");

        /** What a progress bar over the whole archive measures. */
        Path originals() {
            return folder.resolve("originals");
        }
    }

    /** What a subcommand does to the archive. */
    interface Work<T> {
        T with(DecodeOptions options) throws IOException;
    }

    /** Runs it as a reading of these files, with progress and notices. */
    <T> T run(DecodeFlags flags, List<Path> files, Work<T> work) {
        return flags.read(streams, files, options -> {
            try {
                return work.with(options);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Such as "1 file" or "12,000 files". */
    static String counted(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** What adding or rebuilding did, in a line. */
    static String describe(String verb, Added added) {
        StringBuilder line = new StringBuilder(verb + " " + counted(added.files(), "file"));
        if (added.files() > 0) {
            line.append(": " + counted(added.events(), "event") + ", " + counted(added.results(), "result"));
        }
        line.append('.');
        if (added.duplicates() > 0) {
            line.append(" Left out " + counted(added.duplicates(), "event") + " that overlapping files hold.");
        }
        if (added.known() > 0) {
            line.append(" Already in the archive: " + counted(added.known(), "file") + ".");
        }
        if (added.restored() > 0) {
            line.append(" Restored " + counted(added.restored(), "original") + ".");
        }
        return line.toString();
    }
}
