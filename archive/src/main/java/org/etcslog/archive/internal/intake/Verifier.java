package org.etcslog.archive.internal.intake;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.Directory;
import org.etcslog.archive.Verification;
import org.etcslog.archive.internal.index.IndexFolder;
import org.etcslog.archive.internal.index.IndexedEntries;
import org.etcslog.archive.internal.store.Catalog;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.archive.internal.store.Original;
import org.etcslog.archive.internal.store.Originals;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/** Checks that an archive still holds what was put in. */
public final class Verifier {
    private final Folder folder;
    private final Set<Original> checked = new HashSet<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int intact;
    private long bytes;

    private Verifier(Folder folder) {
        this.folder = folder;
    }

    public static Verification verify(Folder folder, LongConsumer progress) throws IOException {
        return new Verifier(folder).run(progress);
    }

    private Verification run(LongConsumer progress) throws IOException {
        // The index is read first: a writer may be adding, and the catalog is always ahead of it.
        IndexedEntries coverage = checkIndex();
        Catalog catalog = new Catalog(folder);
        int last = Math.max(catalog.last(), coverage == null ? 0 : coverage.last());
        for (int number = 1; number <= last; number++) {
            if (catalog.isRemoved(number)) {
                continue;
            }
            try {
                Entry entry = catalog.entry(number);
                checkOriginals(entry, progress);
                if (coverage != null && coverage.lacking().contains(number)) {
                    problems.add(entry.file().name() + ": the index lacks it; 'archive rebuild' says why");
                } else if (coverage != null && !coverage.holds(number)) {
                    notes.add(
                            entry.file().name() + " is kept but not searchable yet; the next 'archive add' indexes it");
                }
            } catch (InputException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        return new Verification(intact, bytes, problems, notes);
    }

    private void checkOriginals(Entry entry, LongConsumer progress) throws IOException {
        for (Original original : entry.originals()) {
            try {
                if (checked.add(original)) {
                    new Originals(folder).check(original, progress);
                    intact++;
                    bytes += original.size();
                }
            } catch (InputException e) {
                problems.add(String.valueOf(e.getMessage()));
            } catch (IOException e) {
                problems.add(
                        original.name() + ": the original cannot be read (" + e.getMessage() + "); check the disk");
            }
        }
    }

    private @Nullable IndexedEntries checkIndex() throws IOException {
        IndexFolder index = new IndexFolder(folder);
        int generation = index.current();
        if (generation == 0 && new Catalog(folder).last() == 0) {
            return null;
        }
        try (Directory directory = index.open(generation);
                DirectoryReader reader = index.read(directory)) {
            IndexFolder.check(reader);
            return IndexedEntries.of(reader);
        } catch (CorruptIndexException e) {
            problems.add(String.valueOf(index.unusable("is damaged").getMessage()));
        } catch (InputException e) {
            problems.add(String.valueOf(e.getMessage()));
        }
        return null;
    }
}
