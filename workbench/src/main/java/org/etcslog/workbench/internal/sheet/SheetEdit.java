package org.etcslog.workbench.internal.sheet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the user does to the run sheet.
 *
 * @param kind confirm, parameters, form, remarks, aborted, stimuli, assessments, or for the whole sheet all-forms, zone,
 *     clocks, videos or corners
 * @param key the checkpoint, parameter, field, step, assessment's subject or file
 * @param value empty to take it back
 * @param assessment as the sheet has it
 */
public record SheetEdit(String kind, String attempt, String key, String value, Map<String, String> assessment) {
    private static final String ATTEMPTS = "attempts";
    private static final Set<String> OF_CHECKPOINTS = Set.of("fail", "contest");

    public SheetEdit {
        value = value.strip();
    }

    /** The same with the time of a stimulus, for the attempt that the id names. */
    public SheetEdit at(String id, Instant stamp) {
        return new SheetEdit(kind, id, key, stamp.toString(), assessment);
    }

    public boolean takesBack() {
        return value.isEmpty() && assessment.isEmpty();
    }

    /** What it would overwrite in a sheet. A tick overwrites nothing. */
    public @Nullable Object target(SheetTree sheet) {
        return switch (kind) {
            case "confirm" -> null;
            case "assessments" ->
                sheet.items(path()).stream().filter(this::isMeant).toList();
            default -> sheet.at(path());
        };
    }

    /** {@code saidElsewhere} tells that another sheet speaks of the attempt too, and may hold what is taken back. */
    public SheetFile applyTo(SheetFile sheet, boolean saidElsewhere) {
        SheetFile changed = sheet.with(path(), content(sheet.tree()));
        if (!path().get(0).equals(ATTEMPTS) || !takesBack() || kind.equals("stimuli")) {
            return changed;
        }
        boolean removed = !changed.tree().says(sheet.tree());
        List<String> withdraw = List.of(ATTEMPTS, attempt, "withdraw");
        String name = key.isEmpty() ? kind : key;
        boolean otherKeys = sheet.tree().keys(List.of(ATTEMPTS)).stream()
                .anyMatch(id -> !id.equals(attempt) && attempt.startsWith(id + "_"));
        return (removed && !saidElsewhere && !otherKeys)
                        || sheet.tree().items(withdraw).contains(name)
                ? changed
                : changed.with(withdraw, plus(sheet.tree().items(withdraw), name));
    }

    private List<String> path() {
        return switch (kind) {
            case "zone" -> List.of(kind);
            case "all-forms" -> List.of("form", key);
            case "clocks", "videos", "corners" -> List.of(kind, key);
            case "confirm", "remarks", "aborted", "assessments" -> List.of(ATTEMPTS, attempt, kind);
            case "form", "parameters", "stimuli" -> List.of(ATTEMPTS, attempt, kind, key);
            default -> throw InputException.of("the change", "'" + kind + "' is unknown", "load the page anew");
        };
    }

    private @Nullable Object content(SheetTree sheet) {
        if (kind.equals("confirm") || kind.equals("assessments")) {
            List<?> others =
                    sheet.items(path()).stream().filter(item -> !isMeant(item)).toList();
            return takesBack() ? others : plus(others, assessment.isEmpty() ? key : filledAssessment());
        }
        if (kind.equals("corners") && !takesBack()) {
            return Stream.of(value.split(" ", -1))
                    .map(corner -> List.of(corner.split(",", -1)))
                    .toList();
        }
        return takesBack() ? null : value;
    }

    private Map<String, String> filledAssessment() {
        Map<String, String> item = new LinkedHashMap<>();
        assessment.forEach((name, words) -> item.compute(name, (same, none) -> words.isBlank() ? null : words.strip()));
        return item;
    }

    /** An attempt has one assessment of each checkpoint, and one of each other kind. */
    private boolean isMeant(Object item) {
        return item instanceof Map<?, ?> stated
                ? stated.containsKey(key)
                        || OF_CHECKPOINTS.stream()
                                .anyMatch(act -> Objects.toString(stated.get(act), "")
                                        .strip()
                                        .equals(key))
                : item.toString().strip().equals(key);
    }

    private static List<Object> plus(List<?> items, Object item) {
        List<Object> all = new ArrayList<>(items);
        all.add(item);
        return all;
    }
}
