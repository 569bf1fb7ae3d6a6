package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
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

    /** Entries in order of time, and for each kind of information where it is taken among them. */
    private static final class Indexed<T extends Entry> {
        private final List<T> entries = new ArrayList<>();
        private final Map<Information, BitSet> taken = new EnumMap<>(Information.class);
        private final BitSet deletions = new BitSet();

        /** What waits for the train's answer takes effect later than it arrives, and then others go in before it. */
        void add(T entry) {
            int index = entries.size();
            while (index > 0 && entries.get(index - 1).time() > entry.time()) {
                index--;
                placesOf(entries.get(index)).clear(index);
            }
            entries.add(index, entry);
            for (; index < entries.size(); index++) {
                placesOf(entries.get(index)).set(index);
            }
        }

        private BitSet placesOf(T entry) {
            return entry instanceof Taken one
                    ? taken.computeIfAbsent(one.datum().information(), kind -> new BitSet())
                    : deletions;
        }

        List<T> select(Information first, Information[] more, Predicate<T> wanted) {
            BitSet places = (BitSet) deletions.clone();
            for (Information information : EnumSet.of(first, more)) {
                places.or(taken.getOrDefault(information, deletions));
            }
            List<T> found = new ArrayList<>();
            for (int i = places.nextSetBit(0); i >= 0; i = places.nextSetBit(i + 1)) {
                if (wanted.test(entries.get(i))) {
                    found.add(entries.get(i));
                }
            }
            return found;
        }
    }

    private final List<Reception> receptions = new ArrayList<>();
    private final Indexed<Entry> entries = new Indexed<>();
    private final Indexed<Taken> given = new Indexed<>();
    private Signal<Linking> linking = Signal.unknown();
    private boolean hasErrors;

    void add(Reception reception) {
        receptions.add(reception);
    }

    void add(Entry entry) {
        entries.add(entry);
    }

    void give(Taken taken) {
        given.add(taken);
    }

    /** The filters need the linking themselves, so it comes ready. */
    void close(Signal<Linking> stored, boolean errors) {

        linking = stored;
        hasErrors = errors;
    }

    List<Reception> receptions() {
        return receptions;
    }

    Signal<Linking> linking() {
        return linking;
    }

    /** Whether the on-board found any telegram inconsistent. */
    boolean hasErrors() {
        return hasErrors;
    }

    boolean has(Information information) {
        return entries.taken.containsKey(information);
    }

    /** The deletions of the first kind of information, and all that was taken of any of them. */
    List<Entry> of(Information kept, Information... more) {
        return entries.select(
                kept,
                more,
                entry -> !(entry instanceof Deleted deleted)
                        || deleted.information().contains(kept));
    }

    /** What was not to be ignored, at its arrival, even if it then waited in the transition buffer. */
    List<Taken> given(Information first, Information... more) {
        return given.select(first, more, taken -> taken.datum().ruling().isOfUse());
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
