package org.etcslog.reports.results;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Finding;
import org.etcslog.analyzer.Incident;
import org.etcslog.common.Hashes;
import org.jspecify.annotations.Nullable;

/**
 * One evaluated set of files.
 *
 * @param id follows from the files' content, their clocks and the run sheet, and not from where the files lie
 * @param etcslog the version that evaluated it
 * @param zone in which its protocols show times
 */
public record StoredRun(
        String id,
        String etcslog,
        String zone,
        @Nullable String sheetSha256,
        List<StoredInput> inputs,
        List<String> warnings,
        List<Finding> findings,
        List<Incident> incidents) {
    private static final int ID_LENGTH = 12;

    /** As the result.json in {@code folder} will have it. */
    public static StoredRun of(Evaluation evaluation, Path folder) {
        String sheet = evaluation.sheet() == null ? null : Hashes.hex(evaluation.sheet());
        List<StoredInput> inputs = evaluation.inputs().stream()
                .map(input -> StoredInput.of(input, folder, evaluation.anonymised()))
                .toList();
        StringBuilder identity = new StringBuilder(evaluation.version() + evaluation.zone() + sheet);
        inputs.forEach(
                input -> identity.append(input.name()).append(input.sha256()).append(input.aheadMillis()));
        return new StoredRun(
                Hashes.hex(identity.toString()).substring(0, ID_LENGTH),
                evaluation.version(),
                evaluation.zone().normalized().equals(ZoneOffset.UTC)
                        ? "UTC"
                        : evaluation.zone().getId(),
                sheet,
                inputs,
                evaluation.warnings(),
                evaluation.findings(),
                evaluation.incidents());
    }

    public StoredRun withIncidents(List<Incident> others) {
        return new StoredRun(id, etcslog, zone, sheetSha256, inputs, warnings, findings, others);
    }

    /** True if this run has every file of the other: it is the same run, perhaps with a log or video added. */
    public boolean includes(StoredRun other) {
        return hashes().containsAll(other.hashes());
    }

    private Set<String> hashes() {
        return inputs.stream().map(StoredInput::sha256).collect(Collectors.toSet());
    }

    /** The files' names, for people. */
    public String files() {
        return inputs.stream().map(StoredInput::name).collect(Collectors.joining(", "));
    }
}
