package org.etcslog.cli.internal;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.etcslog.decoder.InputException;

/** A file that appears whole or not at all: it is written beside its place, and moved there by {@link #commit}. */
final class OutputFile implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path target;
    private final Path written;
    private final OutputStream stream;

    OutputFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw InputException.of(file.toString(), "is a folder", "give --out the name of a file");
        }
        boolean device = Files.exists(file) && !Files.isRegularFile(file);
        target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
        written = device ? target : target.resolveSibling(".etcslog-" + UUID.randomUUID() + ".tmp");
        try {
            Path folder = target.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            stream = new BufferedOutputStream(
                    Files.newOutputStream(written, device ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW),
                    BUFFER_BYTES);
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(file.toString());
        } catch (FileAlreadyExistsException e) {
            throw InputException.of(file.toString(), e.getFile() + " is a file, not a folder", "choose another --out");
        }
        if (!device) {
            // For Ctrl-C, which skips close.
            written.toFile().deleteOnExit();
        }
    }

    OutputStream stream() {
        return stream;
    }

    void commit() throws IOException {
        stream.close();
        if (!written.equals(target)) {
            Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            if (!written.equals(target)) {
                Files.deleteIfExists(written);
            }
        }
    }
}
