package org.etcslog.analyzer.internal.words;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.etcslog.analyzer.Text;
import org.etcslog.common.yaml.YamlNode;

/** Builds the analyzer's {@link Text}s from the keys of messages.properties. */
public final class Words {
    private static final Text OR = fill(Text.of(" {0} "), of("or"));

    private Words() {}

    /** An argument that is no {@link Text} is the same in every language. */
    public static Text of(String key, Object... arguments) {
        return new Text.Message(key, Arrays.stream(arguments).map(Words::text).toList());
    }

    /** For a pattern that needs no translation, such as "{0} + {1}". */
    public static Text fill(Text pattern, Object... arguments) {
        Map<String, Text> values = new HashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            values.put(String.valueOf(i), text(arguments[i]));
        }
        return new Text.Filled(pattern, values);
    }

    private static Text text(Object argument) {
        return argument instanceof Text text ? text : Text.of(String.valueOf(argument));
    }

    public static Text join(String separator, List<Text> parts) {
        return parts.size() == 1 ? parts.get(0) : new Text.Joined(Text.of(separator), List.copyOf(parts));
    }

    /** "a or b". */
    public static Text either(List<Text> parts) {
        return parts.size() == 1 ? parts.get(0) : new Text.Joined(OR, List.copyOf(parts));
    }

    /** Each part as a sentence, with its capital and its full stop. */
    public static Text sentences(List<Text> parts) {
        return join(
                " ",
                parts.stream()
                        .<Text>map(part -> new Text.Capitalised(part, true))
                        .toList());
    }

    public static Text capitalise(Text text) {
        return new Text.Capitalised(text, false);
    }

    public static Text number(double value, String unit) {
        return new Text.Measure(value, unit);
    }

    public static Text seconds(long millis) {
        return number(millis / 1000.0, "s");
    }

    public static Text clock(long time) {
        return new Text.TimeOfDay(Instant.ofEpochMilli(time));
    }

    /** The words for a label of the timeline, or the label itself if there are none. */
    public static Text label(String group, String label) {
        return Text.Message.exists(group + "." + label) ? of(group + "." + label) : Text.of(label);
    }

    /** A place as the subject of a sentence: "das Ende der MA". */
    public static Text asSubject(Text place) {
        return inflected(place, "subject");
    }

    /** A place after "before" or "beyond": "dem Ende der MA". A pack's own words cannot be inflected, so they are quoted. */
    public static Text asObject(Text place) {
        return inflected(place, "object");
    }

    private static Text inflected(Text place, String form) {
        if (place instanceof Text.Message message && message.key().equals("at-step")) {
            return of(
                    "at-step",
                    inflected(message.arguments().get(0), form),
                    message.arguments().get(1));
        }
        return place instanceof Text.Message message && Text.Message.exists(message.key() + "." + form)
                ? new Text.Message(message.key() + "." + form, message.arguments())
                : of("place." + form, place);
    }

    /** A message or a packet by its name and number. */
    public static Text numbered(String kind, int number) {
        String key = kind + "." + number;
        return Text.Message.exists(key) ? fill(Text.of("{0} ({1})"), of(key), of(kind, number)) : of(kind, number);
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
}
