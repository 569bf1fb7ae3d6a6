package org.etcslog.workbench.internal.day;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The files of a folder with their sizes and times. Asking again works on network drives too, where watching does not. */
record FolderStamp(Map<Path, FileStamp> files) {
    static final FolderStamp NONE = new FolderStamp(Map.of());

    record FileStamp(long size, FileTime modified) {}

    /** Without hidden files, and without the folder {@code skipped}. */
    static FolderStamp of(Path folder, Path skipped) throws IOException {
        Map<Path, FileStamp> files = new HashMap<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return inner.equals(skipped) || (!inner.equals(folder) && isHidden(inner))
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file)) {
                    files.put(file.normalize(), new FileStamp(attributes.size(), attributes.lastModifiedTime()));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                // Reading the folder reports it.
                return FileVisitResult.CONTINUE;
            }
        });
        return new FolderStamp(files);
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).matches("(?s)(\\.|~\\$).*|.*~");
    }

    FolderStamp without(Collection<Path> some) {
        Map<Path, FileStamp> rest = new HashMap<>(files);
        some.forEach(file -> rest.remove(file.normalize()));
        return new FolderStamp(rest);
    }

    long bytes() {
        return files.values().stream().mapToLong(FileStamp::size).sum();
    }
}
