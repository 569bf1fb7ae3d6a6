package org.etcslog.archive.internal.web;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.function.Uncheck;
import org.etcslog.analyzer.Cause;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.store.ArchivedResult;
import org.etcslog.archive.internal.store.Catalog;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.decoder.InputException;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredInput;
import org.etcslog.reports.results.StoredResult;
import org.jspecify.annotations.Nullable;

/** One result, read anew from its result.json. */
record ResultPage(Address address, Catalog catalog, Entry entry, String id, ArchivedResult archived) {

    static ResultPage of(Entry entry, long ordinal, ResultFile outline, Folder folder, Address address)
            throws IOException {
        List<ArchivedResult> results = ArchivedResult.in(outline);
        if (ordinal >= results.size()) {
            throw InputException.of(entry.file().name(), "it has no such result", "search again");
        }
        return new ResultPage(
                address, new Catalog(folder), entry, entry.number() + "-" + ordinal, results.get((int) ordinal));
    }

    StoredResult result() {
        return archived.stored();
    }

    /** Where an evaluated file can be downloaded, if the archive has it. */
    @Nullable
    String download(StoredInput input) {
        return Uncheck.get(() -> catalog.find(input.sha256()))
                .map(kept -> "/original/" + kept.number())
                .orElse(null);
    }

    boolean hasProtocol() {
        return entry.attachment(result().protocol()).isPresent();
    }

    boolean hasPdf() {
        return entry.attachment(result().pdf()).isPresent();
    }

    @Nullable
    String events() {
        Instant start = result().start();
        return start == null ? null : ArchiveTimelines.events(archived.inputs(), result().engine(), start, end(start));
    }

    @Nullable
    String timeline() {
        Instant start = result().start();
        return start == null ? null : ArchiveTimelines.link(id, start, end(start), "");
    }

    private Instant end(Instant start) {
        return Objects.requireNonNullElse(result().end(), start);
    }

    String sameCause(Cause cause) {
        return Address.condition(Key.CAUSE.name(), cause.id());
    }
}
