package org.etcslog.decoder;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.etcslog.decoder.internal.rbc.RbcValues;
import org.etcslog.decoder.internal.reading.Loading;
import org.etcslog.decoder.internal.reading.Pass;
import org.etcslog.decoder.internal.reading.Streaming;
import org.etcslog.decoder.internal.records.Labels;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Subset027;

/**
 * Reads files, folders and zips, and tells the formats apart by content. A file that cannot be used goes to {@link
 * DecodeOptions#unusable()} once the others are read; if none can be used, each method throws {@link InputException}.
 */
public final class Decoder {
    private Decoder() {}

    /** All sources in memory, with their clocks aligned, and merged. The caller closes the timeline. */
    public static Timeline load(List<Path> paths, DecodeOptions options) {
        return Loading.load(paths, options);
    }

    /**
     * Source after source in file order and on its own clock, in constant memory. The consumer is called on one thread
     * at a time, and a batch holds only during the call. A batch's source has its name, path and type, but no counts.
     * What the consumer throws stops the reading and comes out unchanged.
     */
    public static List<Source> stream(List<Path> paths, DecodeOptions options, Consumer<Timeline> batch) {
        return Streaming.stream(paths, options, batch);
    }

    /** Decodes every field of every record, and keeps only what {@link Source} says. */
    public static List<Source> inspect(List<Path> paths, DecodeOptions options) {
        return Pass.inspect(paths, options);
    }

    /**
     * Every label that any layout version gives a kind of record, or the native RBC log a trackside event, sorted. A
     * spare value is labelled {@code code-N}.
     */
    public static Set<String> labels(Kind kind) {
        if (kind == Kind.TRACKSIDE_EVENT) {
            Set<String> events = new TreeSet<>(RbcValues.EVENTS);
            events.remove(RbcValues.MESSAGE);
            return Collections.unmodifiableSet(events);
        }
        return Labels.all(kind);
    }

    /** The name of every variable of SUBSET-026 and SUBSET-027 that is declared for any version, sorted. */
    public static Set<String> variables() {
        Set<String> names = new TreeSet<>(Subset026.dictionary().variableNames());
        names.addAll(Subset027.dictionary().variableNames());
        return Collections.unmodifiableSet(names);
    }
}
