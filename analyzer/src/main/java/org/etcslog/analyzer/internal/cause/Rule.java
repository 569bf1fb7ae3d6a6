package org.etcslog.analyzer.internal.cause;

import java.util.List;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Text;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the cause catalogue.
 *
 * @param name unique in the catalogue; several rules may lead to one {@code id}
 * @param open true if it explains an open verdict, and not a nok
 * @param ways any of which shows it
 */
record Rule(String name, String id, Cause.Party party, int rank, boolean open, List<Way> ways) {

    /** {@code failed} is empty if it explains any checkpoint. */
    record Way(List<Ask> failed, @Nullable String clause, Text summary, Text next, List<Link> evidence) {}
}
