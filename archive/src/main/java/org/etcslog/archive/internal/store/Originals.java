package org.etcslog.archive.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.function.LongConsumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.lucene.util.IOUtils;
import org.etcslog.decoder.InputException;

/** The kept files, by content hash. */
public record Originals(Folder folder) {
    private static final int BLOCK = 1 << 18;

    /** Reads a file to learn its hash. */
    public static Original describe(Path file, String name, LongConsumer progress) throws IOException {
        return copy(file, name, OutputStream.nullOutputStream(), progress);
    }

    public Path path(Original original) {
        return folder.originals()
                .resolve(original.sha256().substring(0, 2))
                .resolve(original.sha256())
                .resolve(original.storedName());
    }

    /** The kept file, once it is seen to be as it was given. */
    public Path readable(Original original) throws IOException {
        check(original, bytes -> {});
        return path(original);
    }

    /** Unless it is missing or a link leads out of the archive. */
    private Path present(Original original) throws IOException {
        Path file = path(original);
        if (!Files.isRegularFile(file)
                || !file.toRealPath().startsWith(folder.root().toRealPath())) {
            throw InputException.of(original.name(), "the original is missing", "add the file again to restore it");
        }
        return file;
    }

    /** Reads the kept file, and throws unless it is as it was given. */
    public void check(Original original, LongConsumer progress) throws IOException {
        if (!describe(present(original), original.name(), progress).equals(original)) {
            throw InputException.of(
                    original.name(),
                    "the original has changed (" + path(original) + ")",
                    "add the file again to restore it");
        }
    }

    public boolean isIntact(Original original) throws IOException {
        try {
            check(original, bytes -> {});
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** Copies a file to where it waits until {@link #keep} or {@link #discardStaged}. */
    public Path stage(Path file, Original original) throws IOException {
        // A folder of its own, since several wait at once and may have the same name.
        Path own = Files.createTempDirectory(Files.createDirectories(folder.incoming()), "");
        Path staged = own.resolve(original.storedName());
        try (OutputStream out = Files.newOutputStream(staged)) {
            if (!copy(file, original.name(), out, bytes -> {}).equals(original)) {
                throw InputException.of(file, "the file changed while it was read", "add it when it is complete");
            }
        } catch (IOException | InputException e) {
            Files.deleteIfExists(staged);
            throw e;
        }
        return staged;
    }

    public void keep(Path staged, Original original) throws IOException {
        DurableFiles.move(staged, path(original));
    }

    /** Keeps a file unless an intact copy is there, and tells whether it had to. */
    public boolean ensure(Path file, Original original) throws IOException {
        if (isIntact(original)) {
            return false;
        }
        keep(stage(file, original), original);
        return true;
    }

    public void discardStaged() throws IOException {
        if (Files.exists(folder.incoming())) {
            IOUtils.rm(folder.incoming());
        }
    }

    private static Original copy(Path file, String name, OutputStream out, LongConsumer progress) throws IOException {
        MessageDigest digest = DigestUtils.getSha256Digest();
        byte[] block = new byte[BLOCK];
        long size = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(block); read >= 0; read = in.read(block)) {
                digest.update(block, 0, read);
                out.write(block, 0, read);
                size += read;
                progress.accept(read);
            }
        }
        return new Original(name, HexFormat.of().formatHex(digest.digest()), size);
    }
}
