package org.etcslog.decoder.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.source.Input;
import org.jspecify.annotations.Nullable;

/** The rows of a text file or sheet, streamed. Blank rows are left out. */
public interface Rows extends Closeable {
    /** Null after the last. */
    @Nullable
    Row next() throws IOException;

    /** Rows that can be read more than once. */
    @FunctionalInterface
    interface Opener {
        /** What cannot even be split into cells goes to {@code damage}. */
        Rows open(Consumer<Source.Damage> damage) throws IOException;
    }

    /** Delimited text from its first line on. */
    static Rows delimited(Input input, DecodeOptions options, char delimiter, Consumer<Source.Damage> damage)
            throws IOException {
        return new DelimitedRows(Lines.open(input, options, damage), delimiter, damage);
    }
}
