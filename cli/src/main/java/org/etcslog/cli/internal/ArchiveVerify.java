package org.etcslog.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.etcslog.archive.Archive;
import org.etcslog.archive.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "verify",
        description = "Checks every original against its hash, and the index against its checksums. Changes nothing.",
        footer = {"", "Example:", "  etcslog archive verify --archive runs"})
final class ArchiveVerify implements Callable<Integer> {
    @ParentCommand
    private ArchiveCommand parent;

    @Mixin
    private ArchiveCommand.Place archive;

    @Override
    public Integer call() {
        Streams streams = parent.streams;
        Verification found = parent.run(
                new DecodeFlags(),
                List.of(archive.originals()),
                options -> Archive.verify(archive.folder, options.progress()));
        found.notes().forEach(streams::warn);
        found.problems().forEach(streams::error);
        boolean whole = found.problems().isEmpty();
        String verdict = whole
                ? "The archive is whole"
                : "The archive has " + ArchiveCommand.counted(found.problems().size(), "fault");
        streams.out()
                .println(verdict + ". Unchanged: " + ArchiveCommand.counted(found.originals(), "original") + ", "
                        + ArchiveCommand.counted(found.bytes(), "byte") + ".");
        return whole ? ExitCode.SUCCESS : ExitCode.UNUSABLE;
    }
}
