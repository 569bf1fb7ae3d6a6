package org.etcslog.reports.results;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Testimony;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/**
 * The content of a result.json: the results of every evaluation that was written to its folder. result.schema.json
 * describes the keys.
 *
 * @param results in order of time; those that were never driven come last
 * @param translations of each stored text that the overview shows: by language, and with the times of its run's zone
 */
public record ResultFile(
        int format,
        List<StoredResult> results,
        List<StoredRun> runs,
        List<StoredCase> cases,
        @Nullable StoredCampaign campaign,
        Map<String, Map<String, String>> translations) {
    public static final String NAME = "result.json";

    /** The newest version of the format. */
    public static final int FORMAT = 1;

    /** No larger file is read. */
    public static final int MAX_BYTES = 64 << 20;

    public static final ResultFile EMPTY = new ResultFile(FORMAT, List.of(), List.of(), List.of(), null, Map.of());

    /**
     * Reads all of a file.
     *
     * @throws InputException that calls it {@code name} and ends in the {@code remedy}
     */
    public static ResultFile read(Path file, String name, String remedy) {
        return ResultReader.read(file, name, remedy, false);
    }

    /** Reads likewise, but leaves out steps, traffic, findings and evidence, which are the bulk of a file. */
    public static ResultFile readOutline(Path file, String name, String remedy) {
        return ResultReader.read(file, name, remedy, true);
    }

    /** Whether a file is meant to be one: by its name, or as JSON with a format and results. */
    public static boolean isOne(Path file) throws IOException {
        return ResultReader.isOne(file);
    }

    /** As JSON in UTF-8, with the texts that are not yet in words put into {@code language}. */
    public byte[] toJson(Language language) {
        return ResultBinding.write(this, language);
    }

    public Optional<StoredRun> runOf(StoredResult result) {
        return runs.stream().filter(run -> run.id().equals(result.run())).findFirst();
    }

    /** The files that a result was evaluated from. */
    public List<StoredInput> inputsOf(StoredResult result) {
        return runOf(result).map(StoredRun::inputs).orElse(List.of());
    }

    /** What the run sheets of earlier evaluations said of the attempts that these sources may hold. */
    public List<Testimony.Statement> statementsFor(List<Source> sources) {
        return results.stream()
                .filter(result ->
                        sources.stream().anyMatch(source -> mayHold(source, result)) && isOfTrain(sources, result))
                .flatMap(result -> result.statements().stream())
                .toList();
    }

    private static boolean mayHold(Source source, StoredResult result) {
        // Generous, since the source's clock may be another. The analyzer finds each statement's attempt.
        Duration slack = Duration.ofDays(1);
        return result.start() == null
                || (source.first() != null
                        && source.last() != null
                        && result.start().isAfter(source.first().minus(slack))
                        && result.start().isBefore(source.last().plus(slack)));
    }

    private static boolean isOfTrain(List<Source> sources, StoredResult result) {
        List<Source> recorders = sources.stream()
                .filter(source -> source.type() == Source.Type.RECORDER)
                .toList();
        List<Integer> engines = (recorders.isEmpty() ? sources : recorders)
                .stream()
                        .flatMap(source -> source.contents().engines().stream())
                        .toList();
        return result.engine() == null || engines.isEmpty() || engines.contains(result.engine());
    }

    public AttemptIdentity identityOf(StoredResult result) {
        return new AttemptIdentity(
                result.caseId(), result.attempt(), result.engine(), result.start(), result.end(), inputsOf(result));
    }
}
