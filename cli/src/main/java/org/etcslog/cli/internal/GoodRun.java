package org.etcslog.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.RunSheet;
import org.etcslog.analyzer.Verdict;
import org.etcslog.common.Hashes;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;
import org.etcslog.reports.results.AttemptIdentity;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredInput;
import org.etcslog.reports.results.StoredResult;
import org.etcslog.reports.results.StoredRun;
import org.jspecify.annotations.Nullable;

/** The folder of {@code --compare}: a good run's recordings, or the protocols that were written from them. */
final class GoodRun {
    private final Path folder;
    private final Analyzer analyzer;
    private final DecodeOptions options;
    private final Streams streams;

    /** Refuses a folder that is not there before any work is done. */
    GoodRun(Path folder, Analyzer analyzer, DecodeOptions options, Streams streams) {
        if (!Files.isDirectory(folder)) {
            throw InputException.of(
                    "--compare " + folder, "no such folder", "name the folder of a good run's recordings or protocols");
        }
        this.folder = folder;
        this.analyzer = analyzer;
        // The train, the layout and the clocks that the flags give are those of the other run.
        this.options = options.withEngine(null)
                .withLayout(null)
                .withSystemVersion(null)
                .withClockOffsets(Map.of())
                .withVideoStarts(Map.of());
        this.streams = streams;
    }

    /** Its good attempts at the cases that were driven. It must have one, if any was. */
    List<Result> attempts(Evaluation evaluation) {
        List<String> cases = evaluation.results().stream()
                .filter(result -> result.verdict() != Verdict.NOT_RUN)
                .map(result -> result.testCase().id())
                .distinct()
                .toList();
        if (cases.isEmpty()) {
            return List.of();
        }
        List<Result> good =
                Files.exists(folder.resolve(ResultFile.NAME)) ? fromProtocols(cases) : fromRecordings(cases);
        List<String> lacking = cases.stream()
                .filter(id ->
                        good.stream().noneMatch(result -> result.testCase().id().equals(id)))
                .toList();
        String cause = "it holds no good attempt at " + String.join(", ", lacking);
        if (good.isEmpty()) {
            throw InputException.of("--compare " + folder, cause, "name a run of that case that is ok or okmB");
        }
        if (!lacking.isEmpty()) {
            streams.warn("--compare " + folder + ": " + cause + ", so these are not compared");
        }
        return good;
    }

    /** The stored verdict stands, since it may rest on confirmations in a run sheet. */
    private List<Result> fromProtocols(List<String> cases) {
        Path file = folder.resolve(ResultFile.NAME);
        ResultFile stored =
                ResultFile.readOutline(file, file.toString(), "name a folder that 'etcslog evaluate' wrote");
        List<Result> good = new ArrayList<>();
        for (String id : cases) {
            List<StoredResult> passed = stored.results().stream()
                    .filter(result -> result.caseId().equals(id) && isGood(result.verdict()))
                    .toList();
            List<StoredResult> usable = passed.stream()
                    .filter(result -> stored.inputsOf(result).stream().allMatch(input -> fault(input) == null))
                    .limit(1)
                    .toList();
            if (usable.isEmpty() && !passed.isEmpty()) {
                throw unusable(passed.get(0), stored);
            }
            for (StoredResult result : usable) {
                List<Path> files = stored.inputsOf(result).stream()
                        .map(input -> input.locate(folder))
                        .distinct()
                        .toList();
                Evaluation again = evaluate(files, List.of(id), RunSheet.empty());
                StoredRun run = StoredRun.of(again, folder);
                again.results().stream()
                        .filter(found -> found.start() != null
                                && AttemptIdentity.of(found, run).replaces(stored.identityOf(result)))
                        .forEach(good::add);
            }
        }
        return good;
    }

    private InputException unusable(StoredResult result, ResultFile stored) {
        return InputException.of(
                "--compare " + folder,
                "the good attempt " + result.attempt() + " was evaluated from "
                        + stored.inputsOf(result).stream()
                                .map(this::fault)
                                .distinct()
                                .filter(Objects::nonNull)
                                .collect(Collectors.joining(" and ")),
                "put the file back, or name the folder of that run's recordings");
    }

    private @Nullable String fault(StoredInput input) {
        Path path = input.locate(folder);
        if (!Files.isRegularFile(path)) {
            return path + ", which is gone";
        }
        return Hashes.hex(path).equals(input.sha256()) ? null : path + ", which has changed since";
    }

    /** Without its confirmations a good run may be open, so such a one serves where there is no better. */
    private List<Result> fromRecordings(List<String> cases) {
        List<Result> results = evaluate(List.of(folder), cases, sheet()).results();
        List<Result> good = new ArrayList<>();
        for (String id : cases) {
            List<Result> own = results.stream()
                    .filter(result -> result.testCase().id().equals(id))
                    .toList();
            if (!good.addAll(
                    own.stream().filter(result -> isGood(result.verdict())).toList())) {
                own.stream()
                        .filter(result -> result.verdict() == Verdict.OPEN
                                && result.diagnosis().causes().isEmpty())
                        .filter(result ->
                                result.steps().get(result.steps().size() - 1).time() != null)
                        .findFirst()
                        .ifPresent(result -> {
                            streams.warn("--compare " + folder + ": " + result.attempt()
                                    + " is only open, and is taken as good since none of its checkpoints failed");
                            good.add(result);
                        });
            }
        }
        return good;
    }

    /** The folder's own run sheet, if it has just one. */
    private RunSheet sheet() {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> sheets = files.filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).matches(".*sheet\\.ya?ml"))
                    .toList();
            return sheets.size() == 1
                    ? RunSheet.readFound(sheets.get(0), options.encodings(), streams::warn)
                    : RunSheet.empty();
        } catch (IOException e) {
            throw InputException.of("--compare " + folder, "the folder cannot be read", "check its permissions");
        }
    }

    private Evaluation evaluate(List<Path> files, List<String> cases, RunSheet sheet) {
        Analyzer chosen = analyzer.withCases(cases).withSheet(sheet);
        try (Timeline timeline = Decoder.load(files, chosen.fill(sheet.fill(options)))) {
            return chosen.evaluate(timeline);
        }
    }

    private static boolean isGood(Verdict verdict) {
        return verdict == Verdict.OK || verdict == Verdict.OK_MB;
    }
}
