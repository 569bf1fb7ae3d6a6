package org.etcslog.archive.internal.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.etcslog.common.Hashes;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Reads the result.json of an evaluation. */
public final class ResultFile {
    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 64 << 20;
    private static final String REMEDY = "write it again with 'evaluate'";
    /** The bulk of a file, which no search needs, and which would fill the heap as a tree. */
    private static final Set<String> SKIPPED = Set.of("steps", "traffic", "findings", "consequences", "evidence");

    private ResultFile() {}

    /** Whether a file is meant to be one: by its name, or as JSON with a format and results. */
    public static boolean isOne(Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.equals("result.json") || !name.endsWith(".json")) {
            return name.equals("result.json");
        }
        try (JsonParser parser = Json.MAPPER.createParser(file.toFile())) {
            Set<String> wanted = new HashSet<>(Set.of("format", "results"));
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                while (parser.nextToken() == JsonToken.FIELD_NAME
                        && !(wanted.remove(parser.currentName()) && wanted.isEmpty())) {
                    parser.nextToken();
                    parser.skipChildren();
                }
            }
            return wanted.isEmpty();
        } catch (JsonProcessingException | CharConversionException e) {
            return false;
        }
    }

    public static List<StoredResult> read(Path file, String name) throws IOException {
        JsonNode json = parse(file, name);
        if (json.path("format").asInt() > FORMAT) {
            throw InputException.of(name, "format " + json.path("format") + " is too new", "use a newer etcslog");
        }
        if (json.path("format").asInt() != FORMAT || !json.path("results").isArray()) {
            throw InputException.of(name, "it lacks 'format' or 'results'", REMEDY);
        }
        Map<String, JsonNode> runs = byId(json.path("runs"));
        Map<String, JsonNode> cases = byId(json.path("cases"));
        List<StoredResult> results = new ArrayList<>();
        for (JsonNode result : json.path("results")) {
            String place = name + ", result " + (results.size() + 1);
            JsonNode run = runs.getOrDefault(text(result, "run"), MissingNode.getInstance());
            JsonNode testCase = cases.getOrDefault(text(result, "case"), MissingNode.getInstance());
            results.add(result(result, run, text(testCase, "title"), place));
        }
        return results;
    }

    private static JsonNode parse(Path file, String name) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw InputException.of(name, "it is larger than " + (MAX_BYTES >> 20) + " MiB", "split the campaign");
        }
        TokenFilter lean = new TokenFilter() {
            @Override
            public @Nullable TokenFilter includeProperty(String key) {
                return SKIPPED.contains(key) ? null : this;
            }

            @Override
            public boolean includeEmptyArray(boolean filtered) {
                return true;
            }
        };
        try (JsonParser parser = new FilteringParserDelegate(
                Json.MAPPER.createParser(file.toFile()), lean, TokenFilter.Inclusion.INCLUDE_ALL_AND_PATH, true)) {
            JsonNode json = Json.MAPPER.readTree(parser);
            return json == null ? MissingNode.getInstance() : json;
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            throw InputException.of(name + line, "this is not valid JSON", REMEDY);
        } catch (CharConversionException e) {
            throw InputException.of(name, "this is not text", REMEDY);
        }
    }

    private static StoredResult result(JsonNode json, JsonNode run, String title, String place) {
        for (String key : List.of("case", "attempt", "verdict")) {
            if (text(json, key).isEmpty()) {
                throw InputException.of(place, "it lacks '" + key + "'", REMEDY);
            }
        }
        List<JsonNode> inputs = run.path("inputs")
                .valueStream()
                .sorted(Comparator.comparing(
                                (JsonNode input) -> !text(input, "type").equals("recorder"))
                        .thenComparing(input -> text(input, "sha256")))
                .toList();
        String identity = text(json, "attempt") + "\n" + (inputs.isEmpty() ? "" : text(inputs.get(0), "sha256"));
        return new StoredResult(
                Hashes.hex(identity),
                text(json, "case"),
                title,
                text(json, "attempt"),
                text(json, "verdict"),
                text(json, "reason"),
                text(json, "remarks"),
                time(text(json, "start"), place),
                time(text(json, "end"), place),
                Math.max(Timeline.ABSENT, json.path("engine").asInt(Timeline.ABSENT)),
                text(json, "first_failed_step"),
                json.path("causes")
                        .valueStream()
                        .map(cause ->
                                new StoredResult.Cause(text(cause, "id"), text(cause, "party"), text(cause, "summary")))
                        .toList(),
                inputs.stream()
                        .map(input -> new StoredResult.Input(text(input, "name"), text(input, "sha256")))
                        .toList(),
                text(json, "protocol"),
                text(json, "pdf"));
    }

    private static @Nullable Instant time(String text, String place) {
        try {
            if (!text.isEmpty() && !Character.isDigit(text.charAt(0))) {
                throw new DateTimeException("the year has more than four digits");
            }
            return text.isEmpty() ? null : Instant.parse(text);
        } catch (DateTimeException e) {
            throw InputException.of(place, "its start or end is no ISO 8601 time", REMEDY);
        }
    }

    private static Map<String, JsonNode> byId(JsonNode items) {
        Map<String, JsonNode> byId = new HashMap<>();
        items.forEach(item -> byId.put(text(item, "id"), item));
        return byId;
    }

    private static String text(JsonNode json, String key) {
        return json.hasNonNull(key) ? json.path(key).asText() : "";
    }
}
