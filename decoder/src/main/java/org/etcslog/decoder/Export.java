package org.etcslog.decoder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.etcslog.decoder.internal.export.EventExport;
import org.etcslog.decoder.internal.export.Selection;
import org.etcslog.decoder.internal.tables.TableExport;
import org.jspecify.annotations.Nullable;

/**
 * The events of some files, filtered, in a format of docs/export.md. Sources are streamed in constant memory unless
 * they have to be merged by time. Immutable: each {@code with} method gives a changed copy.
 */
public final class Export {
    /** All but the listing have the same columns. */
    public enum Format {
        /** A line for each event, for people, in UTF-8. Its look may change. */
        LISTING,
        JSONL,
        CSV,
        /** CSV with semicolons and decimal commas. */
        CSV_SEMICOLON,
        ARROW,
        PARQUET
    }

    /**
     * What a call has added to a dataset.
     *
     * @param known the events that it had already, and that were left out
     */
    public record Added(List<Source> sources, long events, long known) {}

    private final Selection selection;
    private final boolean details;
    private final boolean merge;

    private final @Nullable BiFunction<String, Long, List<String>> notes;

    private Export(
            Selection selection,
            boolean details,
            boolean merge,
            @Nullable BiFunction<String, Long, List<String>> notes) {
        this.notes = notes;
        this.selection = selection;
        this.details = details;
        this.merge = merge;
    }

    /** Every event, with raw values only. */
    public static Export defaults() {
        return new Export(new Selection(null, null, EnumSet.allOf(Kind.class)), false, true, null);
    }

    /** Only events in this span, both ends included; null leaves an end open. Events without a time drop out. */
    public Export withTimes(@Nullable Instant from, @Nullable Instant to) {
        return new Export(new Selection(from, to, selection.kinds()), details, merge, notes);
    }

    public Export withKinds(Set<Kind> kinds) {
        return new Export(new Selection(selection.from(), selection.to(), Set.copyOf(kinds)), details, merge, notes);
    }

    /** Whether each field comes with its meaning. */
    public Export withDetails(boolean withDetails) {
        return new Export(selection, withDetails, merge, notes);
    }

    /** If false, source follows source, each on its own clock, and memory stays constant whatever they are. */
    public Export withMerge(boolean withMerge) {
        return new Export(selection, details, withMerge, notes);
    }

    /** With further notes on events, by the name of their source and their offset or line. Tables get none. */
    public Export withNotes(BiFunction<String, Long, List<String>> more) {
        return new Export(selection, details, merge, more);
    }

    /** Hands over the events in order, one thread at a time. */
    public List<Source> forEach(List<Path> files, DecodeOptions options, Consumer<Event> events) {
        return new EventExport(files, options, selection, details, merge, notes).forEach(events);
    }

    /**
     * Adds the events to the dataset of docs/tables.md in this folder, or begins one. Sources are never merged.
     *
     * @param format Parquet or Arrow; null for that of the dataset, or Parquet in a new one
     */
    public Added addTables(List<Path> files, DecodeOptions options, Path folder, @Nullable Format format)
            throws IOException {
        return new TableExport(files, options, selection).addTo(folder, format);
    }

    /**
     * Adds the rows that {@code rows} gives to a table of the caller's own, and returns how many were new.
     *
     * @param options say whether the rows are anonymised, and name the engine of those that have none
     * @param format as for {@link #addTables}
     */
    public static long addTable(
            DerivedTable table,
            Consumer<DerivedTable.Sink> rows,
            DecodeOptions options,
            Path folder,
            @Nullable Format format)
            throws IOException {
        return TableExport.addDerived(folder, format, options, table, rows);
    }

    /** Hands over the Arrow batches that {@link #addTables} would write to a new dataset, one thread at a time. */
    public List<Source> forEachBatch(List<Path> files, DecodeOptions options, Consumer<TableBatch> batches) {
        return new TableExport(files, options, selection).forEachBatch(batches);
    }

    /** Writes the events and flushes, but does not close {@code out}. */
    public List<Source> write(List<Path> files, DecodeOptions options, Format format, OutputStream out)
            throws IOException {
        List<Source> sources = new EventExport(files, options, selection, details, merge, notes).write(format, out);
        out.flush();
        return sources;
    }
}
