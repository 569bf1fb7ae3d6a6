package org.etcslog.archive.internal.store;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.etcslog.common.Hashes;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.reports.results.AttemptIdentity;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredInput;
import org.etcslog.reports.results.StoredResult;

/**
 * One result of an archived result.json, without its steps and evidence.
 */
public record ArchivedResult(StoredResult stored, AttemptIdentity identity) {

    /** All of a file, which errors call {@code name}. */
    public static List<ArchivedResult> in(Path file, String name) {
        return in(outline(file, name));
    }

    public static ResultFile outline(Path file, String name) {
        return ResultFile.readOutline(file, name, "write it again with 'evaluate'");
    }

    public static List<ArchivedResult> in(ResultFile results) {
        return results.results().stream()
                .map(result -> new ArchivedResult(result, results.identityOf(result)))
                .toList();
    }

    /** The evaluated files, the recorder's first. */
    public List<StoredInput> inputs() {
        return identity.inputs().stream()
                .sorted(Comparator.comparing((StoredInput input) -> input.type() != Source.Type.RECORDER)
                        .thenComparing(StoredInput::sha256))
                .toList();
    }

    /** By which the index finds it again, to replace it. Existing indexes hold these keys. */
    public String key() {
        return Hashes.hex(stored.attempt() + "\n"
                + inputs().stream().map(StoredInput::sha256).findFirst().orElse(""));
    }

    /** {@link Timeline#ABSENT} if it is not known. */
    public int engine() {
        return stored.engine() == null ? Timeline.ABSENT : Math.max(Timeline.ABSENT, stored.engine());
    }

    public String summary() {
        String why = (stored.causes().isEmpty()
                        ? stored.reason()
                        : stored.causes().get(0).summary())
                .en();
        return stored.caseId() + " " + stored.verdict().id() + (why.isEmpty() ? "" : ": " + why);
    }
}
