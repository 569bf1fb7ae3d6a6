package org.etcslog.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.etcslog.archive.Added;
import org.etcslog.archive.Archive;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "remove",
        description = "Deletes files that were added by mistake, for good, and indexes the rest anew.",
        footer = {"", "Example:", "  etcslog archive remove wrong.jru --archive runs"})
final class ArchiveRemove implements Callable<Integer> {
    @ParentCommand
    private ArchiveCommand parent;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A file's name as it was added, or its number in the catalog.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private ArchiveCommand.Place archive;

    @Override
    public Integer call() {
        DecodeFlags flags = new DecodeFlags();
        Added added = parent.run(
                flags, List.of(archive.originals()), options -> Archive.remove(archive.folder, files, options));
        parent.streams
                .out()
                .println(ArchiveCommand.describe(
                        "Removed "
                                + ArchiveCommand.counted(
                                        files.stream().distinct().count(), "file") + ". Indexed",
                        added));
        return flags.anyUnusable() ? ExitCode.UNUSABLE : ExitCode.SUCCESS;
    }
}
