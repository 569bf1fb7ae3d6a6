package org.etcslog.archive.internal.web;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.etcslog.analyzer.Cause;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.store.ArchivedResult;
import org.etcslog.archive.internal.store.Catalog;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.archive.internal.store.Originals;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;
import org.etcslog.reports.results.StoredInput;
import org.etcslog.reports.results.StoredResult;
import org.jspecify.annotations.Nullable;

/** One result, read anew from its result.json. */
public record ResultPage(Address address, Catalog catalog, Entry entry, String id, ArchivedResult archived) {

    static ResultPage of(Entry entry, long ordinal, Folder folder, Address address) throws IOException {
        List<ArchivedResult> results = ArchivedResult.in(
                new Originals(folder).readable(entry.file()), entry.file().name());
        if (ordinal >= results.size()) {
            throw InputException.of(entry.file().name(), "it has no such result", "search again");
        }
        return new ResultPage(
                address, new Catalog(folder), entry, entry.number() + "-" + ordinal, results.get((int) ordinal));
    }

    public StoredResult result() {
        return archived.stored();
    }

    /** Where an evaluated file can be downloaded, if the archive has it. */
    public @Nullable String download(StoredInput input) throws IOException {
        return catalog.find(input.sha256())
                .map(kept -> "/original/" + kept.number())
                .orElse(null);
    }

    public boolean hasProtocol() {
        return entry.attachment(result().protocol()).isPresent();
    }

    public boolean hasPdf() {
        return entry.attachment(result().pdf()).isPresent();
    }

    /** The query for the attempt's events. The engine finds those that an overlapping download brought first. */
    public @Nullable String events() {
        if (archived.inputs().isEmpty() || result().start() == null) {
            return null;
        }
        String runs = archived.inputs().stream()
                .map(input -> Address.condition(Key.RUN.name(), input.name()))
                .collect(Collectors.joining(" OR "));
        String engine = archived.engine() == Timeline.ABSENT ? "" : " OR engine:" + archived.engine();
        String end = result().end() == null ? "*" : result().end().toString();
        return "(" + runs + engine + ") time:[" + result().start() + " TO " + end + "] NOT kind:result";
    }

    public String sameCause(Cause cause) {
        return Address.condition(Key.CAUSE.name(), cause.id());
    }
}
