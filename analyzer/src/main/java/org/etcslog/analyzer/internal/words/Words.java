package org.etcslog.analyzer.internal.words;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.etcslog.analyzer.Text;
import org.etcslog.common.Resources;
import org.etcslog.common.yaml.YamlNode;

/** Looks sentences up in words.txt, whose lines read {@code key | German | Polish | English}, with {0} for arguments. */
public final class Words {
    private static final Map<String, Text> WORDS = load("words.txt");
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss.SS' UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Words() {}

    /** An argument that is no {@link Text} is the same in every language. */
    public static Text of(String key, Object... arguments) {
        Text pattern = WORDS.get(key);
        if (pattern == null) {
            throw new IllegalArgumentException("words.txt lacks " + key);
        }
        return arguments.length == 0 ? pattern : fill(pattern, arguments);
    }

    /** One pass, so that a user's text with {1} in it stays as it is. */
    public static Text fill(Text pattern, Object... arguments) {
        return Text.from(language -> {
            String words = pattern.in(language);
            StringBuilder filled = new StringBuilder(2 * words.length());
            int copied = 0;
            for (int i = words.indexOf('{'); i >= 0 && i + 2 < words.length(); i = words.indexOf('{', i + 1)) {
                if (words.charAt(i + 2) == '}' && Character.isDigit(words.charAt(i + 1))) {
                    Object argument = arguments[words.charAt(i + 1) - '0'];
                    filled.append(words, copied, i)
                            .append(argument instanceof Text text ? text.in(language) : argument);
                    copied = i + 3;
                }
            }
            return copied == 0
                    ? words
                    : filled.append(words, copied, words.length()).toString();
        });
    }

    public static Text join(String separator, List<Text> parts) {
        return Text.from(language ->
                parts.stream().map(part -> part.in(language)).distinct().collect(Collectors.joining(separator)));
    }

    /** "a or b". */
    public static Text either(List<Text> parts) {
        return Text.from(
                language -> join(" " + of("or").in(language) + " ", parts).in(language));
    }

    /** Each part as a sentence, with its capital and its full stop. */
    public static Text sentences(List<Text> parts) {
        return join(
                " ",
                parts.stream()
                        .filter(part -> !part.en().isEmpty())
                        .map(Words::capitalise)
                        .map(part -> Text.from(language ->
                                part.in(language).endsWith(".") ? part.in(language) : part.in(language) + "."))
                        .toList());
    }

    public static Text capitalise(Text text) {
        return Text.from(language -> {
            String words = text.in(language);
            return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
        });
    }

    /** With at most two decimals, and the decimal mark of each language. */
    public static Text number(double value, String unit) {
        String digits = Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : "∞";
        String english = unit.isEmpty() ? digits : digits + " " + unit;
        return new Text(english.replace('.', ','), english.replace('.', ','), english);
    }

    public static Text seconds(long millis) {
        return number(millis / 1000.0, "s");
    }

    public static String clock(long time) {
        return CLOCK.format(Instant.ofEpochMilli(time));
    }

    /** The words for a label of the timeline, or the label itself if there are none. */
    public static Text label(String group, String label) {
        return WORDS.getOrDefault(group + "." + label, Text.of(label));
    }

    /** A message or a packet by its name and number. */
    public static Text numbered(String kind, int number) {
        Text name = WORDS.get(kind + "." + number);
        return name == null ? of(kind, number) : fill(Text.of("{0} ({1})"), name, of(kind, number));
    }

    /** A text of a pack: one string, or one per language with English standing in for those left out. */
    public static Text read(YamlNode node) {
        if (!node.isMap()) {
            return Text.of(node.text().strip());
        }
        node.allow("de", "pl", "en");
        return Text.from(language -> Objects.requireNonNullElse(node.get(language.id()), node.require("en"))
                .text()
                .strip());
    }

    static Map<String, Text> load(String file) {
        Map<String, Text> words = new HashMap<>();
        Resources.text(Words.class, file)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .forEach(line -> {
                    String[] cells = line.split("\\|", -1);
                    words.put(cells[0].strip(), new Text(cells[1].strip(), cells[2].strip(), cells[3].strip()));
                });
        return words;
    }
}
