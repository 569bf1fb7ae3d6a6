package org.etcslog.analyzer.internal.cause;

import java.util.List;
import org.apache.commons.lang3.concurrent.ConcurrentUtils;
import org.apache.commons.lang3.concurrent.LazyInitializer;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.Text;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the cause catalogue.
 *
 * @param name unique in the catalogue; several rules may lead to one {@code id}
 *
 * @param ways any of which shows it
 */
record Rule(String name, String id, Cause.Party party, int rank, Purpose purpose, List<Way> ways) {

    /** What it explains. */
    enum Purpose {
        NOK,
        OPEN,
        INCIDENT
    }

    /** {@code failed} is empty if it explains any checkpoint; it explains only the {@code incidents} that it names. */
    record Way(List<CheckSubject> failed, List<Incident.Type> incidents, LazyInitializer<Account> unread) {
        Account account() {
            return ConcurrentUtils.initializeUnchecked(unread);
        }
    }

    /** What a way must find and then says. Most of the catalogue's text, and read only once it is tried. */
    record Account(@Nullable String clause, Text summary, Text next, List<Link> evidence) {}
}
