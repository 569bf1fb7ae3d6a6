package org.etcslog.reports.internal.campaign;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.Result;
import org.etcslog.decoder.InputException;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredCampaign;
import org.etcslog.reports.results.StoredCase;
import org.etcslog.reports.results.StoredResult;
import org.etcslog.reports.results.StoredRun;
import org.jspecify.annotations.Nullable;

/** The result.json of a folder that is written to. */
public final class FolderContents {
    private static final Pattern DOCUMENT = Pattern.compile("[\\w-][\\w.-]*\\.(html|pdf)");

    private static final Pattern INCIDENT_REPORT = Pattern.compile("incident_[\\w-]+\\.html");
    private static final Duration SAME_INCIDENT = Duration.ofSeconds(2);

    private FolderContents() {}

    /** Its names are written to, removed and linked to, so they must stay inside the folder. */
    public static ResultFile read(Path folder, String remedy) {
        String name = folder.resolve(ResultFile.NAME).toString();
        ResultFile file = ResultFile.read(folder.resolve(ResultFile.NAME), name, remedy);
        Set<String> cases = file.cases().stream().map(StoredCase::id).collect(Collectors.toSet());
        for (int i = 0; i < file.results().size(); i++) {
            StoredResult result = file.results().get(i);
            boolean inside = result.documents().stream()
                    .allMatch(document -> DOCUMENT.matcher(document.name()).matches());
            String key = !inside
                    ? "protocol"
                    : file.runOf(result).isEmpty() ? "run" : !cases.contains(result.caseId()) ? "case" : null;
            if (key != null) {
                throw InputException.of(
                        name, "'results[" + i + "]." + key + "' is missing or has a wrong value", remedy);
            }
        }
        for (String report : reports(file)) {
            if (!INCIDENT_REPORT.matcher(report).matches()) {
                throw InputException.of(name, "an incident's 'report' has a wrong value", remedy);
            }
        }
        return file;
    }

    public static Set<String> reports(ResultFile file) {
        return file.runs().stream()
                .flatMap(run -> run.incidents().stream())
                .map(Incident::report)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private static List<Incident> notAmong(List<Incident> earlier, List<Incident> fresh) {
        return earlier.stream()
                .filter(old -> fresh.stream()
                        .noneMatch(incident -> incident.type() == old.type()
                                && Objects.equals(incident.engine(), old.engine())
                                && Duration.between(incident.time(), old.time())
                                                .abs()
                                                .compareTo(SAME_INCIDENT)
                                        <= 0))
                .toList();
    }

    /** An earlier run is forgotten once no result or incident stems from it, and the new one has its files or its results. */
    static ResultFile merged(
            ResultFile earlier,
            List<StoredResult> results,
            StoredRun run,
            Evaluation evaluation,
            @Nullable StoredCampaign campaign) {
        Set<String> wasCited = earlier.results().stream().map(StoredResult::run).collect(Collectors.toSet());
        Set<String> cited = results.stream().map(StoredResult::run).collect(Collectors.toSet());
        Map<String, StoredRun> runs = new TreeMap<>();
        earlier.runs().stream()
                .map(old -> old.withIncidents(notAmong(old.incidents(), run.incidents())))
                .filter(old -> cited.contains(old.id())
                        || !old.incidents().isEmpty()
                        || !(run.includes(old) || wasCited.contains(old.id())))
                .forEach(old -> runs.put(old.id(), old));
        // The same files again, perhaps for another stretch of time.
        runs.merge(
                run.id(),
                run,
                (old, fresh) -> fresh.withIncidents(Stream.concat(old.incidents().stream(), fresh.incidents().stream())
                        .sorted(Comparator.comparing(Incident::time))
                        .toList()));
        Map<String, StoredCase> cases = new LinkedHashMap<>();
        earlier.cases().forEach(testCase -> cases.put(testCase.id(), testCase));
        Stream.concat(evaluation.cases().stream(), evaluation.results().stream().map(Result::testCase))
                .forEach(testCase -> cases.put(testCase.id(), StoredCase.of(testCase)));
        return new ResultFile(
                ResultFile.FORMAT,
                results.stream()
                        .sorted(Comparator.comparing(
                                        StoredResult::start, Comparator.nullsLast(Comparator.naturalOrder()))
                                .thenComparing(StoredResult::protocol, String.CASE_INSENSITIVE_ORDER))
                        .toList(),
                List.copyOf(runs.values()),
                List.copyOf(cases.values()),
                campaign == null ? earlier.campaign() : campaign,
                Map.of());
    }
}
