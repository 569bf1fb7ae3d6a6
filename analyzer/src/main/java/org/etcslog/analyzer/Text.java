package org.etcslog.analyzer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell people, as data: a message's key and arguments, or an author's own words. It gets a language and a
 * time zone only when it is shown.
 */
public sealed interface Text {

    /** A text that is the same in every language, such as a name or a user's own words. */
    static Text of(String text) {
        return new Literal(text);
    }

    static Text from(Function<Language, String> words) {
        return new Translated(words.apply(Language.DE), words.apply(Language.PL), words.apply(Language.EN));
    }

    /** For a document that names its {@code zone} once. Without a zone, each time of day is in UTC and says so. */
    String in(Language language, @Nullable ZoneId zone);

    default String in(Language language) {
        return in(language, null);
    }

    /** This text and every text inside it, in reading order. */
    default Stream<Text> pieces() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Text::pieces));
    }

    /** The texts directly inside it. */
    default List<Text> parts() {
        return List.of();
    }

    default String de() {
        return in(Language.DE);
    }

    default String pl() {
        return in(Language.PL);
    }

    default String en() {
        return in(Language.EN);
    }

    /** The same in every language. */
    record Literal(String words) implements Text {
        @Override
        public String in(Language language, @Nullable ZoneId zone) {
            return words;
        }
    }

    /** An author's words in each language. Where the author gave no translation, English stands in. */
    record Translated(String german, String polish, String english) implements Text {
        @Override
        public String in(Language language, @Nullable ZoneId zone) {
            return switch (language) {
                case DE -> german;
                case PL -> polish;
                case EN -> english;
            };
        }
    }

    /** One of etcslog's own messages. The keys may change between releases. */
    record Message(String key, List<Text> arguments) implements Text {
        public Message {
            if (!exists(key)) {
                throw new IllegalArgumentException("messages.properties lacks " + key);
            }
        }

        @Override
        public List<Text> parts() {
            return arguments;
        }

        public static boolean exists(String key) {
            return Translations.MESSAGES.has(key);
        }

        @Override
        public String in(Language language, @Nullable ZoneId zone) {
            List<String> values =
                    arguments.stream().map(part -> part.in(language, zone)).toList();
            return Translations.MESSAGES.format(language, key, values);
        }
    }

    /** An author's words, in which {@code {name}} stands for a value. Braces inside a value stay as they are. */
    record Filled(Text words, Map<String, Text> values) implements Text {
        private static final Pattern SLOT = Pattern.compile("\\{([^{}]*)}");

        @Override
        public List<Text> parts() {
            return List.copyOf(new TreeMap<>(values).values());
        }

        @Override
        public String in(Language language, @Nullable ZoneId zone) {
            return SLOT.matcher(words.in(language, zone)).replaceAll(slot -> {
                Text value = values.get(slot.group(1));
                return Matcher.quoteReplacement(value == null ? slot.group() : value.in(language, zone));
            });
        }
    }

    /** Shown with at most two decimals, and the decimal mark of the language. */
    record Measure(double value, String unit) implements Text {
        @Override
        public String in(Language language, @Nullable ZoneId zone) {
            String digits = Double.isFinite(value)
                    ? BigDecimal.valueOf(value)
                            .setScale(2, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString()
                    : "∞";
            return (language == Language.EN ? digits : digits.replace('.', ',')) + (unit.isEmpty() ? "" : " " + unit);
        }
    }

    /** Shown to the hundredth of a second. */
    record TimeOfDay(Instant time) implements Text {
        private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SS", Locale.ROOT);

        @Override
        public String in(Language language, @Nullable ZoneId zone) {
            return zone == null ? CLOCK.format(time.atZone(ZoneOffset.UTC)) + " UTC" : CLOCK.format(time.atZone(zone));
        }
    }

    /** The parts that say something, each once. */
    record Joined(Text separator, List<Text> parts) implements Text {
        @Override
        public String in(Language language, @Nullable ZoneId zone) {
            return parts.stream()
                    .map(part -> part.in(language, zone))
                    .filter(part -> !part.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(separator.in(language, zone)));
        }
    }

    /** With a capital letter first, and as a {@code sentence} also with a full stop. */
    record Capitalised(Text text, boolean sentence) implements Text {
        @Override
        public List<Text> parts() {
            return List.of(text);
        }

        @Override
        public String in(Language language, @Nullable ZoneId zone) {
            String words = text.in(language, zone);
            if (words.isEmpty()) {
                return words;
            }
            String stop = sentence && ".?!".indexOf(words.charAt(words.length() - 1)) < 0 ? "." : "";
            return Character.toUpperCase(words.charAt(0)) + words.substring(1) + stop;
        }
    }
}
