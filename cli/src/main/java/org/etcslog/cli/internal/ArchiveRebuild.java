package org.etcslog.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.etcslog.archive.Added;
import org.etcslog.archive.Archive;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "rebuild",
        description = "Makes the index anew from the originals: after an upgrade, or when it is damaged.",
        footer = {"", "Example:", "  etcslog archive rebuild --archive runs"})
final class ArchiveRebuild implements Callable<Integer> {
    @ParentCommand
    private ArchiveCommand parent;

    @Mixin
    private ArchiveCommand.Place archive;

    @Override
    public Integer call() {
        DecodeFlags flags = new DecodeFlags();
        Added added =
                parent.run(flags, List.of(archive.originals()), options -> Archive.rebuild(archive.folder, options));
        parent.streams.out().println(ArchiveCommand.describe("Indexed", added));
        return flags.anyUnusable() ? ExitCode.UNUSABLE : ExitCode.SUCCESS;
    }
}
