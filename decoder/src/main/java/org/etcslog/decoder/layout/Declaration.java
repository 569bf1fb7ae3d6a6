package org.etcslog.decoder.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An unindented line and what is indented under it. It stays text until it is needed, which keeps start-up short. */
final class Declaration {
    private final String file;
    private final int number;
    private final String text;
    private @Nullable Line head;
    private @Nullable Line tree;

    private Declaration(String file, int number, String text) {
        this.file = file;
        this.number = number;
        this.text = text;
    }

    static List<Declaration> split(String file, String text) {
        List<Declaration> declarations = new ArrayList<>();
        int from = -1;
        int fromNumber = 0;
        for (int start = 0, number = 1; start < text.length(); number++) {
            char first = text.charAt(start);
            if (first > ' ' && first != '#') {
                if (from >= 0) {
                    declarations.add(new Declaration(file, fromNumber, text.substring(from, start)));
                }
                from = start;
                fromNumber = number;
            }
            int newline = text.indexOf('\n', start);
            start = newline < 0 ? text.length() : newline + 1;
        }
        if (from >= 0) {
            declarations.add(new Declaration(file, fromNumber, text.substring(from)));
        }
        return declarations;
    }

    /** What it declares: the first two words, such as {@code variable NID_C}, or the only one. */
    String key() {
        int end = endOfWord(0);
        boolean second = end + 1 < text.length() && text.charAt(end) == ' ' && "\"[".indexOf(text.charAt(end + 1)) < 0;
        return text.substring(0, second ? endOfWord(end + 1) : end);
    }

    private int endOfWord(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) > ' ') {
            end++;
        }
        return end;
    }

    /** The first line alone. */
    synchronized Line head() {
        if (head == null) {
            int newline = text.indexOf('\n');
            head = Line.split(file, number, (newline < 0 ? text : text.substring(0, newline)).trim());
        }
        return head;
    }

    synchronized Line tree() {
        if (tree == null) {
            tree = Line.parse(file, number, text);
        }
        return tree;
    }
}
