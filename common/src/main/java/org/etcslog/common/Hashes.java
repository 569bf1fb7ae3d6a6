package org.etcslog.common;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.etcslog.decoder.InputException;

/** SHA-256. */
public final class Hashes {
    private static final long LARGE = 32 << 20;
    private static final Map<List<Object>, String> OF_LARGE_FILES = new ConcurrentHashMap<>();

    private Hashes() {}

    public static String hex(byte[] bytes) {
        return DigestUtils.sha256Hex(bytes);
    }

    public static String hex(String text) {
        return DigestUtils.sha256Hex(text);
    }

    /** A large file that has not changed is read once, since a video's readings and the protocol both ask. */
    public static String hex(Path file) {
        long size = file.toFile().length();
        return size < LARGE
                ? read(file)
                : OF_LARGE_FILES.computeIfAbsent(
                        List.of(file.toAbsolutePath(), size, file.toFile().lastModified()),
                        unknown -> HashProcess.pays() ? HashProcess.hex(file).orElseGet(() -> read(file)) : read(file));
    }

    private static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return hex(in);
        } catch (IOException e) {
            throw InputException.of(file, "cannot be read (" + e.getMessage() + ")", "check its permissions");
        }
    }

    static String hex(InputStream in) throws IOException {
        return DigestUtils.sha256Hex(new BufferedInputStream(in, 1 << 18));
    }
}
