package org.etcslog.archive.internal.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.etcslog.common.Resources;

/**
 * Which entries of the catalog an index holds. It is part of each Lucene commit, so the two never disagree.
 *
 * @param last the highest entry that was dealt with
 * @param lacking the entries up to there that could not be read
 * @param release the version of etcslog that began the index
 */
public record IndexedEntries(int last, Set<Integer> lacking, String release) {
    /** Raise it whenever terms or pages change: an index of another scheme is refused until it is rebuilt. */
    private static final String SCHEME = "1";

    static IndexedEntries empty() {
        return new IndexedEntries(0, Set.of(), Resources.version());
    }

    static boolean isReadable(DirectoryReader reader) throws IOException {
        return SCHEME.equals(reader.getIndexCommit().getUserData().get("scheme"));
    }

    public static IndexedEntries of(DirectoryReader reader) throws IOException {
        Map<String, String> data = reader.getIndexCommit().getUserData();
        return new IndexedEntries(
                Integer.parseInt(data.getOrDefault("last", "0")),
                Stream.of(data.getOrDefault("lacking", "").split(" ", -1))
                        .filter(number -> !number.isEmpty())
                        .map(Integer::valueOf)
                        .collect(Collectors.toSet()),
                data.getOrDefault("release", ""));
    }

    public boolean holds(int entry) {
        return entry <= last && !lacking.contains(entry);
    }

    /** What someone who relies on the index should know. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!lacking.isEmpty()) {
            notes.add("the index lacks " + lacking.size() + " of the archive's files; 'archive verify' names them");
        }
        if (!release.equals(Resources.version())) {
            notes.add("etcslog " + release + " made this index; 'archive rebuild' applies the present decoder");
        }
        return notes;
    }

    IndexedEntries with(int entry, boolean indexed) {
        Set<Integer> stillLacking = new TreeSet<>(lacking);
        if (indexed) {
            stillLacking.remove(entry);
        } else {
            stillLacking.add(entry);
        }
        return new IndexedEntries(Math.max(last, entry), stillLacking, release);
    }

    Map<String, String> data() {
        String numbers = lacking.stream().map(String::valueOf).collect(Collectors.joining(" "));
        return Map.of("scheme", SCHEME, "last", Integer.toString(last), "lacking", numbers, "release", release);
    }
}
