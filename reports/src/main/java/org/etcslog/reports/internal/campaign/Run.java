package org.etcslog.reports.internal.campaign;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.common.Hashes;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.reports.internal.text.Json;
import org.etcslog.reports.internal.text.Words;

/**
 * One evaluated set of files in result.json.
 *
 * @param id follows from the files' content, their clocks and the run sheet, and not from where the files lie
 */
public record Run(String id, List<Input> inputs, List<String> warnings, List<String> findings, Json json) {
    private static final int ID_LENGTH = 12;

    /** One of the files. Its path is relative to result.json, with forward slashes; if anonymised, only its name. */
    public record Input(String name, String path, String sha256) {
        public Path locate(Path folder) {
            try {
                return real(folder).resolve(path).normalize();
            } catch (InvalidPathException e) {
                throw InputException.of(
                        folder.resolve(Campaign.FILE).toString(),
                        "the input '" + path + "' is no valid path on this system",
                        "evaluate that run again here");
            }
        }
    }

    static Run of(Evaluation evaluation, Path folder, Words words) {
        String sheet = evaluation.sheet() == null ? null : Hashes.hex(evaluation.sheet());
        StringBuilder identity = new StringBuilder(evaluation.version() + evaluation.zone() + sheet);
        for (Evaluation.Input input : evaluation.inputs()) {
            identity.append(input.source().name())
                    .append(input.sha256())
                    .append(clock(input.source().clock()).inline());
        }
        return parse(new Json()
                .put("id", Hashes.hex(identity.toString()).substring(0, ID_LENGTH))
                .put("etcslog", evaluation.version())
                .put("zone", words.zone())
                .put("sheet_sha256", sheet)
                .put(
                        "inputs",
                        ResultJson.each(evaluation.inputs(), input -> input(input, folder, evaluation.anonymised())))
                .put("warnings", evaluation.warnings())
                .put("findings", ResultJson.each(evaluation.findings(), new ResultJson(words)::finding)));
    }

    static Run parse(Json json) {
        return new Run(
                json.text("id"),
                json.list("inputs", Json.class).stream()
                        .map(input -> new Input(input.text("name"), input.text("path"), input.text("sha256")))
                        .toList(),
                json.list("warnings", String.class),
                json.list("findings", Json.class).stream()
                        .map(finding -> Words.dotted(finding.text("summary"), finding.optionalText("clause")))
                        .toList(),
                json);
    }

    /** True if this run has every file of the other: it is the same run, perhaps with a log or video added. */
    boolean includes(Run other) {
        return inputs.stream()
                .map(Input::sha256)
                .collect(Collectors.toSet())
                .containsAll(other.inputs.stream().map(Input::sha256).toList());
    }

    String files() {
        return inputs.stream().map(Input::name).collect(Collectors.joining(", "));
    }

    private static Json input(Evaluation.Input input, Path folder, boolean anonymised) {
        Source source = input.source();
        return new Json()
                .put("name", source.name())
                .put("path", anonymised ? source.name() : relative(real(folder), real(source.path())))
                .put("sha256", input.sha256())
                .put("type", ResultJson.id(source.type()))
                .put("format", source.format())
                .put("version", source.version())
                .put("records", source.records())
                .put("skipped_bytes", source.bytes().skipped())
                .put("first", ResultJson.time(source.first()))
                .put("last", ResultJson.time(source.last()))
                .put("clock", clock(source.clock()))
                .put("warnings", source.warnings());
    }

    private static Json clock(Source.Clock clock) {
        return new Json()
                .put("basis", ResultJson.id(clock.basis()))
                .put("ahead_ms", clock.aheadMillis())
                .put("drift_ppm", BigDecimal.valueOf(clock.driftPpm()).setScale(1, RoundingMode.HALF_UP))
                .put("uncertainty_ms", clock.uncertaintyMillis())
                .put("matches", clock.matches());
    }

    private static String relative(Path folder, Path file) {
        // On Windows, no relative path leads to another drive.
        Path path = Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
        return path.toString().replace(File.separatorChar, '/');
    }

    /** Without symbolic links, through which ".." would lead elsewhere. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
