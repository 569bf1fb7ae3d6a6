package org.etcslog.analyzer.internal.sheet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Assessment;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.Testimony;
import org.etcslog.analyzer.internal.check.SiteParameter;
import org.etcslog.analyzer.internal.line.LineData;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackSet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.common.AttemptIds;
import org.etcslog.common.Lists;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/**
 * All the run sheets of one evaluation. They add up, and a later one overrules an earlier.
 *
 * @param clocks what all of them, and over them the caller, say about reading the files
 */
public record Sheet(List<SheetLayer> layers, Clocks clocks, LineData line) {
    /** The newest version of the run sheet's format. */
    public static final int FORMAT = 1;

    public static final Sheet EMPTY = new Sheet(List.of(), Clocks.NONE, LineData.NONE);

    /** Generous, as an id may have been made on another file's clock. */
    private static final long NEAR_A_RUN = 24 * 3_600_000;

    /** What the sheets say of one attempt. */
    public static final class Notes {
        private final List<String> keys;
        private final AttemptEntry entry;

        private Notes(List<String> keys, AttemptEntry entry) {
            this.keys = keys;
            this.entry = entry;
        }

        /** Those under {@code attempts} that it comes from. */
        public List<String> keys() {
            return keys;
        }

        /** Equal for notes that say the same, wherever they stand in their sheets. */
        public List<?> content() {
            return List.of(keys, entry.tree());
        }

        public boolean confirms(String checkpoint) {
            return entry.confirm().stream().anyMatch(id -> id.text().strip().equals(checkpoint));
        }

        /** A field that was cleared is empty. */
        public Map<FormField, String> form() {
            return entry.form();
        }

        public @Nullable String remarks() {
            return entry.remarks();
        }

        public @Nullable String aborted() {
            return entry.aborted();
        }

        public List<Assessment> assessments() {
            return entry.assessments();
        }
    }

    public static Sheet of(SheetLayer layer) {
        return new Sheet(List.of(layer), layer.clocks(), LineData.NONE);
    }

    public Sheet then(Sheet later) {
        return new Sheet(
                Lists.concat(layers, later.layers),
                later.clocks.over(clocks),
                later.line.points().isEmpty() ? line : later.line);
    }

    /**
     * A sheet that is given again takes the place of what was kept of it, so that a line which the user has deleted is
     * gone. One that only lies in the folder, unchanged, does not overrule what was said since.
     */
    public Sheet over(List<Testimony.Statement> statements) {
        List<SheetLayer> kept = new ArrayList<>(
                statements.stream().distinct().map(SheetLayer::kept).toList());
        Map<Boolean, List<SheetLayer>> byAge = layers.stream()
                .collect(Collectors.partitioningBy(layer -> layer.origin().rank() == SheetLayer.Rank.CAMPAIGN
                        || (layer.origin().rank() == SheetLayer.Rank.FOUND
                                && kept.stream()
                                        .anyMatch(old -> old.origin()
                                                        .source()
                                                        .equals(layer.origin().source())
                                                && old.origin()
                                                        .sha256()
                                                        .equals(layer.origin().sha256())))));
        List<SheetLayer> fresh = byAge.getOrDefault(false, List.of());
        kept.removeIf(old -> fresh.stream().anyMatch(layer -> replaces(layer, old)));
        return new Sheet(
                Stream.of(byAge.getOrDefault(true, List.of()), kept, fresh)
                        .flatMap(List::stream)
                        .toList(),
                clocks,
                line);
    }

    private static boolean replaces(SheetLayer layer, SheetLayer kept) {
        return layer.origin().source().equals(kept.origin().source())
                && (kept.origin().rank() == SheetLayer.Rank.KEPT_GENERAL
                        || layer.origin().rank() == SheetLayer.Rank.FOUND
                        || kept.attempts().keySet().stream()
                                .flatMap(key -> Stream.of(key, AttemptIds.caseOf(key)))
                                .anyMatch(layer.root().map("attempts")::containsKey));
    }

    /** What was kept was checked when it was given. */
    public void check(PackSet packs) {
        layers.stream().filter(layer -> !layer.isKept()).forEach(layer -> SheetCheck.check(layer, packs, line));
        if (!line.points().isEmpty()) {
            packs.ids().forEach(id -> SiteValues.checkLineData(packs.get(id), line));
        }
    }

    /** The pack's parameters, with the values of the sheets and the line data for a train at this time. */
    public Map<String, SiteParameter> parameters(Pack pack, Notes notes, Run run, long time) {
        return SiteValues.of(pack, notes.entry.parameters(), line, run, time);
    }

    /** The cases that named sheets assert. Once one does, the others' attempts must be sought as well. */
    public List<String> cases() {
        List<SheetLayer> named = layers.stream()
                .filter(layer -> layer.origin().rank() == SheetLayer.Rank.NAMED)
                .toList();
        List<String> cases = named.stream()
                .flatMap(layer -> layer.cases().stream())
                .map(id -> id.text().strip())
                .toList();
        return cases.isEmpty()
                ? cases
                : Stream.concat(cases.stream(), keys(named).map(AttemptIds::caseOf))
                        .distinct()
                        .toList();
    }

    /** The attempts that they speak of, each by its id or, if it is the only one of its case, by the case's. */
    public List<String> attempts() {
        return keys(layers).toList();
    }

    /** Those in the sheets that were given for this evaluation. */
    public List<String> givenAttempts() {
        return keys(layers.stream().filter(layer -> !layer.isKept()).toList()).toList();
    }

    private static Stream<String> keys(List<SheetLayer> some) {
        return some.stream()
                .flatMap(layer -> layer.attempts().keySet().stream())
                .distinct();
    }

    /** Sheet by sheet: what holds for all, then what stands under the case's id, then under the attempt's own keys. */
    public Notes notes(String testCase, List<String> keys) {
        List<String> spoken = Stream.concat(Stream.of(testCase), keys.stream())
                .filter(key ->
                        layers.stream().anyMatch(layer -> layer.attempts().containsKey(key)))
                .toList();
        return new Notes(
                spoken,
                layers.stream()
                        .flatMap(layer -> Stream.of(layer.general(testCase), particular(layer, spoken)))
                        .reduce(AttemptEntry.NONE, AttemptEntry::then));
    }

    static AttemptEntry particular(SheetLayer layer, List<String> keys) {
        return keys.stream()
                .map(layer.attempts()::get)
                .filter(Objects::nonNull)
                .reduce(AttemptEntry.NONE, AttemptEntry::then);
    }

    /** When the tester says that the stimulus of a step was given, in order. Each time finds its attempt by itself. */
    public List<Instant> stimuli(String testCase, String step) {
        return keys(layers)
                .filter(key -> AttemptIds.caseOf(key).equals(testCase))
                .flatMap(key -> layers.stream()
                        .map(layer -> particular(layer, List.of(key)))
                        .reduce(AttemptEntry.NONE, AttemptEntry::then)
                        .stimuli()
                        .getOrDefault(step, List.of())
                        .stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether it may speak of an attempt at this case in this run. */
    public boolean hasNotes(Pack pack, Run run) {
        return !stimuli(pack).isEmpty()
                || keys(layers)
                        .filter(key -> AttemptIds.caseOf(key).equals(pack.id()))
                        .anyMatch(key -> {
                            Instant stamp = AttemptIds.timeOf(key);
                            long time = stamp == null ? run.start() : run.steady(stamp.toEpochMilli());
                            return time >= run.start() - NEAR_A_RUN && time <= run.end() + NEAR_A_RUN;
                        });
    }

    private Map<String, List<Instant>> stimuli(Pack pack) {
        return keys(layers)
                .filter(key -> AttemptIds.caseOf(key).equals(pack.id()))
                .flatMap(key ->
                        layers.stream().flatMap(layer -> particular(layer, List.of(key)).stimuli().keySet().stream()))
                .distinct()
                .collect(Collectors.toMap(step -> step, step -> stimuli(pack.id(), step)));
    }

    /** All that it says which bears on where a case's attempts are found in a run. */
    public List<?> groundsOfSearch(Pack pack, Run run) {
        Map<String, Object> said = notes(pack.id(), List.of()).entry.tree();
        said.remove("form");
        return List.of(hasNotes(pack, run), said, stimuli(pack));
    }

    /** An error with the caret under an attempt's key. */
    public InputException error(String key, String cause, String remedy) {
        SheetLayer last = layers.stream()
                .filter(layer -> layer.attempts().containsKey(key))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return last.root().require("attempts").require(key).keyError(cause, remedy);
    }

    /** Of those that were given for this evaluation, as one YAML stream; null if there are none. */
    public @Nullable String text() {
        List<String> texts = layers.stream()
                .filter(layer -> !layer.isKept())
                .map(SheetLayer::text)
                .toList();
        return texts.isEmpty() ? null : String.join("\n---\n", texts);
    }
}
