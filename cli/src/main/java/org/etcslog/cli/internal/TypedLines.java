package org.etcslog.cli.internal;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.etcslog.common.TextFiles;
import org.jspecify.annotations.Nullable;

/** The lines of standard input, each given as soon as it ends, so that a person or program can await the answer. */
final class TypedLines {
    private static final int HEAD_BYTES = 4096;

    private final BufferedReader reader;
    private final int limit;
    private int previous;

    /** Of a line, {@code limit + 1} characters are kept: enough to tell that it is too long. */
    TypedLines(InputStream in, int limit) throws IOException {
        byte[] buffer = new byte[HEAD_BYTES];
        byte[] head = Arrays.copyOf(buffer, Math.max(0, in.read(buffer)));
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(head), in);
        reader = new BufferedReader(new InputStreamReader(all, TextFiles.charset(head, StandardCharsets.UTF_8)));
        this.limit = limit;
    }

    @Nullable
    String next() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = reader.read(); c >= 0; c = reader.read()) {
            boolean secondHalf = c == '\n' && previous == '\r';
            previous = c;
            if (c == '\r' || (c == '\n' && !secondHalf)) {
                return line.toString();
            }
            if (!secondHalf && c != '\uFEFF' && line.length() <= limit) {
                line.append((char) c);
            }
        }
        return line.isEmpty() ? null : line.toString();
    }
}
