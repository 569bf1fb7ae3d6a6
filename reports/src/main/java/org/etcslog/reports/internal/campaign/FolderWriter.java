package org.etcslog.reports.internal.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Result;
import org.etcslog.common.Hashes;
import org.etcslog.decoder.InputException;
import org.etcslog.reports.Reports;
import org.etcslog.reports.internal.protocol.Protocol;
import org.etcslog.reports.internal.text.Json;
import org.etcslog.reports.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Adds one evaluation to a folder, and sees to it that nothing there is lost or replaced without a word. */
public final class FolderWriter {
    private static final String INDEX = "index.html";
    private static final String JUNIT = "junit.xml";
    private static final String REMEDY = "choose another folder with --out, or replace it with --overwrite";
    private static final int MAX_STEM = 120;

    private final Evaluation evaluation;
    private final Path folder;
    private final @Nullable Language language;
    private final boolean pdf;
    private final boolean overwrite;
    private final Words words;
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Path> protocols = new ArrayList<>();
    private final List<Path> pdfs = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    public FolderWriter(
            Evaluation evaluation, Path folder, @Nullable Language language, boolean pdf, boolean overwrite) {
        this.evaluation = evaluation;
        this.folder = folder;
        this.language = language;
        this.pdf = pdf;
        this.overwrite = overwrite;
        this.words = new Words(Objects.requireNonNullElse(language, Language.EN), evaluation.zone());
        taken.add("index");
    }

    public Reports.Written write() {
        // The folder's lock keeps other processes out, but not other threads.
        synchronized (FolderWriter.class) {
            try (Staging staging = new Staging(folder)) {
                return write(staging);
            } catch (IOException e) {
                throw InputException.of(
                        e instanceof FileSystemException move && move.getOtherFile() != null
                                ? move.getOtherFile()
                                : folder.toString(),
                        "cannot be written (" + Staging.reason(e) + ")",
                        "close any program that has it open, or choose another folder with --out");
            }
        }
    }

    private Reports.Written write(Staging staging) throws IOException {
        Campaign campaign = earlier();
        Run run = Run.of(evaluation, folder, words);
        ResultJson json = new ResultJson(words);
        Stream.concat(evaluation.cases().stream(), evaluation.results().stream().map(Result::testCase))
                .forEach(testCase -> campaign.add(Campaign.Case.parse(json.testCase(testCase))));
        List<Entry> entries = new ArrayList<>();
        for (Result result : evaluation.results()) {
            String stem = stem(result, run, campaign);
            entries.add(stage(
                    staging, result, stem, json.result(result, stem + Entry.HTML, run.id()), campaign.named(stem)));
        }
        entries.forEach(campaign::add);
        campaign.add(run);
        Path result = staging.add(Campaign.FILE, campaign.bytes(folder));
        Path index = staging.add(
                INDEX, IndexPage.render(campaign, words, evaluation.version()).getBytes(UTF_8));
        Path junit = staging.add(JUNIT, JunitXml.render(campaign, words).getBytes(UTF_8));
        staging.commit();
        return new Reports.Written(
                List.copyOf(protocols), List.copyOf(pdfs), index, result, junit, List.copyOf(notices));
    }

    private Campaign earlier() {
        if (Files.exists(folder.resolve(Campaign.FILE))) {
            try {
                return Campaign.read(folder, REMEDY);
            } catch (InputException e) {
                if (!overwrite) {
                    throw e;
                }
                notices.add("replaced " + folder.resolve(Campaign.FILE) + ", which could not be read");
            }
        } else if (!overwrite) {
            for (String name : List.of(INDEX, JUNIT)) {
                if (Files.exists(folder.resolve(name))) {
                    throw InputException.of(
                            folder.resolve(name).toString(), "exists, and no result.json belongs to it", REMEDY);
                }
            }
        }
        return new Campaign();
    }

    /** The attempt's id, unless another run's protocol has that name. */
    private String stem(Result result, Run run, Campaign campaign) {
        String safe = result.attempt().replaceAll("[^\\w.-]|^\\.", "_");
        String plain = safe.substring(0, Math.min(safe.length(), MAX_STEM));
        for (Entry entry : campaign.entries()) {
            if (entry.attempt().equals(result.attempt())
                    && run.includes(campaign.run(entry))
                    && taken.add(entry.stem())) {
                return entry.stem();
            }
        }
        String stem = plain;
        for (int n = 2; taken.contains(stem) || (!overwrite && campaign.named(stem) != null); n++) {
            stem = plain + "_" + n;
        }
        Entry other = campaign.named(plain);
        if (other != null && !stem.equals(plain)) {
            notices.add("kept " + folder.resolve(plain + Entry.HTML) + ", which is from other files ("
                    + campaign.run(other).files() + "); this run's protocol is " + stem + Entry.HTML);
        }
        taken.add(stem);
        return stem;
    }

    private Entry stage(Staging staging, Result result, String stem, Json json, @Nullable Entry earlier)
            throws IOException {
        Protocol protocol = new Protocol(
                evaluation,
                result,
                Objects.requireNonNullElse(language, result.testCase().language()));
        byte[] page = protocol.html();
        guard(stem + Entry.HTML, page, result, earlier);
        protocols.add(staging.add(stem + Entry.HTML, page));
        json.put("protocol_sha256", Hashes.hex(page));
        // A PDF from before must not be left to contradict the new page.
        if (pdf || (earlier != null && earlier.hasPdf() && Files.exists(folder.resolve(stem + Entry.PDF)))) {
            byte[] document = protocol.pdf();
            guard(stem + Entry.PDF, document, result, earlier);
            pdfs.add(staging.add(stem + Entry.PDF, document));
            json.put("pdf", stem + Entry.PDF).put("pdf_sha256", Hashes.hex(document));
        }
        return Entry.parse(json);
    }

    /** Refuses to replace a file that someone else wrote, changed or signed, and tells of every other replacement. */
    private void guard(String name, byte[] content, Result result, @Nullable Entry earlier) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            return;
        }
        String present = Hashes.hex(file);
        if (present.equals(Hashes.hex(content))) {
            return;
        }
        String written = earlier == null ? null : earlier.hashes().get(name);
        if (!overwrite && !present.equals(written)) {
            throw InputException.of(
                    file.toString(),
                    written == null ? "exists, and result.json does not list it" : "was changed after etcslog wrote it",
                    "rename it, " + REMEDY);
        }
        notices.add("replaced " + file
                + (earlier == null
                        ? ""
                        : " (was " + earlier.verdict().id() + ", is "
                                + result.verdict().id() + ")"));
    }
}
