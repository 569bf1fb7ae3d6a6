package org.etcslog.common.yaml;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.common.Encodings;
import org.etcslog.common.EnumSpelling;
import org.etcslog.common.Suggestions;
import org.etcslog.common.TextFiles;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A YAML value that knows its place, so that every complaint has a line and a caret. Scalars stay as typed:
 * {@code 3.10} is not the number 3.1, and {@code no} is not false.
 */
public final class YamlNode {
    private static final int MAX_FILLED = 4_000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,15}(\\.\\d{1,15})?");
    private static final Pattern INTEGER = Pattern.compile("[-+]?\\d{1,18}");
    private static final Pattern ARGUMENT = Pattern.compile("\\$(\\w+)");

    private final YamlReader.Place place;
    private final YamlReader.Place keyPlace;
    private final @Nullable String scalar;
    private final @Nullable List<YamlNode> items;
    private final @Nullable Map<String, YamlNode> entries;
    private final Extent extent;

    YamlNode(
            YamlReader.Place place,
            YamlReader.Place keyPlace,
            @Nullable String scalar,
            @Nullable List<YamlNode> items,
            @Nullable Map<String, YamlNode> entries) {
        this.place = place;
        this.keyPlace = keyPlace;
        this.scalar = scalar;
        this.items = items;
        this.entries = entries;
        Extent inner = Extent.NONE;
        for (YamlNode child : children()) {
            inner = inner.plus(child.extent);
        }
        this.extent = scalar != null
                ? new Extent(1, scalar.length(), 0)
                : new Extent(inner.values() + 1, inner.characters(), inner.depth() + 1);
    }

    public static YamlNode read(Path file, Encodings encodings) {
        return parse(file.toString(), TextFiles.read(file, encodings));
    }

    /** See {@link TextFiles#skim}. */
    public static YamlNode skim(Path file) {
        return parse(file.toString(), TextFiles.skim(file));
    }

    public static YamlNode parse(String name, String text) {
        return YamlReader.read(name, text);
    }

    /** The name of the file that it is written in. */
    public String file() {
        return place.file();
    }

    /** True where a key has nothing after it. */
    public boolean isBlank() {
        return scalar == null && items == null && entries == null;
    }

    public boolean isMap() {
        return entries != null;
    }

    public boolean isList() {
        return items != null;
    }

    public Extent extent() {
        return extent;
    }

    private Collection<YamlNode> children() {
        return items != null ? items : entries != null ? entries.values() : List.of();
    }

    /** As strings, lists and maps; null for a blank. Within it, only the values that are {@code kept} stay. */
    public @Nullable Object plain(Predicate<@Nullable Object> kept) {
        if (entries == null) {
            return items == null
                    ? scalar
                    : items.stream().map(item -> item.plain(kept)).filter(kept).toList();
        }
        Map<String, @Nullable Object> plain = new LinkedHashMap<>();
        entries.forEach((key, value) -> plain.put(key, value.plain(kept)));
        plain.values().removeIf(kept.negate());
        return plain;
    }

    @Nullable
    Object plain() {
        return plain(value -> true);
    }

    public String text() {
        if (scalar == null) {
            throw error("expected a single value", "write one here, in quotes if it holds a colon or brackets");
        }
        return scalar;
    }

    /** A number with a decimal point or comma. */
    public double number() {
        String text = text().strip().replace(',', '.');
        if (!NUMBER.matcher(text).matches()) {
            throw error("'" + text() + "' is not a number", "write digits, such as 40 or 2.5");
        }
        return Double.parseDouble(text);
    }

    public long integer() {
        String text = text().strip();
        if (!INTEGER.matcher(text).matches()) {
            throw error("'" + text + "' is not a whole number", "write digits, such as 40");
        }
        return Long.parseLong(text);
    }

    public boolean bool() {
        return switch (text().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error("'" + text() + "' is neither true nor false", "write true or false");
        };
    }

    /** The encoding that the text names. */
    public Charset charset() {
        try {
            return Charset.forName(text().strip());
        } catch (IllegalArgumentException e) {
            throw error("'" + text() + "' is no encoding", Encodings.EXAMPLES);
        }
    }

    /** The text, which must be one of the known names of {@code what}. */
    public String oneOf(String what, Collection<String> known) {
        if (!known.contains(text())) {
            throw error("unknown " + what + " '" + text() + "'", Suggestions.remedy(text(), known));
        }
        return text();
    }

    /** The constant that the text names, as {@link EnumSpelling} has it. */
    public <E extends Enum<E>> E constant(String what, Class<E> type) {
        List<String> names = EnumSpelling.all(type);
        return type.getEnumConstants()[names.indexOf(oneOf(what, names))];
    }

    /** One of these constants, by its name in capitals, as levels and modes are written. */
    public <E extends Enum<E>> E named(String what, List<E> constants) {
        List<String> names = constants.stream().map(Enum::name).toList();
        return constants.get(names.indexOf(oneOf(what, names)));
    }

    /** The items of a list. A single value counts as a list of one, and a blank as an empty one. */
    public List<YamlNode> list() {
        return items != null ? items : isBlank() ? List.of() : List.of(this);
    }

    /** The entries of a map in file order. A blank counts as an empty map. */
    public Map<String, YamlNode> map() {
        if (entries == null && !isBlank()) {
            throw error("expected keys with values", "write them as 'key: value', with a space after the colon");
        }
        return entries != null ? entries : Map.of();
    }

    /** The entries under a key; none if it is missing. */
    public Map<String, YamlNode> map(String key) {
        return get(key) == null ? Map.of() : require(key).map();
    }

    /** The items under a key; none if it is missing. */
    public List<YamlNode> list(String key) {
        return get(key) == null ? List.of() : require(key).list();
    }

    /** The value of a key, or null if it is missing or blank. */
    public @Nullable YamlNode get(String key) {
        YamlNode value = map().get(key);
        return value == null || value.isBlank() ? null : value;
    }

    public YamlNode require(String key) {
        YamlNode value = get(key);
        if (value == null) {
            throw error("'" + key + "' is missing", "add '" + key + ": ...' here");
        }
        return value;
    }

    /** Refuses any other key, with a suggestion. */
    public void allow(Collection<String> keys) {
        map().forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.keyError("unknown key '" + key + "'", Suggestions.remedy(key, keys));
            }
        });
    }

    public void allow(String... keys) {
        allow(List.of(keys));
    }

    /** Checks the {@code format} key, where a file has one, against the newest version that this release reads. */
    public void checkFormat(int newest) {
        YamlNode format = get("format");
        if (format != null && (format.integer() < 1 || format.integer() > newest)) {
            throw format.error(
                    "format " + format.text() + " is unknown to this release, which reads up to format " + newest,
                    "use the etcslog that wrote the file, or a newer one");
        }
    }

    /** A copy in which each {@code $name} gives way to its argument. The names that occurred are added to {@code used}. */
    public YamlNode substitute(Map<String, YamlNode> arguments, Set<String> used) {
        if (scalar != null) {
            YamlNode whole = scalar.startsWith("$") ? arguments.get(scalar.substring(1)) : null;
            if (whole != null) {
                used.add(scalar.substring(1));
                return whole;
            }
            return new YamlNode(
                    place, keyPlace, scalar.contains("$") ? fill(scalar, arguments, used) : scalar, null, null);
        }
        List<YamlNode> children = new ArrayList<>();
        Extent grown = Extent.NONE;
        for (YamlNode child : children()) {
            children.add(child.substitute(arguments, used));
            grown = grown.plus(children.get(children.size() - 1).extent);
            if (grown.isTooLarge()) {
                throw error("this grows beyond " + Extent.LIMITS, "pass smaller arguments");
            }
        }
        if (items != null) {
            return new YamlNode(place, keyPlace, null, List.copyOf(children), null);
        }
        Map<String, YamlNode> filled = new LinkedHashMap<>();
        map().keySet().forEach(key -> filled.put(key, children.get(filled.size())));
        return isBlank() ? this : new YamlNode(place, keyPlace, null, null, filled);
    }

    private String fill(String text, Map<String, YamlNode> arguments, Set<String> used) {
        String filled = ARGUMENT.matcher(text).replaceAll(name -> {
            YamlNode argument = arguments.get(name.group(1));
            used.add(name.group(1));
            return Matcher.quoteReplacement(argument == null ? name.group() : argument.text());
        });
        if (filled.length() > MAX_FILLED) {
            throw error("this grows beyond " + MAX_FILLED + " characters", "pass shorter arguments");
        }
        return filled;
    }

    /** An error with the caret under this value. */
    public InputException error(String cause, String remedy) {
        return place.error(cause, remedy);
    }

    /** An error with the caret under this value's key. */
    public InputException keyError(String cause, String remedy) {
        return keyPlace.error(cause, remedy);
    }
}
