package org.etcslog.reports.internal.campaign;

import java.nio.file.Path;
import java.util.List;
import org.etcslog.analyzer.Verdict;
import org.etcslog.decoder.InputException;

/** A result in a folder's result.json. */
public record StoredResult(String caseId, String attempt, Verdict verdict, List<Input> inputs) {
    /** A file that the result was evaluated from; for an entry of a zip, the zip. It may be gone by now. */
    public record Input(Path path, String sha256) {}

    /**
     * The results that a folder holds.
     *
     * @throws InputException if it has no usable result.json
     */
    public static List<StoredResult> in(Path folder) {
        Campaign campaign = Campaign.read(folder, "name a folder that 'etcslog evaluate' wrote");
        return campaign.entries().stream()
                .map(entry -> new StoredResult(
                        entry.caseId(),
                        entry.attempt(),
                        entry.verdict(),
                        campaign.run(entry).inputs().stream()
                                .map(input -> new Input(input.locate(folder), input.sha256()))
                                .distinct()
                                .toList()))
                .toList();
    }
}
