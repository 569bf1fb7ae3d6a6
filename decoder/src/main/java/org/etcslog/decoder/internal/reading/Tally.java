package org.etcslog.decoder.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;

/** Counts what a source holds. The result does not depend on the order in which tallies are added. */
@SuppressWarnings("EnumOrdinal") // Ordinals index tables in memory, and are never stored.
final class Tally {
    private static final Kind[] KINDS = Kind.values();
    private static final int MOST_ENGINES = 1000;

    private final long[] kinds = new long[KINDS.length];
    private final boolean[] versions = new boolean[128];
    private final TreeSet<Integer> engines = new TreeSet<>();

    /** Keeps the engines that recur away from the set, which would allocate. */
    private final int[] recentEngines = new int[256];

    private long fieldCount;
    private int fieldSum;
    private long malformed;
    private long firstMalformed = Long.MAX_VALUE;

    Tally() {
        Arrays.fill(recentEngines, Timeline.ABSENT);
    }

    void row(Kind kind, int fields, int sum, int engine) {
        kinds[kind.ordinal()]++;
        fieldCount += fields;
        fieldSum += sum;
        if (engine != Timeline.ABSENT && recentEngines[engine & 0xFF] != engine) {
            engine(engine);
        }
    }

    private void engine(int engine) {
        recentEngines[engine & 0xFF] = engine;
        if (engines.add(engine) && engines.size() > MOST_ENGINES) {
            engines.pollLast();
        }
    }

    void version(int mVersion) {
        if (mVersion != Timeline.ABSENT) {
            versions[mVersion] = true;
        }
    }

    void malformed(long place) {
        malformed++;
        firstMalformed = Math.min(firstMalformed, place);
    }

    void add(Tally other) {
        for (int i = 0; i < kinds.length; i++) {
            kinds[i] += other.kinds[i];
        }
        for (int i = 0; i < versions.length; i++) {
            versions[i] |= other.versions[i];
        }
        for (int engine : other.engines) {
            engine(engine);
        }
        fieldCount += other.fieldCount;
        fieldSum += other.fieldSum;
        malformed += other.malformed;
        firstMalformed = Math.min(firstMalformed, other.firstMalformed);
    }

    long rows() {
        long rows = 0;
        for (long count : kinds) {
            rows += count;
        }
        return rows;
    }

    long fieldCount() {
        return fieldCount;
    }

    long fieldSum() {
        return Integer.toUnsignedLong(fieldSum);
    }

    Source.Contents contents() {
        Map<Kind, Long> counts = new EnumMap<>(Kind.class);
        for (Kind kind : KINDS) {
            if (kinds[kind.ordinal()] > 0) {
                counts.put(kind, kinds[kind.ordinal()]);
            }
        }
        List<String> names = new ArrayList<>();
        for (int mVersion = 0; mVersion < versions.length; mVersion++) {
            if (versions[mVersion]) {
                names.add((mVersion >> 4) + "." + (mVersion & 0xF));
            }
        }
        return new Source.Contents(Collections.unmodifiableMap(counts), List.copyOf(engines), List.copyOf(names));
    }

    /** The reader's warnings, and the tally's own. */
    List<String> warnings(List<String> others, boolean binary) {
        List<String> warnings = new ArrayList<>(others);
        if (malformed > 0) {
            warnings.add(
                    "fields and lengths disagree in " + (malformed == 1 ? "the record" : malformed + " records, first")
                            + (binary ? " at offset " : " on line ") + firstMalformed
                            + "; what could be read is kept, and 'etcslog decode' notes the rest");
        }
        return List.copyOf(warnings);
    }
}
