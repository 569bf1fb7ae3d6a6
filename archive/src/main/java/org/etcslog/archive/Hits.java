package org.etcslog.archive;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link Search}.
 *
 * @param total how many match, exactly
 * @param hits the page that was asked for
 * @param counts by each field that was asked for, its commonest values first
 * @param notes what the user should know, a sentence each
 * @param cross if exactly two fields were counted
 */
public record Hits(
        long total,
        List<Hit> hits,
        Map<String, List<Count>> counts,
        List<String> notes,
        @Nullable CrossTable cross) {

    /** How many hits have a value. A hit may have several values of one field. */
    public record Count(String value, long hits) {}

    /**
     * The hits by two fields.
     *
     * @param cells by row and column
     */
    public record CrossTable(
            String rowField, String columnField, List<String> rows, List<String> columns, List<List<Long>> cells) {}
}
