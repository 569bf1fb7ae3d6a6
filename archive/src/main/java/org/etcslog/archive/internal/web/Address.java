package org.etcslog.archive.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etcslog.archive.Hits;
import org.etcslog.archive.internal.search.Histogram;
import org.etcslog.workbench.web.WebRequest;

/**
 * The whole state of the search page. It stands in the URL, so a search can be passed on.
 *
 * @param unfolded the facet that shows all its values
 * @param countBy the fields of the cross table
 */
public record Address(String query, int page, boolean newestFirst, String unfolded, List<String> countBy) {
    private static final Pattern PLAIN_VALUE = Pattern.compile("[\\w./][\\w./-]*");
    private static final Pattern OPERATOR = Pattern.compile("(?i)and|or|not");
    private static final Pattern ALTERNATIVE = Pattern.compile("(?i)\\bor\\b|\\|\\|");
    private static final Pattern QUOTE = Pattern.compile("[\\\\\"„“”]");
    /** A bar's range at the end of a query, which a narrower bar replaces. */
    private static final Pattern LAST_BAR = Pattern.compile("(^| )time:\\[[\\d:TZ-]+ TO [\\d:TZ-]+}$");

    static Address of(String query) {
        return new Address(query, 1, false, "", List.of());
    }

    static Address of(WebRequest request) {
        Map<String, String> given = request.parameters();
        String page = given.getOrDefault("page", "");
        return new Address(
                given.getOrDefault("q", "").strip(),
                page.matches("\\d{1,9}") ? Integer.parseInt(page) : 1,
                "newest".equals(given.get("order")),
                request.text("all"),
                Stream.of("rows", "columns")
                        .map(request::text)
                        .filter(field -> !field.isEmpty())
                        .toList());
    }

    /** The condition that a field has a value. */
    static String condition(String field, String value) {
        boolean plain =
                PLAIN_VALUE.matcher(value).matches() && !OPERATOR.matcher(value).matches();
        return field + ":" + (plain ? value : '"' + QUOTE.matcher(value).replaceAll("\\\\$0") + '"');
    }

    public String link() {
        return "/" + parameters();
    }

    /** A hit's page, which leads back here. */
    public String hit(String id) {
        return "/hit/" + id + parameters();
    }

    public String toPage(int number) {
        return new Address(query, number, newestFirst, unfolded, countBy).link();
    }

    public String reversed() {
        return new Address(query, 1, !newestFirst, unfolded, countBy).link();
    }

    public String narrowed(String field, String value) {
        return and(query, condition(field, value));
    }

    public String unfolding(String field) {
        return new Address(query, page, newestFirst, field, countBy).link() + "#facet-" + field;
    }

    /** The hits of one cell of a cross table. */
    public String cell(Hits.CrossTable cross, String row, String column) {
        return and(query, condition(cross.rowField(), row) + " " + condition(cross.columnField(), column));
    }

    public String during(Histogram.Bar bar) {
        boolean replaceable = !hasAlternatives(query) && !query.contains("NOT time:");
        String rest = replaceable ? LAST_BAR.matcher(query).replaceFirst("") : query;
        return and(rest, "time:[" + bar.from() + " TO " + bar.to() + "}");
    }

    private String and(String first, String second) {
        String bracketed = hasAlternatives(first) ? "(" + first + ")" : first;
        return new Address((bracketed + " " + second).strip(), 1, newestFirst, "", List.of()).link();
    }

    /** Whether an OR stands outside all brackets. With quotes about, any OR counts: a spare bracket does no harm. */
    private static boolean hasAlternatives(String query) {
        boolean quotes = QUOTE.matcher(query).find();
        return ALTERNATIVE
                .matcher(query)
                .results()
                .anyMatch(or -> quotes || depth(query.substring(0, or.start())) == 0);
    }

    private static int depth(String text) {
        return text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
    }

    private String parameters() {
        return "?q=" + URLEncoder.encode(query, UTF_8) + (newestFirst ? "&order=newest" : "")
                + (page > 1 ? "&page=" + page : "")
                + (unfolded.isEmpty() ? "" : "&all=" + URLEncoder.encode(unfolded, UTF_8));
    }
}
