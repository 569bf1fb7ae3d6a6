package org.etcslog.archive.internal.store;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.Incident;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredInput;
import org.etcslog.reports.results.StoredResult;
import org.etcslog.reports.results.StoredRun;

/**
 * One incident of an archived result.json.
 *
 * @param train that of the nearest attempt of its vehicle and run, as is {@code line} unless the campaign names it; may be empty
 */
public record ArchivedIncident(Incident incident, List<StoredInput> inputs, String train, String line) {

    /** Among a file's hits they come after the results. */
    public static List<ArchivedIncident> in(ResultFile file) {
        return file.runs().stream()
                .flatMap(run -> run.incidents().stream().map(incident -> of(incident, run, file)))
                .toList();
    }

    private static ArchivedIncident of(Incident incident, StoredRun run, ResultFile file) {
        Map<FormField, FormField.Value> form = file.results().stream()
                .filter(result -> run.id().equals(result.run())
                        && result.start() != null
                        && Objects.equals(result.engine(), incident.engine()))
                .min(Comparator.comparing(
                        result -> Duration.between(Objects.requireNonNull(result.start()), incident.time())
                                .abs()))
                .map(StoredResult::form)
                .orElse(Map.of());
        String line = file.campaign() == null ? null : file.campaign().plan().line();
        return new ArchivedIncident(
                incident,
                run.inputs().stream()
                        .sorted(Comparator.comparing(StoredInput::type))
                        .toList(),
                text(form, FormField.TRAIN_NUMBER),
                line != null ? line : text(form, FormField.LINE));
    }

    public static String text(Map<FormField, FormField.Value> form, FormField field) {
        FormField.Value value = form.get(field);
        return value == null ? "" : value.text();
    }

    /** A later evaluation that finds it again takes its place. */
    public String key() {
        return incident.type().id() + " " + incident.time() + " " + incident.engine();
    }

    public String place() {
        return incident.place() == null ? "" : incident.place().en();
    }

    public String summary() {
        return incident.summary().en() + ": " + incident.cause().summary().en();
    }
}
