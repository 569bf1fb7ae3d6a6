package org.etcslog.workbench.internal.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a part of a sheet at a given indent. Each line begins with its line feed. */
record YamlPrinter(boolean ascii) {
    private static final Pattern PLAIN_KEY = Pattern.compile("[A-Za-z][\\w.+-]*");
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}\\uFFFD]");

    String block(Map<?, ?> map, int indent) {
        return map.entrySet().stream()
                .map(entry -> "\n" + " ".repeat(indent) + key(String.valueOf(entry.getKey())) + ":"
                        + value(entry.getValue(), indent))
                .collect(Collectors.joining());
    }

    /** What follows the colon of a key at this indent. */
    String value(Object value, int indent) {
        if (value instanceof Map<?, ?> map) {
            return block(map, indent + 2);
        }
        if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
            return list.stream().map(item -> item(item, indent + 2)).collect(Collectors.joining());
        }
        return " " + inline(value);
    }

    String item(Object item, int indent) {
        return "\n" + " ".repeat(indent) + "- "
                + (item instanceof Map<?, ?> map ? block(map, indent + 2).stripLeading() : inline(item));
    }

    private String inline(Object value) {
        return value instanceof List<?> list
                ? list.stream().map(this::inline).collect(Collectors.joining(", ", "[", "]"))
                : quoted(value.toString());
    }

    private String key(String key) {
        return PLAIN_KEY.matcher(key).matches() ? key : quoted(key);
    }

    private String quoted(String text) {
        return text.codePoints().mapToObj(this::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private String escaped(int letter) {
        String text = Character.toString(letter);
        if (letter == '"' || letter == '\\' || letter == '\n') {
            return letter == '\n' ? "\\n" : "\\" + text;
        }
        return (ascii && letter > 0x7e) || UNSAFE.matcher(text).matches()
                ? String.format(Locale.ROOT, letter > 0xFFFF ? "\\U%08x" : "\\u%04x", letter)
                : text;
    }
}
