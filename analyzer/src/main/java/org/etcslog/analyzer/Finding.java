package org.etcslog.analyzer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a monitor noticed. It never changes a verdict.
 *
 * @param monitor such as {@code mode-transition}
 * @param clause the clause that the behaviour departs from
 */
public record Finding(
        String monitor, Text summary, @Nullable String clause, List<Evidence> evidence) {}
