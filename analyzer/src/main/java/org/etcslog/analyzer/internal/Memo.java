package org.etcslog.analyzer.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.etcslog.analyzer.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** What one evaluation of a timeline leaves for the next. Each place holds its latest value only. */
public final class Memo {
    /** Keeps nothing, so that a run can be dropped once it is searched. */
    public static final Memo NONE = new Memo(null);

    private final @Nullable Map<Object, Kept> places;

    private record Kept(List<?> grounds, Object value) {}

    private Memo(@Nullable Map<Object, Kept> places) {
        this.places = places;
    }

    public static Memo keeping() {
        return new Memo(new ConcurrentHashMap<>());
    }

    /** Makes something of each of these runs in turn. Unless runs are kept, each is released after its last turn. */
    public <T> List<T> inTurn(List<Run> runs, IntFunction<T> make) {
        Map<Run, Integer> lastTurns = new HashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            lastTurns.put(runs.get(i), i);
        }
        List<T> made = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            made.add(make.apply(i));
            if (places == null && lastTurns.remove(runs.get(i), i)) {
                runs.get(i).release();
            }
        }
        return List.copyOf(made);
    }

    public <T> T get(Object place, Supplier<T> make) {
        return get(place, List::of, make);
    }

    /** Made anew unless {@code grounds}, all else that it depends on, are as they were. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> T get(Object place, Supplier<List<?>> grounds, Supplier<T> make) {
        if (places == null) {
            return make.get();
        }
        List<?> now = grounds.get();
        Kept kept = places.get(place);
        if (kept == null || !kept.grounds().equals(now)) {
            kept = new Kept(now, make.get());
            places.put(place, kept);
        }
        return (T) kept.value();
    }
}
