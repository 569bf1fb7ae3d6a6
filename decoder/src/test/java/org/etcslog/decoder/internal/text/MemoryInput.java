package org.etcslog.decoder.internal.text;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.etcslog.decoder.internal.source.Input;

/** An input that needs no file. */
public final class MemoryInput implements Input {
    private final String name;
    private final byte[] bytes;

    public MemoryInput(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static Input of(String text) {
        return new MemoryInput("log", text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Path path() {
        return Path.of(name);
    }

    @Override
    public byte[] head() {
        return Arrays.copyOf(bytes, Math.min(bytes.length, 1 << 16));
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }
}
