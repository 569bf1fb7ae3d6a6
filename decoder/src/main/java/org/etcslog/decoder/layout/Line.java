package org.etcslog.decoder.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of a declaration file, {@code words "title" [versions]}, with the lines indented under it.
 *
 * @param versions the text between the brackets; empty if the line holds for every version
 */
record Line(String file, int number, List<String> words, String title, String versions, List<Line> children) {

    /** Parses a declaration: its first line and all that are indented under it. */
    static Line parse(String file, int firstNumber, String text) {
        List<Line> open = new ArrayList<>();
        int number = firstNumber;
        for (int start = 0; start < text.length(); number++) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            int indent = 0;
            while (start + indent < end && text.charAt(start + indent) == ' ') {
                indent++;
            }
            String content = text.substring(start + indent, end).trim();
            start = end + 1;
            if (content.isEmpty() || content.charAt(0) == '#') {
                continue;
            }
            Line line = split(file, number, content);
            int level = indent / 2;
            if (indent % 2 != 0 || level > open.size()) {
                throw line.fault("indent by two spaces a level");
            }
            while (open.size() > level) {
                open.remove(open.size() - 1);
            }
            if (level > 0) {
                open.get(level - 1).children.add(line);
            }
            open.add(line);
        }
        return open.get(0);
    }

    static Line split(String file, int number, String content) {
        String rest = content;
        String versions = "";
        int bracket = rest.endsWith("]") ? rest.lastIndexOf('[') : -1;
        if (bracket >= 0) {
            versions = rest.substring(bracket + 1, rest.length() - 1);
            rest = rest.substring(0, bracket);
        }
        String title = "";
        int quote = rest.indexOf('"');
        if (quote >= 0) {
            int closing = rest.lastIndexOf('"');
            if (closing == quote) {
                throw new LayoutException(file + ":" + number + ": the quote is not closed");
            }
            title = rest.substring(quote + 1, closing);
            rest = rest.substring(0, quote);
        }
        return new Line(file, number, words(rest), title, versions, new ArrayList<>());
    }

    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int blank = text.indexOf(' ', start);
            int end = blank < 0 ? text.length() : blank;
            if (end > start) {
                words.add(text.substring(start, end));
            }
            start = end + 1;
        }
        return words;
    }

    /** The word at {@code index}, or the empty string past the last. */
    String word(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    long integer(String word) {
        try {
            return word.startsWith("-") ? Long.parseLong(word) : Long.parseUnsignedLong(word);
        } catch (NumberFormatException e) {
            throw fault("expected a number, found '" + word + "'");
        }
    }

    LayoutException fault(String cause) {
        return new LayoutException(file + ":" + number + ": " + cause);
    }
}
