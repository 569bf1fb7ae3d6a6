package org.etcslog.archive;

import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One event, or one result of an evaluation. What its source does not give is null. It holds no driver id.
 *
 * @param id names it on the search page: the number of its file in the catalog, and its place among that file's
 * @param run the name of its file
 * @param place bytes from the start of a binary file, or the line of a text file
 * @param time on its own source's clock; for a result, the start of the attempt
 * @param kind an id of {@link org.etcslog.decoder.Kind}, or {@code result}
 * @param outcome null for an event
 */
public record Hit(
        String id,
        String run,
        @Nullable Long place,
        @Nullable Instant time,
        String kind,
        @Nullable Integer engine,
        @Nullable String level,
        @Nullable String mode,
        @Nullable Integer speedKmh,
        String summary,
        @Nullable Outcome outcome) {

    /**
     * What a result says.
     *
     * @param protocol the kept protocol, inside the archive's folder
     */
    public record Outcome(
            String caseId,
            String attempt,
            String verdict,
            @Nullable Path protocol) {}
}
