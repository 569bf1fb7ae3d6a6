package org.etcslog.analyzer.internal.run;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;

/** The rows that one kind of source holds for a run, and where they are complete. */
public final class Log {
    private final Timeline timeline;
    private final Rows rows;
    private final Coverage coverage;
    private final BitSet sources = new BitSet();
    private final Map<Kind, Boolean> holdable = new EnumMap<>(Kind.class);
    private final Map<Kind, Rows> byKind = new EnumMap<>(Kind.class);
    private final Map<Kind, List<Telegram>> telegrams = new EnumMap<>(Kind.class);

    Log(Timeline timeline, Rows rows, Coverage coverage) {
        this.timeline = timeline;
        this.rows = rows;
        this.coverage = coverage;
        for (int i = 0; i < rows.size(); i++) {
            sources.set(timeline.source(rows.row(i)));
            byKind.computeIfAbsent(timeline.kind(rows.row(i)), kind -> new Rows())
                    .add(rows.row(i), rows.time(i));
        }
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public Rows rows() {
        return rows;
    }

    public Rows rows(Kind... kinds) {
        Rows found = byKind.getOrDefault(kinds[0], new Rows());
        for (int i = 1; i < kinds.length; i++) {
            Rows more = byKind.get(kinds[i]);
            found = more == null ? found : found.merge(more);
        }
        return found;
    }

    /** Whether each of its files would have such a row, had there been cause for one. */
    public boolean canHold(Kind kind) {
        return holdable.computeIfAbsent(
                kind,
                wanted -> sources.stream()
                        .allMatch(source -> timeline.sources().get(source).canHold(wanted)));
    }

    public Coverage coverage() {
        return coverage;
    }

    /** The radio messages of one direction, or the passages of balise groups. */
    public List<Telegram> telegrams(Kind kind) {
        return telegrams.computeIfAbsent(kind, wanted -> Telegram.of(timeline, rows(wanted), wanted));
    }

    /** The radio messages of both directions. */
    public List<Telegram> messages() {
        return Telegram.merge(telegrams(Kind.RADIO_TO_TRAIN), telegrams(Kind.RADIO_TO_TRACK));
    }
}
