package org.etcslog.archive.internal.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.etcslog.common.Folding;
import org.etcslog.common.Suggestions;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/** Reads a query. OR binds loosest, then AND, which a blank also means, then NOT. */
public final class QueryParser {
    static final int MAX_LENGTH = 4000;
    static final int MAX_DEPTH = 20;
    static final int MAX_CONDITIONS = 200;

    private static final String NAME = "[\\p{L}_][\\p{L}\\d_.]*+";
    private static final String BREAK = "(?=[\\s\\h(\"]|$)";
    private static final Pattern OR = Pattern.compile("(?i)(or|\\|\\|)" + BREAK);
    private static final Pattern AND = Pattern.compile("(?i)(and|&&)" + BREAK);
    private static final Pattern TO = Pattern.compile("(?i)(to)" + BREAK);
    /** A small "not" before a plain word is text, as in "level crossing not protected". */
    private static final Pattern NOT =
            Pattern.compile("(NOT" + BREAK + "|(?i:not)(?=\\h*\\(|\\h+" + NAME + ":)|[-!](?=[\\p{L}(\"]))");

    private static final Pattern FIELD = Pattern.compile("(" + NAME + ")\\h*:");
    private static final Pattern FIELD_WITHOUT_COLON = Pattern.compile("(" + NAME + "\\h*(?:[<>]=?|[!=]?=))");
    private static final Pattern COMPARISON = Pattern.compile("([<>]=?)");
    private static final String RANGE_FORM = "write a range like [10 TO 40]";

    private final QueryScanner scanner;
    private final Names names;
    private final QuerySlips slips;
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Sought> sought = new ArrayList<>();
    private int conditions;

    /**
     * A query, and what its author should be told.
     *
     * @param sought the keywords that it names, which only the archive can tell from misspellings
     */
    public record Parsed(Query query, List<String> notes, List<Sought> sought) {}

    /** A keyword that a query names. */
    public record Sought(Key key, String value) {}

    private QueryParser(String text, Names names) {
        scanner = new QueryScanner(text);
        this.names = names;
        slips = new QuerySlips(names);
    }

    /** An empty query matches everything. */
    public static Parsed parse(String text, Names names) {
        if (text.length() > MAX_LENGTH) {
            throw InputException.of("query", "it is longer than " + MAX_LENGTH + " characters", "shorten it");
        }
        QueryParser parser = new QueryParser(text, names);
        Query query = parser.scanner.atEnd() ? Query.ALL : parser.any(null, 0);
        if (!parser.scanner.atEnd()) {
            throw parser.scanner.here().error("this bracket was never opened", "remove it");
        }
        return new Parsed(query, List.copyOf(parser.notes), parser.sought);
    }

    private Query any(@Nullable Key key, int depth) {
        List<Query> parts = new ArrayList<>();
        do {
            parts.add(all(key, depth));
        } while (scanner.take(OR) != null);
        return parts.size() == 1 ? parts.get(0) : new Query.Or(parts);
    }

    private Query all(@Nullable Key key, int depth) {
        List<Query> parts = new ArrayList<>();
        do {
            parts.add(single(key, depth));
        } while (scanner.take(AND) != null || !(scanner.atEnd() || scanner.peek() == ')' || scanner.sees(OR)));
        return parts.size() == 1 ? parts.get(0) : new Query.And(parts);
    }

    private Query single(@Nullable Key key, int depth) {
        Token start = scanner.here();
        if (depth > MAX_DEPTH) {
            throw start.error("brackets and NOT are nested more than " + MAX_DEPTH + " deep", "simplify the query");
        }
        if (scanner.sees(OR) || scanner.sees(AND)) {
            throw start.error("a condition is missing before this word", "add one, or quote the word to search for it");
        }
        if (scanner.take(NOT) != null) {
            return new Query.Not(single(key, depth + 1));
        }
        if (scanner.take("(")) {
            Query inner = any(key, depth + 1);
            if (!scanner.take(")")) {
                throw start.error("this bracket is never closed", "add )");
            }
            return inner;
        }
        Token field = scanner.take(FIELD);
        if (field != null) {
            if (key != null) {
                throw field.error("a value of '" + key.name() + "' is missing before this field", "add the value");
            }
            return single(key(field), depth);
        }
        if (++conditions > MAX_CONDITIONS) {
            throw start.error("the query has more than " + MAX_CONDITIONS + " conditions", "use ranges, or split it");
        }
        Query condition = key == null ? freeText() : condition(key);
        if (condition instanceof Query.Time span) {
            notes.add(QueryTimes.describe(span));
        }
        return condition;
    }

    private Key key(Token field) {
        Key key = Key.find(field.text(), names);
        if (key == null) {
            throw field.error("there is no field or variable '" + field.text() + "'", Key.remedy(field.text(), names));
        }
        if (Vocabulary.isSpeed(key.name())) {
            notes.add(key.name() + " is compared in km/h; " + key.name() + ".raw takes the value as sent");
        }
        return key;
    }

    private Query freeText() {
        Token wrong = scanner.take(FIELD_WITHOUT_COLON);
        if (wrong != null) {
            String name = wrong.text().replaceAll("[\\h<>!=]", "");
            String operator = wrong.text().substring(name.length()).strip();
            String meant = operator.equals("!=") ? "NOT " + name + ":" : name + ":" + operator.replaceAll("^=+", "");
            throw wrong.error(
                    "a colon must follow the name of a field",
                    "did you mean '" + meant + scanner.value("add a value").text() + "'?");
        }
        Token word = scanner.value("write a word or a condition, such as mode:TR or speed:[10 TO 40]");
        if (word.isAny()) {
            return Query.ALL;
        }
        if (!word.quoted() && "<>=:".indexOf(word.text().charAt(0)) >= 0) {
            throw word.error("this is neither a word nor a condition", "write it like \"PZB fehlt\" or speed:>40");
        }
        slips.word(word).ifPresent(notes::add);
        return new Query.Or(List.of(Values.words(Vocabulary.WORDS, word), Values.words(Vocabulary.TEXT, word)));
    }

    private Query condition(Key key) {
        Token opening = scanner.here();
        Token comparison = scanner.take(COMPARISON);
        if (comparison != null) {
            Values.Bound bound = new Values.Bound(
                    scanner.value("add a value"), comparison.text().endsWith("="));
            boolean below = comparison.text().startsWith("<");
            return key.type() == Key.Type.TIME
                    ? QueryTimes.compared(bound, below)
                    : Values.range(key, opening, below ? null : bound, below ? bound : null);
        }
        boolean fromIncluded = scanner.take("[");
        if (fromIncluded || scanner.take("{")) {
            Token from = scanner.value(RANGE_FORM);
            if (scanner.take(TO) == null) {
                throw scanner.here().error("TO is missing", RANGE_FORM);
            }
            Token to = scanner.value(RANGE_FORM);
            boolean toIncluded = scanner.take("]");
            if (!toIncluded && !scanner.take("}")) {
                throw scanner.here().error("the range is never closed", "add ]");
            }
            return Values.range(
                    key,
                    opening,
                    from.isAny() ? null : new Values.Bound(from, fromIncluded),
                    to.isAny() ? null : new Values.Bound(to, toIncluded));
        }
        Token value = scanner.value("give '" + key.name() + "' a value");
        slips.condition(key, value);
        Query equal = Values.equal(key, value);
        if (key.type() == Key.Type.KEYWORD && key.allowed().isEmpty() && !key.isPersonal() && !value.isPrefix()) {
            sought.add(new Sought(key, value.text()));
            refuseMisspelt(key, value);
        } else if (equal instanceof Query.Range terms
                && key.type() != Key.Type.TEXT
                && !key.isPersonal()
                && !names.holds(terms)) {
            notes.add("nothing in this archive has the " + key.name() + " '" + value.text() + "'");
        }
        return equal;
    }

    /** A value that is neither declared nor in the archive, and close to one that is, can only be a slip. */
    private void refuseMisspelt(Key key, Token value) {
        if (names.holds(key, value.text())) {
            return;
        }
        Set<String> declared = key.declared();
        String folded = Folding.fold(value.text());

        String remedy = Suggestions.remedy(value.text(), declared);
        if (remedy.endsWith("?") && declared.stream().map(Folding::fold).noneMatch(folded::equals)) {
            throw value.error("'" + value.text() + "' is no " + key.name(), remedy);
        }
    }
}
