package org.etcslog.decoder;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of what was worked out from recordings, such as incidents, for {@link Export#addTable}. Its first column is
 * {@code time}, and these follow.
 */
public record DerivedTable(String name, List<Heading> columns) {
    /** With the Java type of its cells. */
    public enum CellType {
        /** Integer. */
        INTEGER,
        /** Double. */
        DOUBLE,
        /** String. */
        TEXT
    }

    public record Heading(String name, CellType type) {}

    /** Takes the rows. It is quickest when those of a vehicle and day come together. */
    public interface Sink {
        /**
         * A row is left out if the dataset's table has one of the same vehicle, time and {@code identity}.
         *
         * @param engine NID_ENGINE
         */
        void add(@Nullable Integer engine, Instant time, String identity, @Nullable Object... cells);
    }

    public DerivedTable {
        if (!name.matches("[a-z][a-z0-9_]*")
                || name.matches("events|header|telegram|loop|other_fields|(record|message|packet)_.*")) {
            throw new IllegalArgumentException(
                    "'" + name + "' is taken, or not a name of lower-case letters, digits and _");
        }
        columns = List.copyOf(columns);
    }
}
