package org.etcslog.analyzer;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.etcslog.analyzer.internal.onboard.Inventory;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.Reception;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Runs;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** What the trains of a timeline had in force, and what they had to ignore. The timeline must stay open. Not thread-safe. */
public final class OnboardStates {
    private static final long SECOND = 1_000;

    private final List<Runs.Stretch> runs;

    private OnboardStates(List<Runs.Stretch> runs) {
        this.runs = runs;
    }

    public static OnboardStates of(Timeline timeline) {
        return new OnboardStates(Runs.of(timeline).stretches());
    }

    /** One for each train that is recorded at this time. */
    public List<OnboardState> at(Instant time) {
        long millis = time.toEpochMilli();
        return runs.stream()
                .filter(run -> run.start() <= millis && millis <= run.end())
                .map(run -> new Inventory(run.run(), millis).state())
                .toList();
    }

    /** At each whole second of each train's recording, run after run. Null leaves an end open. */
    public void eachSecond(@Nullable Instant from, @Nullable Instant to, Consumer<OnboardState> consumer) {
        for (Runs.Stretch stretch : runs) {
            long first = from == null ? stretch.start() : Math.max(stretch.start(), from.toEpochMilli());
            long last = to == null ? stretch.end() : Math.min(stretch.end(), to.toEpochMilli());
            Run run = first <= last ? stretch.run() : null;
            for (long time = Math.floorDiv(first + SECOND - 1, SECOND) * SECOND;
                    run != null && time <= last;
                    time += SECOND) {
                consumer.accept(new Inventory(run, time).state());
            }
        }
    }

    /** By row of the timeline, a sentence for each packet or message that was not simply to be accepted, with its rule. */
    public Map<Integer, List<Text>> rulings() {
        Map<Integer, List<Text>> rulings = new HashMap<>();
        for (Runs.Stretch stretch : runs) {
            for (Reception reception : new OnboardModel(stretch.run()).receptions()) {
                reception.explain((row, words) ->
                        rulings.computeIfAbsent(row, key -> new ArrayList<>()).add(words));
            }
        }
        return rulings;
    }
}
