package org.etcslog.reports.internal.campaign;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Verdict;
import org.etcslog.reports.internal.text.Citations;
import org.etcslog.reports.internal.text.Json;
import org.etcslog.reports.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One result in result.json: what the campaign page and junit.xml need of it, and the whole of it to write back.
 *
 * @param stem the protocol's file name without ".html"
 * @param hashes SHA-256 of the protocol's files as they were written, by file name
 * @param causes the likeliest first
 * @param pending the failed and the unobserved checkpoints, each with its remark and records
 */
public record Entry(
        String caseId,
        String attempt,
        Verdict verdict,
        String reason,
        String stem,
        Map<String, String> hashes,
        String run,
        @Nullable Instant start,
        @Nullable Instant end,
        List<Blame> causes,
        List<String> pending,
        Json json) {
    static final String HTML = ".html";
    static final String PDF = ".pdf";

    private static final Pattern PROTOCOL = Pattern.compile("([\\w-][\\w.-]*)\\.html");
    private static final Words ENGLISH = new Words(Language.EN, ZoneOffset.UTC);

    /** A cause, as far as the campaign shows it. */
    public record Blame(String id, Cause.Party party, String summary) {}

    static Entry parse(Json json) {
        // The name is written to and linked to, so it must stay inside the folder.
        Matcher protocol = PROTOCOL.matcher(json.text("protocol"));
        if (!protocol.matches()) {
            throw new Json.ShapeException("protocol");
        }
        String stem = protocol.group(1);
        Map<String, String> hashes = new HashMap<>(Map.of(stem + HTML, json.text("protocol_sha256")));
        if (json.optionalText("pdf") != null) {
            hashes.put(stem + PDF, json.text("pdf_sha256"));
        }
        return new Entry(
                json.text("case"),
                json.text("attempt"),
                constant(json, "verdict", Verdict.values(), Verdict::id),
                json.text("reason"),
                stem,
                hashes,
                json.text("run"),
                time(json, "start"),
                time(json, "end"),
                json.list("causes", Json.class).stream()
                        .map(cause -> new Blame(
                                cause.text("id"),
                                constant(cause, "party", Cause.Party.values(), Cause.Party::id),
                                cause.text("summary")))
                        .toList(),
                json.list("steps", Json.class).stream()
                        .flatMap(step -> step.list("checkpoints", Json.class).stream())
                        .filter(checkpoint -> List.of(Status.FAILED.id(), Status.UNOBSERVED.id())
                                .contains(checkpoint.text("status")))
                        .map(Entry::describe)
                        .toList(),
                json);
    }

    boolean hasPdf() {
        return hashes.containsKey(stem + PDF);
    }

    private static String describe(Json checkpoint) {
        StringBuilder text = new StringBuilder(Words.dotted(
                checkpoint.text("id") + " " + checkpoint.text("status"),
                checkpoint.text("text"),
                checkpoint.optionalText("remark")));
        for (Json evidence : checkpoint.list("evidence", Json.class)) {
            String place = Citations.place(
                    evidence.text("file"),
                    evidence.optional("offset", Long.class),
                    evidence.optional("line", Long.class),
                    ENGLISH);
            text.append("\n  ").append(Words.dotted(place, evidence.optionalText("time"), evidence.text("statement")));
        }
        return text.toString();
    }

    private static <T> T constant(Json json, String key, T[] constants, Function<T, String> id) {
        return Arrays.stream(constants)
                .filter(constant -> id.apply(constant).equals(json.text(key)))
                .findFirst()
                .orElseThrow(() -> new Json.ShapeException(key));
    }

    private static @Nullable Instant time(Json json, String key) {
        String text = json.optionalText(key);
        try {
            return text == null ? null : Instant.from(ResultJson.ISO.parse(text));
        } catch (DateTimeException e) {
            throw new Json.ShapeException(key);
        }
    }
}
