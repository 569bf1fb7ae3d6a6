package org.etcslog.archive.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.store.ArchivedResult;
import org.etcslog.archive.internal.store.Catalog;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.archive.internal.store.Flags;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.archive.internal.store.Originals;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredInput;
import org.etcslog.workbench.TimelineViewer;
import org.etcslog.workbench.web.WebReply;
import org.etcslog.workbench.web.WebRequest;
import org.jspecify.annotations.Nullable;

/** Opens a hit in the workbench's timeline: an event in its file, a result or incident in the files that were evaluated. */
final class ArchiveTimelines implements AutoCloseable {
    /** The entry, and then a recording's engine or a result's ordinal. */
    static final Pattern ROUTE = Pattern.compile("/timeline/(\\d{1,8})(?:-(\\d{1,9}))?(?=/)");

    private static final long MARGIN = 30_000;

    private final Folder folder;

    /** Only the latest stays in memory. */
    private @Nullable TimelineViewer viewer;

    private String opened = "";

    ArchiveTimelines(Folder folder) {
        this.folder = folder;
    }

    /** {@code place} is a record's file and offset or line, or empty. */
    static String link(String id, Instant from, Instant to, String place) {
        return "/timeline/" + id + "/#t=" + from.toEpochMilli() + "&from=" + (from.toEpochMilli() - MARGIN) + "&to="
                + (to.toEpochMilli() + MARGIN) + (place.isEmpty() ? "" : "&place=" + URLEncoder.encode(place, UTF_8));
    }

    /**
     * The query for what these files hold of a time. The index has each on its own clock. The engine finds what an
     * overlapping download brought first.
     */
    static @Nullable String events(List<StoredInput> inputs, @Nullable Integer engine, Instant from, Instant to) {
        String runs = inputs.stream().map(ArchiveTimelines::run).collect(Collectors.joining(" OR "));
        List<String> parts = new ArrayList<>();
        for (StoredInput input : inputs) {
            StoredInput.Alignment clock = input.clock();
            long since = input.first() == null
                    ? 0
                    : Duration.between(input.first(), from).toMillis();
            long ahead = clock == null ? 0 : clock.aheadMs() + Math.round(since * clock.driftPpm() / 1e6);
            long doubt = clock == null ? 0 : clock.uncertaintyMs();
            parts.add(run(input) + " time:[" + from.plusMillis(ahead - doubt) + " TO " + to.plusMillis(ahead + doubt)
                    + "]");
        }
        if (engine != null) {
            parts.add("engine:" + engine + " time:[" + from + " TO " + to + "] NOT (" + runs + ")");
        }
        return inputs.isEmpty()
                ? null
                : "(" + String.join(" OR ", parts) + ")"
                        + (engine == null ? "" : " (engine:" + engine + " OR NOT engine:*)")
                        + " NOT kind:result NOT kind:incident";
    }

    private static String run(StoredInput input) {
        return Address.condition(Key.RUN.name(), input.name());
    }

    /** The page itself opens the files anew, so that a changed original is noticed. */
    synchronized WebReply answer(Entry entry, MatchResult route, WebRequest request) throws IOException {
        if (viewer == null || !opened.equals(route.group()) || request.path().equals("/")) {
            close();
            Integer number = route.group(2) == null ? null : Integer.valueOf(route.group(2));
            viewer = entry.type() == Entry.Type.RECORDING
                    ? open(List.of(entry), number, Map.of())
                    : evaluated(entry, number == null ? 0 : number);
            opened = route.group();
        }
        return viewer.answer(request);
    }

    private TimelineViewer evaluated(Entry entry, int ordinal) throws IOException {
        ResultFile outline = ArchivedResult.outline(
                new Originals(folder).readable(entry.file()), entry.file().name());
        List<StoredInput> inputs;
        Integer engine;
        if (ordinal < outline.results().size()) {
            inputs = ArchivedResult.in(outline).get(ordinal).inputs();
            engine = outline.results().get(ordinal).engine();
        } else {
            IncidentPage page = IncidentPage.of(entry, ordinal, outline, Address.of(""));
            inputs = page.archived().inputs();
            engine = page.incident().engine();
        }
        Catalog catalog = new Catalog(folder);
        Set<Entry> entries = new LinkedHashSet<>();
        Map<String, Duration> offsets = new HashMap<>();
        for (StoredInput input : inputs) {
            Optional<Entry> kept = input.type() == Source.Type.VIDEO ? Optional.empty() : catalog.find(input.sha256());
            kept.ifPresent(entries::add);
            if (kept.isPresent() && input.clock() != null && input.clock().basis() == Source.Clock.Basis.STATED) {
                boolean packed = kept.get().file().name().endsWith(".zip");
                offsets.put(
                        packed ? input.name() : kept.get().file().storedName(), Duration.ofMillis(input.aheadMillis()));
            }
        }
        if (entries.isEmpty()) {
            throw InputException.of(entry.file().name(), "its recordings are not in this archive", "add them");
        }
        return open(List.copyOf(entries), engine, offsets);
    }

    /** The recorder's file comes first, and the others' flags are those that a log needs. */
    private TimelineViewer open(List<Entry> entries, @Nullable Integer engine, Map<String, Duration> offsets)
            throws IOException {
        Originals originals = new Originals(folder);
        List<Path> files = new ArrayList<>();
        for (Entry entry : entries) {
            files.add(originals.readable(entry.file()));
        }
        DecodeOptions options = Flags.options(entries.get(Math.min(1, entries.size() - 1)), originals)
                .withLayout(Flags.options(entries.get(0), originals).layout())
                .withEngine(engine != null ? engine : firstEngine(entries.get(0), files.get(0), originals))
                .withClockOffsets(offsets)
                .withUnusable(reportedWhenAdded -> {});
        String name = entries.stream().map(entry -> entry.file().name()).collect(Collectors.joining(", "));
        return new TimelineViewer(name, Decoder.load(files, EventPage.withoutDrivers(files, options)), folder.root());
    }

    /** An event of a log that names no train is shown beside the log's first. */
    private static @Nullable Integer firstEngine(Entry entry, Path file, Originals originals) throws IOException {
        return Decoder.inspect(List.of(file), Flags.options(entry, originals).withUnusable(reportedWhenAdded -> {}))
                .stream()
                .flatMap(source -> source.contents().engines().stream())
                .findFirst()
                .orElse(null);
    }

    @Override
    public synchronized void close() {
        if (viewer != null) {
            viewer.close();
            viewer = null;
        }
    }
}
