package org.etcslog.analyzer.internal.result;

import java.util.List;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.line.LineData;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Facts as evidence. */
public final class Citations {
    private Citations() {}

    public static List<Evidence> of(Timeline timeline, List<Fact> facts) {
        return facts.stream()
                .filter(fact -> fact.row() != Timeline.ABSENT)
                .distinct()
                .map(fact -> of(timeline, fact.statement(), fact.row()))
                .toList();
    }

    public static Evidence of(Timeline timeline, Text statement, int row) {
        return new Evidence(Words.capitalise(statement), timeline.event(row));
    }

    /** By the line data, or where they do not reach by balise group and distance; null if it is unknown. */
    public static @Nullable Text place(Run run, long time, LineData line) {
        Text listed = line.place(run, time);
        String plain = listed == null ? place(run, time) : null;
        return plain == null ? listed : Text.of(plain);
    }

    /** The train's position by balise group and distance, such as {@code 81/104 + 826 m}; null if it is unknown. */
    public static @Nullable String place(Run run, long time) {
        int group = run.timeline().lrbg(run.rowAt(time));
        double metres = group == Timeline.ABSENT
                ? Double.NaN
                : run.odometer().at(time) - run.odometer().group(group, time);
        return place(group, metres);
    }

    static @Nullable String place(int group, double metres) {
        return Double.isNaN(metres)
                ? null
                : EtcsId.text(group) + (metres < 0 ? " - " : " + ") + Math.round(Math.abs(metres)) + " m";
    }
}
