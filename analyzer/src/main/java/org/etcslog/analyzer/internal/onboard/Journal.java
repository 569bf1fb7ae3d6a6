package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.jspecify.annotations.Nullable;

/** What the filters let through and what was deleted, in order of time. Each store folds its own part of it. */
final class Journal {
    /** A change to the stored data. */
    sealed interface Entry permits Taken, Deleted {
        long time();
    }

    /** Information that takes effect. */
    record Taken(long time, Datum datum, Origin origin) implements Entry {}

    /** @param unknown true if it may have been replaced by something that the recording does not hold */
    record Deleted(long time, Set<Information> information, int row, boolean unknown) implements Entry {}

    /** How a store takes new information. */
    interface Update<T> {
        /** What is held is null if it is unknown. */
        @Nullable
        T apply(@Nullable T held, Taken taken);
    }

    private final List<Reception> receptions = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Taken> given = new ArrayList<>();

    /** Most kinds of information never occur in a run, and are then not searched for. */
    private final Set<Information> occurring = EnumSet.noneOf(Information.class);

    private final List<Entry> deletions = new ArrayList<>();

    void add(Reception reception) {
        receptions.add(reception);
    }

    void add(Entry entry) {
        insert(entries, entry);
        if (entry instanceof Taken taken) {
            occurring.add(taken.datum().information());
        } else {
            deletions.add(entry);
        }
    }

    void give(Taken taken) {
        insert(given, taken);
        occurring.add(taken.datum().information());
    }

    /** What waits for the train's answer takes effect later than it arrives. */
    private static <T extends Entry> void insert(List<T> list, T entry) {
        int index = list.size();
        while (index > 0 && list.get(index - 1).time() > entry.time()) {
            index--;
        }
        list.add(index, entry);
    }

    List<Reception> receptions() {
        return receptions;
    }

    /** The deletions of the first kind of information, and all that was taken of any of them. */
    List<Entry> of(Information kept, Information... more) {
        Set<Information> wanted = EnumSet.of(kept, more);
        List<Entry> found = new ArrayList<>();
        for (Entry entry : Collections.disjoint(occurring, wanted) ? deletions : entries) {
            if ((entry instanceof Taken taken && wanted.contains(taken.datum().information()))
                    || (entry instanceof Deleted deleted
                            && deleted.information().contains(kept))) {
                found.add(entry);
            }
        }
        return found;
    }

    boolean has(Information information) {
        return occurring.contains(information);
    }

    /** What was not to be ignored, at its arrival, even if it then waited in the transition buffer. */
    List<Taken> given(Information first, Information... more) {
        Set<Information> wanted = EnumSet.of(first, more);
        List<Taken> found = new ArrayList<>();
        for (Taken taken : Collections.disjoint(occurring, wanted) ? List.<Taken>of() : given) {
            if (wanted.contains(taken.datum().information())
                    && taken.datum().ruling().isOfUse()) {
                found.add(taken);
            }
        }
        return found;
    }

    /** A store that only telegrams and deletions change. An update that gives null makes it unknown. */
    static <T> Signal<T> fold(Signal.Builder<T> signal, List<? extends Entry> entries, T none, Update<T> update) {
        for (Entry entry : entries) {
            if (entry instanceof Taken taken) {
                T value = update.apply(signal.current(taken.time()), taken);
                if (value == null) {
                    signal.unknown(taken.time());
                } else {
                    signal.set(taken.time(), value, taken.datum().row(), taken.origin());
                }
            } else if (entry instanceof Deleted deleted && deleted.unknown()) {
                signal.unknown(deleted.time());
            } else {
                signal.set(entry.time(), none, ((Deleted) entry).row(), Origin.INFERRED);
            }
        }
        return signal.build();
    }
}
