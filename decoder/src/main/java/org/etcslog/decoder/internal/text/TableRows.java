package org.etcslog.decoder.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.source.Input;
import org.jspecify.annotations.Nullable;

/** The rows of a text file or sheet, streamed. Blank rows are left out. */
public interface TableRows extends Closeable {
    /** Null after the last. */
    @Nullable
    TableRow next() throws IOException;

    /** Rows that can be read more than once. */
    @FunctionalInterface
    interface Opener {
        /** What cannot even be split into cells goes to {@code damage}. */
        TableRows open(Consumer<Source.Damage> damage) throws IOException;
    }

    /** The rows as {@code change} gives them; it gives null for one to leave out. */
    static TableRows map(TableRows rows, Function<TableRow, @Nullable TableRow> change) {
        return new TableRows() {
            @Override
            public @Nullable TableRow next() throws IOException {
                for (TableRow row = rows.next(); row != null; row = rows.next()) {
                    TableRow changed = change.apply(row);
                    if (changed != null) {
                        return changed;
                    }
                }
                return null;
            }

            @Override
            public void close() throws IOException {
                rows.close();
            }
        };
    }

    /** Delimited text from its first line on. */
    static TableRows delimited(Input input, DecodeOptions options, char delimiter, Consumer<Source.Damage> damage)
            throws IOException {
        return new DelimitedRows(Lines.open(input, options, damage), delimiter, damage);
    }
}
