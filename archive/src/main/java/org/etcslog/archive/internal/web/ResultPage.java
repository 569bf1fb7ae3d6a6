package org.etcslog.archive.internal.web;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.store.Catalog;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.archive.internal.store.Originals;
import org.etcslog.archive.internal.store.ResultFile;
import org.etcslog.archive.internal.store.StoredResult;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** One result, read anew from its result.json. */
public record ResultPage(Address address, Catalog catalog, Entry entry, String id, StoredResult result) {

    static ResultPage of(Entry entry, long ordinal, Folder folder, Address address) throws IOException {
        List<StoredResult> results = ResultFile.read(
                new Originals(folder).readable(entry.file()), entry.file().name());
        if (ordinal >= results.size()) {
            throw InputException.of(entry.file().name(), "it has no such result", "search again");
        }
        return new ResultPage(
                address, new Catalog(folder), entry, entry.number() + "-" + ordinal, results.get((int) ordinal));
    }

    /** Where an evaluated file can be downloaded, if the archive has it. */
    public @Nullable String download(StoredResult.Input input) throws IOException {
        return catalog.find(input.sha256())
                .map(kept -> "/original/" + kept.number())
                .orElse(null);
    }

    public boolean hasProtocol() {
        return entry.attachment(result.protocol()).isPresent();
    }

    public boolean hasPdf() {
        return entry.attachment(result.pdf()).isPresent();
    }

    /** The query for the attempt's events. The engine finds those that an overlapping download brought first. */
    public @Nullable String events() {
        if (result.inputs().isEmpty() || result.start() == null) {
            return null;
        }
        String runs = result.inputs().stream()
                .map(input -> Address.condition(Key.RUN.name(), input.name()))
                .collect(Collectors.joining(" OR "));
        String engine = result.engine() == Timeline.ABSENT ? "" : " OR engine:" + result.engine();
        String end = result.end() == null ? "*" : result.end().toString();
        return "(" + runs + engine + ") time:[" + result.start() + " TO " + end + "] NOT kind:result";
    }

    public String sameCause(StoredResult.Cause cause) {
        return Address.condition(Key.CAUSE.name(), cause.id());
    }
}
