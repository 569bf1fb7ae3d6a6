package org.etcslog.reports.internal.campaign;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Files on their way into a folder. Each is written under a temporary name, and all are moved into place at the end, so
 * no reader sees half a file and a refusal changes nothing. While it is open, other processes wait for the folder.
 */
public final class Staging implements AutoCloseable {
    private static final String LOCK = ".etcslog.lock";

    private final Path folder;
    private final FileChannel lock;
    private final List<String> names = new ArrayList<>();
    private final List<String> obsolete = new ArrayList<>();

    Staging(Path folder) throws IOException {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock.lock();
        } catch (IOException e) {
            // Some network drives have no locks. That only matters to evaluations that run at the same moment.
        }
    }

    void add(String name, byte[] content) throws IOException {
        names.add(name);
        Files.write(temporary(name), content);
    }

    boolean has(String name) {
        return names.stream().anyMatch(name::equalsIgnoreCase);
    }

    /** The file goes once all new ones are in place. */
    void remove(String name) {
        obsolete.add(name);
    }

    void commit() throws IOException {
        for (String name : names) {
            Files.move(temporary(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        names.clear();
        for (String name : obsolete) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            for (String name : names) {
                Files.deleteIfExists(temporary(name));
            }
        }
    }

    /** Why a file operation failed, in words. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "access denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file stands where a folder should be";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return Objects.requireNonNullElse(reason, "no such place");
    }

    private Path temporary(String name) {
        return folder.resolve("." + name + ".part");
    }
}
