package org.etcslog.archive.internal.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.etcslog.archive.Added;
import org.etcslog.archive.internal.index.EventPages;
import org.etcslog.archive.internal.index.Indexer;
import org.etcslog.archive.internal.index.Page;
import org.etcslog.archive.internal.store.ArchivedIncident;
import org.etcslog.archive.internal.store.ArchivedResult;
import org.etcslog.archive.internal.store.Catalog;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.archive.internal.store.Flags;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.archive.internal.store.Originals;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.reports.results.ResultFile;

/** Reads the files of entries into the index, and counts what went in. */
final class Indexing {
    private static final int SHOWN_DAMAGE = 3;

    private final Folder folder;
    private final Originals originals;
    private final Indexer indexer;
    private final DecodeOptions listeners;
    private int files;
    private long events;
    private long duplicates;
    private int results;

    Indexing(Folder folder, Indexer indexer, DecodeOptions listeners) {
        this.folder = folder;
        this.indexer = indexer;
        this.listeners = listeners;
        originals = new Originals(folder);
    }

    /** Indexes each entry that the index lacks: after a kill the last one, in a rebuild all. */
    void catchUp(Catalog catalog, LongConsumer progress) throws IOException {
        for (int number = 1; number <= catalog.last(); number++) {
            if (indexer.coverage().holds(number)) {
                continue;
            }
            if (catalog.isRemoved(number)) {
                indexer.commit(number, true);
                continue;
            }
            try {
                Entry entry = catalog.entry(number);
                originals.check(entry.file(), progress);
                read(entry, originals.path(entry.file()), Flags.options(entry, originals));
                indexer.commit(number, true);
            } catch (InputException e) {
                indexer.rollBack();
                indexer.commit(number, false);
                listeners.unusable().accept(e);
            }
        }
    }

    /** Hands an entry's content to the indexer, which has yet to commit it. */
    void read(Entry entry, Path file, DecodeOptions options) throws IOException {
        if (entry.type() == Entry.Type.RESULTS) {
            readResults(entry, file);
        } else {
            readRecording(entry, file, options);
        }
        files++;
    }

    Added added(int known, int restored) {
        return new Added(files, known, restored, events, duplicates, results);
    }

    private void readResults(Entry entry, Path file) throws IOException {
        ResultFile outline = ArchivedResult.outline(file, entry.file().name());
        List<ArchivedResult> stored = ArchivedResult.in(outline);
        for (ArchivedResult earlier : indexedResults()) {
            if (stored.stream().anyMatch(result -> result.identity().replaces(earlier.identity()))) {
                indexer.remove(earlier);
            }
        }
        for (int i = 0; i < stored.size(); i++) {
            String protocol = entry.attachment(stored.get(i).stored().protocol())
                    .map(kept -> folder.root()
                            .relativize(originals.path(kept))
                            .toString()
                            .replace('\\', '/'))
                    .orElse("");
            indexer.add(entry, i, stored.get(i), protocol);
        }
        List<ArchivedIncident> incidents = ArchivedIncident.in(outline);
        for (int i = 0; i < incidents.size(); i++) {
            indexer.add(entry, stored.size() + i, incidents.get(i));
        }
        results += stored.size();
    }

    /** Those that searches find now. One whose original is damaged stays, and 'verify' reports it. */
    private List<ArchivedResult> indexedResults() throws IOException {
        Catalog catalog = new Catalog(folder);
        List<ArchivedResult> indexed = new ArrayList<>();
        for (List<Page> pages : indexer.singleRows().stream()
                .collect(Collectors.groupingBy(Page::entry))
                .values()) {
            try {
                Entry entry = catalog.entry(pages.get(0).entry());
                if (entry.type() == Entry.Type.RESULTS) {
                    List<ArchivedResult> all = ArchivedResult.in(
                            originals.path(entry.file()), entry.file().name());
                    pages.stream()
                            .filter(page -> page.ordinal() < all.size())
                            .forEach(page -> indexed.add(all.get((int) page.ordinal())));
                }
            } catch (InputException e) {
                listeners
                        .notices()
                        .accept("earlier results could not be compared with the new ones: " + e.getMessage());
            }
        }
        return indexed;
    }

    private void readRecording(Entry entry, Path file, DecodeOptions options) throws IOException {
        UnaryOperator<String> known = text ->
                entry.file().rename(text.replace(file.toString(), entry.file().storedName()));
        EventPages pages = indexer.events(entry);
        List<Source> sources;
        try {
            sources = Decoder.stream(
                    List.of(file),
                    options.withThreads(listeners.threads())
                            .withNotices(notice -> listeners.notices().accept(known.apply(notice)))
                            .withUnusable(problem -> listeners.unusable().accept(reworded(problem, known))),
                    pages);
        } catch (InputException e) {
            throw reworded(e, known);
        }
        pages.finish();
        events += pages.added();
        duplicates += pages.duplicates();
        sources.forEach(source -> report(source, known));
    }

    /** The decoder names the archive's copy, which the user has never seen. */
    private static InputException reworded(InputException problem, UnaryOperator<String> known) {
        String message = known.apply(String.valueOf(problem.getMessage()));
        int place = message.indexOf(": ");
        int remedy = message.lastIndexOf("; ");
        return place < 0 || remedy < place
                ? problem
                : InputException.of(
                        message.substring(0, place),
                        message.substring(place + 2, remedy),
                        message.substring(remedy + 2));
    }

    private void report(Source source, UnaryOperator<String> known) {
        String name = known.apply(source.name());
        List<String> sentences = new ArrayList<>();
        source.damage().stream()
                .limit(SHOWN_DAMAGE)
                .forEach(gap -> sentences.add("skipped "
                        + (gap.line() != null
                                ? "line " + gap.line()
                                : gap.length() + " bytes at offset " + gap.offset())
                        + ": " + gap.reason()));
        if (source.damage().size() > SHOWN_DAMAGE) {
            sentences.add(source.damage().size() - SHOWN_DAMAGE + " more damaged places; 'inspect' lists them");
        }
        source.warnings().forEach(warning -> sentences.add(known.apply(warning)));
        sentences.forEach(text -> listeners.notices().accept(text.startsWith(name) ? text : name + ": " + text));
    }
}
