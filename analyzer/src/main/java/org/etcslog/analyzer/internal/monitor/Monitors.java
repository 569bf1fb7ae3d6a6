package org.etcslog.analyzer.internal.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.etcslog.analyzer.Finding;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.display.Contradictions;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Timeline;

/** The findings of all monitors: the first of each in full, and the rest as a count. */
public final class Monitors {
    private static final int MOST_PER_MONITOR = 20;

    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Integer> counts = new TreeMap<>();

    /** Of one run, between two times. It keeps no reference to the run. */
    public static Monitors of(Run run, long from, long to) {
        Monitors monitors = new Monitors();
        for (Notice notice : run.once("notices", () -> notices(run))) {
            if (notice.time() >= from
                    && notice.time() <= to
                    && monitors.counts.merge(notice.monitor(), 1, Integer::sum) <= MOST_PER_MONITOR) {
                monitors.findings.add(notice.finding(run.timeline()));
            }
        }
        return monitors;
    }

    /** Of several runs, in their order. */
    public static Monitors of(List<Monitors> parts) {
        Monitors all = new Monitors();
        Map<String, Integer> listed = new HashMap<>();
        for (Monitors part : parts) {
            part.counts.forEach((monitor, count) -> all.counts.merge(monitor, count, Integer::sum));
            for (Finding finding : part.findings) {
                if (listed.merge(finding.monitor(), 1, Integer::sum) <= MOST_PER_MONITOR) {
                    all.findings.add(finding);
                }
            }
        }
        return all;
    }

    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>(findings);
        counts.forEach((monitor, count) -> {
            if (count > MOST_PER_MONITOR) {
                all.add(new Finding(
                        monitor, Words.of("monitor.more", count - MOST_PER_MONITOR, monitor), null, List.of()));
            }
        });
        return List.copyOf(all);
    }

    /** Position reports are too far apart to show a transition or a reaction, so all of them need the recorder. */
    private static List<Notice> notices(Run run) {
        if (run.recorder().isEmpty()) {
            return List.of();
        }
        return Stream.of(
                        new ModeTransitions(run).notices(),
                        new LevelTransitions(run).notices(),
                        new ReactionTimes(run).notices(),
                        new SpeedAboveLimit(run).notices(),
                        new ReactionsToIgnored(run).notices(),
                        new MissingReactions(run).notices(),
                        contradictions(run))
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Notice::time))
                .toList();
    }

    private static List<Notice> contradictions(Run run) {
        Timeline timeline = run.timeline();
        return new Contradictions(run)
                .find().stream()
                        .map(pair -> new Notice(
                                "camcorder-contradiction",
                                pair.time(),
                                null,
                                () -> Words.of(
                                        run.isUnaligned(pair.observed()) ? "contradiction.unaligned" : "contradiction",
                                        Words.clock(pair.time()),
                                        timeline.summary(pair.observed())),
                                () -> List.of(
                                        new Fact(Words.of("contradiction.seen"), pair.observed(), false),
                                        new Fact(Words.of("contradiction.recorded"), pair.recorded(), false))))
                        .toList();
    }
}
