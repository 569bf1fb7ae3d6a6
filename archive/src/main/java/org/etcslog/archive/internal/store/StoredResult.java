package org.etcslog.archive.internal.store;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One result of a result.json, as far as the archive uses it. A text that is absent is empty.
 *
 * @param identity the same for every evaluation of one attempt from one recording
 * @param inputs the evaluated files, the recorder's first
 * @param protocol its path from result.json, as is that of the PDF
 */
public record StoredResult(
        String identity,
        String caseId,
        String title,
        String attempt,
        String verdict,
        String reason,
        String remarks,
        @Nullable Instant start,
        @Nullable Instant end,
        int engine,
        String failedStep,
        List<Cause> causes,
        List<Input> inputs,
        String protocol,
        String pdf) {

    /** A file that was evaluated. */
    public record Input(String name, String sha256) {}

    /** A reason for a nok. */
    public record Cause(String id, String party, String summary) {}

    public String summary() {
        String why = causes.isEmpty() ? reason : causes.get(0).summary();
        return caseId + " " + verdict + (why.isEmpty() ? "" : ": " + why);
    }
}
