package org.etcslog.archive.internal.web;

import java.time.Instant;
import java.util.List;
import org.etcslog.analyzer.Incident;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.store.ArchivedIncident;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.decoder.InputException;
import org.etcslog.reports.results.ResultFile;
import org.jspecify.annotations.Nullable;

/** One incident, read anew from its result.json. */
record IncidentPage(Address address, String id, ArchivedIncident archived) {
    private static final int AROUND_SECONDS = 30;

    static IncidentPage of(Entry entry, long ordinal, ResultFile outline, Address address) {
        List<ArchivedIncident> incidents = ArchivedIncident.in(outline);
        long index = ordinal - outline.results().size();
        if (index >= incidents.size()) {
            throw InputException.of(entry.file().name(), "it has no such result", "search again");
        }
        return new IncidentPage(address, entry.number() + "-" + ordinal, incidents.get((int) index));
    }

    Incident incident() {
        return archived.incident();
    }

    @Nullable
    String events() {
        Instant time = incident().time();
        return ArchiveTimelines.events(
                archived.inputs(),
                incident().engine(),
                time.minusSeconds(AROUND_SECONDS),
                time.plusSeconds(AROUND_SECONDS));
    }

    String timeline() {
        return ArchiveTimelines.link(id, incident().time(), incident().time(), "");
    }

    String sameCause() {
        return Address.condition(Key.CAUSE.name(), incident().cause().id());
    }
}
