package org.etcslog.analyzer;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A time without records, between the last one before it and the first one after it. */
public record RecordingGap(Instant from, Instant to) {

    public static List<RecordingGap> in(List<TrainState> trace) {
        List<RecordingGap> gaps = new ArrayList<>();
        Instant from = null;
        for (int i = 0; i < trace.size(); i++) {
            TrainState state = trace.get(i);
            if (from == null && !state.recorded()) {
                from = trace.get(Math.max(0, i - 1)).time();
            }
            if (from != null && (state.recorded() || i == trace.size() - 1)) {
                gaps.add(new RecordingGap(from, state.time()));
                from = null;
            }
        }
        return gaps;
    }
}
