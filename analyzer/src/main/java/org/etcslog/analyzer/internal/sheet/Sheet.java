package org.etcslog.analyzer.internal.sheet;

import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.internal.check.SiteParameter;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.ExpressionReader;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackSet;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.common.Encodings;
import org.etcslog.common.Suggestions;
import org.etcslog.common.TextFiles;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/** A run sheet as read. A blank value counts as not given, so that a printed sheet can be used half filled. */
public final class Sheet {
    /** The newest version of the run sheet's format. */
    public static final int FORMAT = 1;

    public static final Sheet EMPTY = new Sheet(YamlNode.parse("", "{}"), null);

    private static final Pattern STAMP = Pattern.compile("_(\\d{8}T\\d{6}Z)(-\\d+)?$");
    private static final Set<String> YES = Set.of("true", "yes", "on", "ja", "tak");
    private static final Set<String> NO = Set.of("false", "no", "off", "nein", "nie");
    private static final List<String> FORM_KEYS =
            Arrays.stream(FormField.values()).map(FormField::id).toList();

    private final YamlNode root;
    private final @Nullable String text;
    private final Map<FormField, String> form;
    private final Map<String, Notes> attempts = new LinkedHashMap<>();
    private final Map<List<String>, List<Instant>> stimuli = new HashMap<>();
    private final Clocks clocks;

    /**
     * What the sheet says of one attempt. {@code confirm} and {@code parameters} keep their places, for errors.
     *
     * @param keys those under {@code attempts} that it comes from
     */
    public record Notes(
            List<String> keys,
            List<YamlNode> confirm,
            Map<FormField, String> form,
            Map<String, YamlNode> parameters,
            @Nullable String remarks,
            @Nullable String aborted) {
        public static final Notes NONE = new Notes(List.of(), List.of(), Map.of(), Map.of(), null, null);

        private boolean saysNothing() {
            return confirm.isEmpty() && form.isEmpty() && parameters.isEmpty() && remarks == null && aborted == null;
        }

        /** With what a more particular entry says over it. */
        private Notes with(Notes own) {
            Map<FormField, String> fields = new HashMap<>(form);
            fields.putAll(own.form);
            Map<String, YamlNode> values = new LinkedHashMap<>(parameters);
            values.putAll(own.parameters);
            return new Notes(
                    Stream.concat(keys.stream(), own.keys.stream()).toList(),
                    Stream.concat(confirm.stream(), own.confirm.stream()).toList(),
                    fields,
                    values,
                    own.remarks != null ? own.remarks : remarks,
                    own.aborted != null ? own.aborted : aborted);
        }

        public boolean confirms(String checkpoint) {
            return confirm.stream().anyMatch(id -> id.text().strip().equals(checkpoint));
        }
    }

    private Sheet(YamlNode root, @Nullable String text) {
        this.root = root;
        this.text = text;
        root.checkFormat(FORMAT);
        root.allow("format", "encoding", "zone", "engine", "clocks", "videos", "form", "parameters", "attempts");
        form = form(root);
        clocks = Clocks.read(root);
        entries(root, "attempts").forEach((id, node) -> {
            node.allow("confirm", "form", "parameters", "remarks", "aborted", "stimuli");
            YamlNode confirm = node.get("confirm");
            Map<String, YamlNode> stated = entries(node, "stimuli");
            stated.forEach((step, times) -> times.list()
                    .forEach(time -> stimuli.computeIfAbsent(List.of(caseOf(id), step), unused -> new ArrayList<>())
                            .add(Clocks.time(time, clocks.zone()))));
            Notes notes = new Notes(
                    List.of(id),
                    confirm == null
                            ? List.of()
                            : confirm.list().stream()
                                    .filter(item -> !item.isBlank())
                                    .toList(),
                    form(node),
                    entries(node, "parameters"),
                    words(node, "remarks"),
                    aborted(node));
            notes.confirm().forEach(YamlNode::text);
            if (!stated.isEmpty() || !notes.saysNothing()) {
                attempts.put(id, notes);
            }
        });
    }

    /** Its key {@code encoding} holds for the sheet itself, too. */
    public static Sheet read(Path file, Encodings stated) {
        String text = TextFiles.read(file, stated.over(ownEncodings(file)));
        return new Sheet(YamlNode.parse(file.toString(), text), text);
    }

    private static Encodings ownEncodings(Path file) {
        try {
            return Clocks.encodings(YamlNode.skim(file));
        } catch (InputException e) {
            // The reading that follows reports it, with the right letters.
            return Encodings.NONE;
        }
    }

    static Sheet parse(String text) {
        return new Sheet(YamlNode.parse("run sheet", text), text);
    }

    private static Map<String, YamlNode> entries(YamlNode parent, String key) {
        Map<String, YamlNode> filled = new LinkedHashMap<>();
        YamlNode node = parent.get(key);
        if (node != null) {
            filled.putAll(node.map());
            filled.values().removeIf(YamlNode::isBlank);
        }
        return filled;
    }

    private static Map<FormField, String> form(YamlNode parent) {
        Map<FormField, String> fields = new EnumMap<>(FormField.class);
        YamlNode form = parent.get("form");
        if (form != null) {
            form.allow(FORM_KEYS);
            for (FormField field : FormField.values()) {
                String value = words(form, field.id());
                if (value != null) {
                    fields.put(field, value);
                }
            }
        }
        return fields;
    }

    private static @Nullable String words(YamlNode parent, String key) {
        YamlNode node = parent.get(key);
        String words = node == null
                ? ""
                : node.list().stream().map(item -> item.text().strip()).collect(Collectors.joining(", "));
        return words.isEmpty() ? null : words;
    }

    private static @Nullable String aborted(YamlNode attempt) {
        String reason = words(attempt, "aborted");
        String word = reason == null ? "no" : reason.toLowerCase(Locale.ROOT);
        if (YES.contains(word)) {
            throw attempt.require("aborted")
                    .error("an aborted attempt needs its reason", "write why it was aborted here");
        }
        return NO.contains(word) ? null : reason;
    }

    /** Refuses cases, parameters and checkpoints that the packs do not have. */
    public void check(PackSet packs) {
        entries(root, "parameters")
                .forEach((id, values) -> given(pack(packs, id, values).parameters(), values.map()));
        attempts.forEach((id, notes) -> {
            Pack pack = pack(packs, caseOf(id), root.require("attempts").require(id));
            given(pack.parameters(), notes.parameters());
            List<String> stimulated = pack.steps().stream()
                    .filter(step -> step.stimulus() != null)
                    .map(PackStep::id)
                    .toList();
            entries(root.require("attempts").require(id), "stimuli").forEach((step, time) -> {
                if (!stimulated.contains(step)) {
                    throw time.keyError(
                            pack.id() + " has no step '" + step + "' with a stimulus",
                            "name one of " + String.join(", ", stimulated));
                }
            });
            List<String> known = Stream.concat(pack.checkpoints().stream().map(Check::id), pack.retired().stream())
                    .toList();
            for (YamlNode checkpoint : notes.confirm()) {
                if (!known.contains(checkpoint.text().strip())) {
                    throw checkpoint.error(
                            pack.id() + " has no checkpoint '" + checkpoint.text() + "'",
                            "copy its id from the protocol");
                }
            }
        });
    }

    private static Pack pack(PackSet packs, String id, YamlNode place) {
        if (!packs.ids().contains(id)) {
            throw place.keyError("no pack has the id '" + id + "'", Suggestions.remedy(id, packs.ids()));
        }
        return packs.get(id);
    }

    public static String caseOf(String attempt) {
        return STAMP.matcher(attempt).replaceFirst("");
    }

    /** The time in an attempt's id; null for a key that has none. */
    public static @Nullable Instant timeOf(String attempt) {
        Matcher stamp = STAMP.matcher(attempt);
        try {
            return stamp.find()
                    ? Instant.from(DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssX", Locale.ROOT)
                            .parse(stamp.group(1)))
                    : null;
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    /** The pack's parameters with the values for its case, and over them those for one attempt. */
    public Map<String, SiteParameter> parameters(Pack pack, Notes notes) {
        YamlNode values = entries(root, "parameters").get(pack.id());
        return given(given(pack.parameters(), values == null ? Map.of() : values.map()), notes.parameters());
    }

    private static Map<String, SiteParameter> given(Map<String, SiteParameter> declared, Map<String, YamlNode> values) {
        Map<String, SiteParameter> parameters = values.isEmpty() ? declared : new LinkedHashMap<>(declared);
        values.forEach((name, value) -> {
            SiteParameter parameter = declared.get(name);
            if (parameter == null) {
                throw value.keyError(
                        "this case has no parameter '" + name + "'", Suggestions.remedy(name, declared.keySet()));
            }
            if (!value.isBlank() && !value.text().isBlank()) {
                parameters.put(name, parameter.given(ExpressionReader.plain().read(value, parameter.dimension())));
            }
        });
        return parameters;
    }

    /** The attempts that it speaks of, each by its id or, if it is the only one of its case, by the case's. */
    public Set<String> attempts() {
        return attempts.keySet();
    }

    /** What stands under an attempt's own keys, over what stands under its case's id. */
    public Notes notes(String testCase, List<String> keys) {
        return Stream.concat(Stream.of(testCase), keys.stream())
                .map(attempts::get)
                .filter(Objects::nonNull)
                .reduce(Notes.NONE, Notes::with);
    }

    /** When the tester says that the stimulus of a step was given, in order. Each time finds its attempt by itself. */
    public List<Instant> stimuli(String testCase, String step) {
        return stimuli.getOrDefault(List.of(testCase, step), List.of()).stream()
                .sorted()
                .toList();
    }

    public boolean hasNotes() {
        return !attempts.isEmpty();
    }

    /** An error with the caret under an attempt's key. */
    public InputException error(String key, String cause, String remedy) {
        return root.require("attempts").require(key).keyError(cause, remedy);
    }

    public Map<FormField, String> form() {
        return form;
    }

    public Clocks clocks() {
        return clocks;
    }

    public @Nullable String text() {
        return text;
    }
}
