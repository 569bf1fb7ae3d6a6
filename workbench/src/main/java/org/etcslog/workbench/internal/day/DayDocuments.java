package org.etcslog.workbench.internal.day;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Language;
import org.etcslog.decoder.InputException;
import org.etcslog.reports.Reports;
import org.etcslog.workbench.DayReader;
import org.etcslog.workbench.web.WebReply;
import org.jspecify.annotations.Nullable;

/** Writes the day's protocols and its hand-over, and serves them. */
final class DayDocuments {
    /** Hidden, or the next evaluation of the folder would read the excerpts in it. */
    private static final String ZIP = ".handover.zip";

    private final Path protocols;
    private final DayReader reader;
    private final Reports.Options options;
    private volatile @Nullable Output last;

    /** {@code grounds} tells what they were written from. */
    private record Output(List<?> grounds, List<String> attempts, Reports.Written files, List<String> notices) {}

    DayDocuments(Path protocols, DayReader reader, Reports.Options options) {
        this.protocols = protocols;
        this.reader = reader;
        this.options = options;
    }

    /** From an evaluation of its own, just as {@code evaluate} makes it. */
    synchronized void write(DayState state, @Nullable Language handOver) throws IOException {
        Output known = last;
        if (handOver == null || known == null || !known.grounds().equals(grounds(state))) {
            Evaluation evaluation =
                    state.analyzer().evaluate(state.reading().routes().timeline());
            Reports.Written files = Reports.write(evaluation, protocols, options);
            known = new Output(
                    grounds(state),
                    evaluation.results().stream()
                            .map(result -> result.attempt())
                            .toList(),
                    files,
                    files.notices());
            last = known;
        }
        if (handOver != null) {
            List<String> notices = new ArrayList<>();
            Files.deleteIfExists(protocols.resolve(ZIP));
            reader.handOver(protocols, protocols.resolve(ZIP), handOver, notices::add);
            last = new Output(known.grounds(), known.attempts(), known.files(), notices);
        }
    }

    private static List<?> grounds(DayState state) {
        return List.of(state.reading().number(), state.sheets());
    }

    void describe(DayState state, ObjectNode json) {
        Output known = last;
        json.put("folder", protocols.toString())
                .put("written", Files.exists(protocols.resolve("index.html")))
                .put("current", known != null && known.grounds().equals(grounds(state)));
        ObjectNode files = json.putObject("files");
        (known == null ? List.<String>of() : known.notices()).forEach(json.putArray("notices")::add);
        for (int i = 0; known != null && i < known.attempts().size(); i++) {
            files.putObject(known.attempts().get(i))
                    .put("page", name(known.files().protocols().get(i)))
                    .put("pdf", name(known.files().pdfs().get(i)));
        }
    }

    private String name(Path file) {
        return Objects.toString(file.getFileName());
    }

    WebReply handOver() throws IOException {
        return WebReply.download(inside(ZIP), "handover.zip");
    }

    WebReply serve(String name) throws IOException {
        if (!name.matches("[^/\\\\:\\p{Cntrl}]+\\.(html|pdf)")) {
            throw missing(name);
        }
        return name.endsWith(".pdf")
                ? WebReply.media(inside(name), "application/pdf")
                : WebReply.protocol(inside(name));
    }

    private Path inside(String name) throws IOException {
        Path file = protocols.resolve(name);
        Path day = protocols.toAbsolutePath().resolveSibling("").toRealPath();
        if (!Files.isRegularFile(file) || !file.toRealPath().startsWith(day)) {
            throw missing(name);
        }
        return file;
    }

    private static InputException missing(String name) {
        return InputException.of(name, "there is no such protocol", "write the protocols first");
    }
}
