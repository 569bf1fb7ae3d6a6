package org.etcslog.archive.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.etcslog.archive.internal.search.Histogram;
import org.jspecify.annotations.Nullable;

/** The whole state of the search page. It stands in the URL, so a search can be passed on. */
public record Address(String query, int page, boolean newestFirst) {
    private static final Pattern PLAIN_VALUE = Pattern.compile("[\\w./][\\w./-]*");
    private static final Pattern OPERATOR = Pattern.compile("(?i)and|or|not");
    private static final Pattern ALTERNATIVE = Pattern.compile("(?i)\\bor\\b|\\|\\|");
    /** A bar's range at the end of a query, which a narrower bar replaces. */
    private static final Pattern LAST_BAR = Pattern.compile("(^| )time:\\[[\\d:TZ-]+ TO [\\d:TZ-]+}$");

    static Address of(String query) {
        return new Address(query, 1, false);
    }

    static Address parse(@Nullable String rawQuery) {
        Map<String, String> given = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(rawQuery, "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            given.put(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
        }
        String page = given.getOrDefault("page", "");
        return new Address(
                given.getOrDefault("q", "").strip(),
                page.matches("\\d{1,9}") ? Integer.parseInt(page) : 1,
                "newest".equals(given.get("order")));
    }

    /** The condition that a field has a value. */
    static String condition(String field, String value) {
        boolean plain =
                PLAIN_VALUE.matcher(value).matches() && !OPERATOR.matcher(value).matches();
        return field + ":" + (plain ? value : '"' + value.replaceAll("[\\\\\"„“”]", "\\\\$0") + '"');
    }

    public String link() {
        return "/" + parameters();
    }

    /** A hit's page, which leads back here. */
    public String hit(String id) {
        return "/hit/" + id + parameters();
    }

    public String toPage(int number) {
        return new Address(query, number, newestFirst).link();
    }

    public String reversed() {
        return new Address(query, 1, !newestFirst).link();
    }

    public String narrowed(String field, String value) {
        return and(query, condition(field, value));
    }

    public String during(Histogram.Bar bar) {
        boolean replaceable = !ALTERNATIVE.matcher(query).find() && !query.contains("NOT time:");
        String rest = replaceable ? LAST_BAR.matcher(query).replaceFirst("") : query;
        return and(rest, "time:[" + bar.from() + " TO " + bar.to() + "}");
    }

    private String and(String first, String second) {
        String bracketed = ALTERNATIVE.matcher(first).find() ? "(" + first + ")" : first;
        return new Address((bracketed + " " + second).strip(), 1, newestFirst).link();
    }

    private String parameters() {
        return "?q=" + URLEncoder.encode(query, UTF_8) + (newestFirst ? "&order=newest" : "")
                + (page > 1 ? "&page=" + page : "");
    }
}
