package org.etcslog.decoder.internal.text;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.reading.Sources;
import org.etcslog.decoder.internal.source.Input;

/** An input that needs no file. */
@SuppressWarnings("ArrayRecordComponent") // Inputs are never compared.
public record MemoryInput(String name, byte[] bytes) implements Input {

    /** For batches that no file was read for. */
    public static final Source SOURCE =
            Sources.begun(new MemoryInput("test", new byte[0]), Source.Type.RECORDER, "jru", null);

    public static Input of(String text) {
        return new MemoryInput("log", text.getBytes(StandardCharsets.UTF_8));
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
