package org.etcslog.workbench.internal.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.etcslog.analyzer.TrainCourse.TimedRows;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** What was last read or noted of the DMI at a time. */
final class FilmReadings {
    private static final Set<Kind> OBSERVED = Set.of(Kind.OBSERVED_SYMBOL, Kind.OBSERVED_TEXT, Kind.OBSERVED_SPEED);

    private final Timeline timeline;
    private final TimedRows rows;
    private final int[] indices;
    private final String[] subjects;

    FilmReadings(Timeline timeline, TimedRows rows) {
        this.timeline = timeline;
        this.rows = rows;
        indices = IntStream.range(0, rows.size())
                .filter(i -> OBSERVED.contains(timeline.kind(rows.row(i))))
                .toArray();
        subjects = IntStream.of(indices)
                .mapToObj(i -> subject(rows.row(i)).intern())
                .toArray(String[]::new);
    }

    private String subject(int row) {
        String text = timeline.text(row);
        return timeline.kind(row) == Kind.OBSERVED_TEXT && text != null ? text : String.join(" ", timeline.labels(row));
    }

    void at(long time, ArrayNode list) {
        Set<String> seen = new HashSet<>();
        TreeMap<String, Integer> shown = new TreeMap<>();
        for (int i = indices.length - 1; i >= 0; i--) {
            int row = rows.row(indices[i]);
            if (rows.time(indices[i]) <= time
                    && seen.add(subjects[i])
                    && timeline.payload(row).first("STATE") != 0) {
                shown.put(subjects[i], row);
            }
        }
        shown.forEach((subject, row) -> {
            Payload payload = timeline.payload(row);
            long speed = payload.first("V_OBSERVED");
            list.addObject()
                    .put("kind", timeline.kind(row).id())
                    .put("subject", subject)
                    .put("speed", speed == Timeline.ABSENT ? null : speed)
                    .put("source", timeline.source(row))
                    .put("since", timeline.time(row));
        });
    }
}
