package org.etcslog.analyzer;

import org.jspecify.annotations.Nullable;

/**
 * A site parameter as an attempt used it.
 *
 * @param value with its unit; null if nothing gives one
 * @param example a value of its kind, which shows the unit
 */
public record Parameter(String name, Text text, @Nullable String value, String example, Origin origin) {

    /** Where the value comes from. */
    public enum Origin {
        SHEET,
        LINE_DATA,
        PACK,
        /** The default of a limit that the document does not set. */
        ETCSLOG,
        RECORDING,
        NONE
    }
}
