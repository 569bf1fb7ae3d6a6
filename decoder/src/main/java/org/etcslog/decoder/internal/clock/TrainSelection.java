package org.etcslog.decoder.internal.clock;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Keeps of an RBC log the rows of the train under test, and those that concern no one train. */
final class TrainSelection {
    private static final int LISTED = 12;

    private TrainSelection() {}

    static void apply(List<Placement> recorders, List<Placement> logs, @Nullable Integer stated) {
        SortedSet<Integer> wanted = stated != null ? new TreeSet<>(Set.of(stated)) : engines(recorders);
        SortedSet<Integer> logged = engines(logs);
        String first = logs.get(0).recording().source().name();
        if (wanted.isEmpty() && logged.size() > 1) {
            throw InputException.of(
                    first,
                    "holds " + logged.size() + " trains, with NID_ENGINE " + list(logged),
                    "choose one, as in --engine " + logged.first()
                            + (recorders.isEmpty() ? ", or add the train's JRU file" : ""));
        }
        if (stated != null && !logged.isEmpty() && !logged.contains(stated)) {
            throw InputException.of(
                    first, "holds no train with NID_ENGINE " + stated, "give --engine one of " + list(logged));
        }
        if (!wanted.isEmpty()) {
            logs.forEach(log -> select(log, wanted));
        }
    }

    private static void select(Placement log, SortedSet<Integer> wanted) {
        Timeline timeline = log.recording().timeline();
        BitSet kept = new BitSet(timeline.size());
        int unaddressed = 0;
        for (int row = 0; row < timeline.size(); row++) {
            int engine = timeline.engine(row);
            kept.set(row, engine == Timeline.ABSENT || wanted.contains(engine));
            unaddressed += engine == Timeline.ABSENT && timeline.kind(row) == Kind.RADIO_TO_TRAIN ? 1 : 0;
        }
        log.keep(kept);
        SortedSet<Integer> logged = engines(List.of(log));
        if (!logged.isEmpty() && Collections.disjoint(logged, wanted)) {
            log.warn("It holds nothing of the train with NID_ENGINE " + list(wanted) + ", only of " + list(logged)
                    + "; check that it is the right log, or choose a train with --engine.");
        }
        if (unaddressed > 0 && !wanted.containsAll(logged)) {
            log.warn("It holds several trains, and " + unaddressed
                    + " messages to a train do not say to which; they are kept, but may be another train's.");
        }
    }

    /** The header of the oldest recorders has no NID_ENGINE, but their messages to the RBC do. */
    private static SortedSet<Integer> engines(List<Placement> sources) {
        SortedSet<Integer> engines = new TreeSet<>();
        for (Placement source : sources) {
            Timeline timeline = source.recording().timeline();
            int last = Timeline.ABSENT;
            for (int row = 0; row < timeline.size(); row++) {
                int engine = timeline.engine(row);
                if (engine == Timeline.ABSENT && timeline.kind(row) == Kind.RADIO_TO_TRACK) {
                    engine = (int) timeline.payload(row).first("NID_ENGINE");
                }
                if (engine != last && engine != Timeline.ABSENT) {
                    engines.add(engine);
                    last = engine;
                }
            }
        }
        return engines;
    }

    private static String list(SortedSet<Integer> engines) {
        return engines.stream().limit(LISTED).map(String::valueOf).collect(Collectors.joining(", "))
                + (engines.size() > LISTED ? ", ..." : "");
    }
}
