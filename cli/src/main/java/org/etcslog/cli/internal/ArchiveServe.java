package org.etcslog.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.etcslog.archive.Archive;
import org.etcslog.archive.Search;
import org.etcslog.archive.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "serve",
        description = "Serves a read-only search page to this computer alone, until Ctrl+C.",
        footer = {"", "Example:", "  etcslog archive serve --archive runs"})
final class ArchiveServe implements Callable<Integer> {
    @ParentCommand
    private ArchiveCommand parent;

    @Mixin
    private ArchiveCommand.Place archive;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1; 0 takes a free one. Default: 8026.")
    private int port = 8026;

    @Override
    public Integer call() throws IOException {
        try (Archive open = Archive.open(archive.folder)) {
            open.search(Search.of("")).notes().forEach(parent.streams::warn);
            try (Server server = open.serve(port)) {
                parent.streams.out().println(server.address());
                parent.streams.out().flush();
                parent.streams.err().println("Open this address in a browser. Ctrl+C stops the server.");
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return ExitCode.SUCCESS;
    }
}
