package org.etcslog.archive.internal.intake;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.etcslog.archive.internal.store.Catalog;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.archive.internal.store.Original;
import org.etcslog.archive.internal.store.Originals;
import org.etcslog.common.Suggestions;
import org.etcslog.decoder.InputException;

/** Takes entries out of the catalog, and deletes the originals that no other entry has. */
final class Removal {
    private Removal() {}

    /** Each is a file's name or its number in the catalog. Unless each means exactly one entry, nothing is removed. */
    static void of(Folder folder, List<String> names) throws IOException {
        if (names.isEmpty()) {
            return;
        }
        Catalog catalog = new Catalog(folder);
        List<Entry> entries = new ArrayList<>();
        for (int number : catalog.numbers()) {
            entries.add(catalog.entry(number));
        }
        Set<Entry> meant = new LinkedHashSet<>();
        names.forEach(name -> meant.add(find(name, entries)));
        entries.removeAll(meant);
        Originals originals = new Originals(folder);
        Set<Path> kept = entries.stream()
                .flatMap(entry -> entry.originals().stream())
                .map(originals::path)
                .collect(Collectors.toSet());
        for (Entry entry : meant) {
            catalog.remove(entry);
        }
        for (Entry entry : meant) {
            for (Original original : entry.originals()) {
                if (!kept.contains(originals.path(original))) {
                    Files.deleteIfExists(originals.path(original));
                }
            }
        }
    }

    private static Entry find(String name, List<Entry> entries) {
        List<Entry> found = entries.stream()
                .filter(entry -> entry.file().name().equals(name)
                        || Integer.toString(entry.number()).equals(name))
                .toList();
        if (found.isEmpty()) {
            List<String> known = entries.stream()
                    .map(entry -> entry.file().name())
                    .distinct()
                    .toList();
            throw InputException.of(name, "the archive has no such file", Suggestions.remedy(name, known));
        }
        if (found.size() > 1) {
            throw InputException.of(
                    name,
                    found.size() + " files have this name",
                    "give its number, with which a hit's id begins: "
                            + found.stream()
                                    .limit(10)
                                    .map(entry -> Integer.toString(entry.number()))
                                    .collect(Collectors.joining(", ")));
        }
        return found.get(0);
    }
}
