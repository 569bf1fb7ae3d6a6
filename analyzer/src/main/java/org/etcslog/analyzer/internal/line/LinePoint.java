package org.etcslog.analyzer.internal.line;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of the line data. A text that it does not give is empty.
 *
 * @param group NID_C and NID_BG in 24 bits; null for a signal that has none
 * @param metres its kilometrage
 * @param parameters site parameters as a run sheet would give them, by name
 */
public record LinePoint(
        long row,
        @Nullable Integer group,
        double metres,
        String signal,
        String track,
        String station,
        String line,
        Map<String, String> parameters) {}
