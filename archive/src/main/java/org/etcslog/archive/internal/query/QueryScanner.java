package org.etcslog.archive.internal.query;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the characters of a query. */
final class QueryScanner {
    private static final String ENDS_WORD = "()[]{}";
    /** Word processors and mail programs turn plain quotes into these. */
    private static final String QUOTES = "\"„“”";

    private final String query;
    private int at;

    QueryScanner(String query) {
        this.query = query;
    }

    /** The next character after any blanks, or 0 at the end. */
    char peek() {
        while (at < query.length() && isBlank(query.charAt(at))) {
            at++;
        }
        return at < query.length() ? query.charAt(at) : 0;
    }

    boolean atEnd() {
        return peek() == 0 && at == query.length();
    }

    boolean take(String symbol) {
        peek();
        boolean found = query.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    /** Takes what a pattern matches here, and gives its first group. */
    @Nullable
    Token take(Pattern pattern) {
        peek();
        Matcher matcher = pattern.matcher(query).region(at, query.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return new Token(query, matcher.start(1), matcher.group(1), false);
    }

    boolean sees(Pattern pattern) {
        int before = at;
        boolean found = take(pattern) != null;
        at = before;
        return found;
    }

    /** A word or a quoted text, which must follow. */
    Token value(String remedy) {
        if (QUOTES.indexOf(peek()) >= 0) {
            return quoted();
        }
        if (peek() == '\'') {
            throw here().error("single quotes do not join words", "use double quotes, as in \"PZB fehlt\"");
        }
        int start = at;
        while (at < query.length() && !isBlank(query.charAt(at)) && ENDS_WORD.indexOf(query.charAt(at)) < 0) {
            at++;
        }
        if (at == start) {
            throw here().error(atEnd() ? "the query ends too early" : "'" + peek() + "' cannot stand here", remedy);
        }
        return new Token(query, start, query.substring(start, at), false);
    }

    /** The place of the next character, for an error. */
    Token here() {
        peek();
        return new Token(query, at, "", false);
    }

    private Token quoted() {
        Token opening = here();
        StringBuilder text = new StringBuilder();
        for (at++; at < query.length(); at++) {
            char c = query.charAt(at);
            if (QUOTES.indexOf(c) >= 0) {
                at++;
                return new Token(query, opening.start(), text.toString(), true);
            }
            text.append(c == '\\' && at + 1 < query.length() ? query.charAt(++at) : c);
        }
        throw opening.error("this quote is never closed", "end the text with \"");
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
