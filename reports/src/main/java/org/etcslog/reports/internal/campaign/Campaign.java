package org.etcslog.reports.internal.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.etcslog.decoder.InputException;
import org.etcslog.reports.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** The content of a folder's result.json: the results of every evaluation that was written there. */
public final class Campaign {
    static final String FILE = "result.json";

    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 64 << 20;

    private final Map<String, Entry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Run> runs = new TreeMap<>();
    private final Map<String, Case> cases = new LinkedHashMap<>();

    /** A test case that was looked for. */
    record Case(String id, String title, boolean onlyWhenNamed, Json json) {
        static Case parse(Json json) {
            return new Case(json.text("id"), json.text("title"), json.get("only_when_named", Boolean.class), json);
        }
    }

    /** Reads a folder's result.json; every error ends in the remedy. */
    public static Campaign read(Path folder, String remedy) {
        Path file = folder.resolve(FILE);
        String cause;
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > MAX_BYTES) {
                throw InputException.of(file.toString(), "larger than " + (MAX_BYTES >> 20) + " MiB", remedy);
            }
            Json json = Json.parse(in);
            long format = json.get("format", Long.class);
            if (format == FORMAT) {
                return parse(json);
            }
            cause = "format " + format + " is unknown to this release, which reads format " + FORMAT;
        } catch (NoSuchFileException e) {
            cause = "no such file";
        } catch (JsonProcessingException e) {
            cause = "not valid JSON"
                    + (e.getLocation() == null
                            ? ""
                            : " at line " + e.getLocation().getLineNr());
        } catch (Json.ShapeException e) {
            cause = "not as etcslog writes it: " + e.getMessage();
        } catch (IOException e) {
            cause = "cannot be read (" + Staging.reason(e) + ")";
        }
        throw InputException.of(file.toString(), cause, remedy);
    }

    private static Campaign parse(Json json) {
        Campaign campaign = new Campaign();
        json.list("runs", Json.class).stream().map(Run::parse).forEach(run -> campaign.runs.put(run.id(), run));
        json.list("cases", Json.class).stream().map(Case::parse).forEach(campaign::add);
        json.list("results", Json.class).stream().map(Entry::parse).forEach(campaign::add);
        if (!campaign.entries.values().stream().allMatch(entry -> campaign.runs.containsKey(entry.run()))) {
            throw new Json.ShapeException("run");
        }
        if (!campaign.entries.values().stream().allMatch(entry -> campaign.cases.containsKey(entry.caseId()))) {
            throw new Json.ShapeException("case");
        }
        return campaign;
    }

    /** In order of time; those that were never driven come last. */
    public List<Entry> entries() {
        return entries.values().stream()
                .sorted(Comparator.comparing(entry -> Objects.requireNonNullElse(entry.start(), Instant.MAX)))
                .toList();
    }

    public Run run(Entry entry) {
        return Objects.requireNonNull(runs.get(entry.run()));
    }

    /** The result whose protocol has this name, in any case of letters, as Windows sees it. */
    @Nullable
    Entry named(String stem) {
        return entries.get(stem);
    }

    List<Run> runs() {
        return List.copyOf(runs.values());
    }

    List<Case> cases() {
        return List.copyOf(cases.values());
    }

    void add(Entry entry) {
        entries.put(entry.stem(), entry);
    }

    void add(Case testCase) {
        cases.put(testCase.id(), testCase);
    }

    /** Adds a run after its results, and forgets the earlier evaluations of it that no result stems from any more. */
    void add(Run run) {
        Set<String> cited = entries.values().stream().map(Entry::run).collect(Collectors.toSet());
        runs.values().removeIf(earlier -> run.includes(earlier) && !cited.contains(earlier.id()));
        runs.put(run.id(), run);
    }

    /** The bytes of result.json, refused if they could not be read again. */
    byte[] bytes(Path folder) {
        byte[] bytes = new Json()
                .put("format", FORMAT)
                .put("results", ResultJson.each(entries(), Entry::json))
                .put("runs", ResultJson.each(runs(), Run::json))
                .put("cases", ResultJson.each(cases(), Case::json))
                .pretty()
                .getBytes(UTF_8);
        if (bytes.length > MAX_BYTES) {
            throw InputException.of(
                    folder.resolve(FILE).toString(),
                    "would grow past " + (MAX_BYTES >> 20) + " MiB",
                    "begin a new folder with --out, or evaluate less at once with --case, --from and --to");
        }
        return bytes;
    }
}
