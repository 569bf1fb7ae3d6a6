package org.etcslog.archive.internal.store;

import java.util.regex.Pattern;

/**
 * A file as it was given.
 *
 * @param name its name then; for a protocol, its path from result.json
 */
public record Original(String name, String sha256, long size) {
    private static final Pattern SHA256 = Pattern.compile("[0-9a-f]{64}");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
    private static final int LONGEST_NAME = 100;

    public Original {
        if (!SHA256.matcher(sha256).matches()) {
            throw new IllegalArgumentException("no SHA-256: " + sha256);
        }
    }

    /** The name on disk, which every file system and locale can hold. It keeps the extension. */
    public String storedName() {
        String plain = name.substring(name.lastIndexOf('/') + 1).replaceAll("[^A-Za-z0-9._+-]", "_");
        plain = plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
        plain = plain.startsWith(".") || DEVICE.matcher(plain).matches() ? "_" + plain : plain;
        return plain.isEmpty() || plain.endsWith(".") ? plain + "_" : plain;
    }

    /** A text of the decoder, which saw the stored name, with the name that the user knows. */
    public String rename(String text) {
        return text.startsWith(storedName())
                ? name + text.substring(storedName().length())
                : text;
    }
}
