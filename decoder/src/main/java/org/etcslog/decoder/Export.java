package org.etcslog.decoder;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.etcslog.decoder.internal.export.ArrowWriter;
import org.etcslog.decoder.internal.export.CsvWriter;
import org.etcslog.decoder.internal.export.EventWriter;
import org.etcslog.decoder.internal.export.JsonLinesWriter;
import org.etcslog.decoder.internal.export.Merging;
import org.etcslog.decoder.internal.export.ParquetEventWriter;
import org.etcslog.decoder.internal.export.Selection;
import org.jspecify.annotations.Nullable;

/**
 * The events of some files, filtered, in a format of docs/export.md. Sources are streamed in constant memory unless
 * they have to be merged by time. Immutable: each {@code with} method gives a changed copy.
 */
public final class Export {
    /** All have the same columns. */
    public enum Format {
        JSONL,
        CSV,
        /** CSV with semicolons and decimal commas. */
        CSV_SEMICOLON,
        ARROW,
        PARQUET
    }

    private final Selection selection;
    private final boolean details;
    private final boolean merge;

    private Export(Selection selection, boolean details, boolean merge) {
        this.selection = selection;
        this.details = details;
        this.merge = merge;
    }

    /** Every event, with raw values only. */
    public static Export defaults() {
        return new Export(new Selection(null, null, EnumSet.allOf(Kind.class)), false, true);
    }

    /** Only events in this span, both ends included; null leaves an end open. Events without a time drop out. */
    public Export withTimes(@Nullable Instant from, @Nullable Instant to) {
        return new Export(new Selection(from, to, selection.kinds()), details, merge);
    }

    public Export withKinds(Set<Kind> kinds) {
        return new Export(new Selection(selection.from(), selection.to(), Set.copyOf(kinds)), details, merge);
    }

    /** Whether each field comes with its meaning. */
    public Export withDetails(boolean withDetails) {
        return new Export(selection, withDetails, merge);
    }

    /** If false, source follows source, each on its own clock, and memory stays constant whatever they are. */
    public Export withMerge(boolean withMerge) {
        return new Export(selection, details, withMerge);
    }

    /** Hands over the events in order, one thread at a time. */
    public List<Source> forEach(List<Path> files, DecodeOptions options, Consumer<Event> events) {
        if (merge && Merging.isNeeded(files, options)) {
            try (Timeline timeline = Decoder.load(files, options)) {
                selection.forEach(timeline, options.threads(), events);
                return timeline.sources();
            }
        }
        return Decoder.stream(files, options, batch -> selection.forEach(batch, options.threads(), events));
    }

    /** Writes the events and flushes, but does not close {@code out}. */
    public List<Source> write(List<Path> files, DecodeOptions options, Format format, OutputStream out)
            throws IOException {
        try (EventWriter writer = writer(format, out)) {
            List<Source> sources = forEach(files, options, event -> {
                try {
                    writer.write(event);
                } catch (IOException e) {
                    throw new WriteFailure(e);
                }
            });
            writer.finish();
            out.flush();
            return sources;
        } catch (WriteFailure e) {
            throw e.cause;
        }
    }

    private EventWriter writer(Format format, OutputStream out) throws IOException {
        return switch (format) {
            case JSONL -> new JsonLinesWriter(out, details);
            case CSV -> new CsvWriter(out, false, details);
            case CSV_SEMICOLON -> new CsvWriter(out, true, details);
            case ARROW -> new ArrowWriter(out, details);
            case PARQUET -> new ParquetEventWriter(out, details);
        };
    }

    /** Carries a fault of the output through the decoder, which must not take it for one of an input. */
    private static final class WriteFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final IOException cause;

        WriteFailure(IOException cause) {
            super(cause);
            this.cause = cause;
        }
    }
}
