package org.etcslog.analyzer;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.etcslog.analyzer.internal.Evaluations;
import org.etcslog.analyzer.internal.Search;
import org.etcslog.analyzer.internal.cause.Catalogue;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackSet;
import org.etcslog.analyzer.internal.pack.RuleFiles;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.sheet.MaskedSheet;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.analyzer.internal.sheet.SheetTemplate;
import org.etcslog.common.Encodings;
import org.etcslog.common.Resources;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Judges a timeline against the packs. Immutable: each {@code with} method gives a changed copy. A fault in a pack, a
 * run sheet or an id is an {@link InputException}.
 */
public final class Analyzer {
    private PackSet packs;
    private Supplier<Catalogue> causes = Catalogue::builtIn;
    private List<String> named = List.of();
    private Sheet sheet = Sheet.EMPTY;
    private @Nullable ZoneId zone;
    private long from = -Signal.NEVER;
    private long to = Signal.NEVER;

    private Analyzer(PackSet packs) {
        this.packs = packs;
    }

    /** With the packs that etcslog ships, finding by itself which cases were driven. */
    public static Analyzer builtIn() {
        return new Analyzer(PackSet.builtIn());
    }

    /** With more packs, shared checks and causes, from YAML files and folders. One with a built-in name replaces that. */
    public Analyzer withRules(List<Path> paths) {
        return withRules(paths, Encodings.NONE);
    }

    /** Likewise, from files that may not be in UTF-8. */
    public Analyzer withRules(List<Path> paths, Encodings encodings) {
        Analyzer copy = copy();
        List<Path> files = RuleFiles.in(paths);
        copy.packs = packs.with(files, encodings);
        List<YamlNode> own = Catalogue.among(files, encodings);
        if (!own.isEmpty()) {
            Catalogue extended = causes.get().read(own);
            copy.causes = () -> extended;
        }
        return copy;
    }

    /** Asserts that these cases were driven, and looks for no other. */
    public Analyzer withCases(List<String> ids) {
        Analyzer copy = copy();
        copy.named = ids.stream().map(id -> packs.get(id).id()).distinct().toList();
        return copy;
    }

    /** The sheet is checked against the packs, so give {@link #withRules} first. */
    public Analyzer withSheet(RunSheet runSheet) {
        runSheet.sheet().check(packs);
        Analyzer copy = copy();
        copy.sheet = runSheet.sheet();
        return copy;
    }

    /** The zone in which forms show times, in place of the run sheet's or UTC. */
    public Analyzer withZone(@Nullable ZoneId shown) {
        Analyzer copy = copy();
        copy.zone = shown;
        return copy;
    }

    /** Only attempts whose trigger lies in this time; null leaves an end open. */
    public Analyzer withWindow(@Nullable Instant earliest, @Nullable Instant latest) {
        Analyzer copy = copy();
        copy.from = earliest == null ? -Signal.NEVER : earliest.toEpochMilli();
        copy.to = latest == null ? Signal.NEVER : latest.toEpochMilli();
        return copy;
    }

    /** The named cases, or else all, in the order of their documents. */
    public List<TestCase> cases() {
        return chosen().stream().map(Pack::testCase).toList();
    }

    /** A commented run sheet for {@link #cases()}, to be filled in. */
    public String blankSheet(Language language) {
        return SheetTemplate.of(chosen(), language);
    }

    public Evaluation evaluate(Timeline timeline) {
        CompletableFuture<List<Evaluation.Input>> inputs =
                CompletableFuture.supplyAsync(() -> Evaluations.inputs(timeline.sources()));
        List<Pack> sought = chosen().stream()
                .filter(pack -> !named.isEmpty() || !pack.testCase().onlyWhenNamed())
                .toList();
        UnaryOperator<String> mask = timeline.mask();
        Sheet quoted = mask == null ? sheet : MaskedSheet.of(sheet, mask);
        Search search = new Search(timeline, sought, !named.isEmpty(), quoted, from, to);
        if (!search.hasRuns()) {
            throw InputException.of(
                    timeline.sources().stream().map(Source::name).limit(3).collect(Collectors.joining(", ")),
                    "no recorder file or RBC log with dated records is among these",
                    "add the run's JRU download");
        }
        Search.Harvest harvest = search.harvest();
        List<String> warnings = new ArrayList<>(harvest.warnings());
        warnings.addAll(Evaluations.reconcile(sheet, harvest.attempts()));
        ZoneId shown = Objects.requireNonNullElse(
                zone, Objects.requireNonNullElse(sheet.clocks().zone(), ZoneOffset.UTC));
        List<Result> results = Evaluations.results(harvest.attempts(), quoted, causes);
        try {
            return new Evaluation(
                    Resources.version(),
                    inputs.join(),
                    results,
                    cases(),
                    harvest.findings(),
                    List.of(),
                    List.copyOf(warnings),
                    shown,
                    quoted.text(),
                    mask != null,
                    null,
                    Map.of());
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private List<Pack> chosen() {
        return (named.isEmpty() ? packs.ids() : named).stream().map(packs::get).toList();
    }

    private Analyzer copy() {
        Analyzer copy = new Analyzer(packs);
        copy.causes = causes;
        copy.named = named;
        copy.sheet = sheet;
        copy.zone = zone;
        copy.from = from;
        copy.to = to;
        return copy;
    }
}
