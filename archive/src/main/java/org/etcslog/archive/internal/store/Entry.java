package org.etcslog.archive.internal.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.etcslog.common.Hashes;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;

/**
 * One added file in the catalog.
 *
 * @param number its place in the order of adding, from 1
 * @param attachments the protocols of results, or the format profiles that a recording was read with
 * @param flags what overrode detection, see {@link Flags}
 */
public record Entry(int number, Type type, Original file, List<Original> attachments, Map<String, String> flags) {

    /** What an entry's file holds. */
    public enum Type {
        RECORDING,
        RESULTS
    }

    /** What makes two entries the same: the content of the file, and for results that of their protocols too. */
    public String key() {
        return type == Type.RECORDING
                ? file.sha256()
                : Hashes.hex(originals().stream().map(Original::sha256).collect(Collectors.joining()));
    }

    /** The file, then its attachments. */
    public List<Original> originals() {
        return Lists.concat(List.of(file), attachments);
    }

    public Optional<Original> attachment(@Nullable String name) {
        return attachments.stream().filter(kept -> kept.name().equals(name)).findFirst();
    }
}
