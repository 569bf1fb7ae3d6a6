package org.etcslog.archive.internal.index;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.etcslog.archive.internal.index.ValueTerms.Stem;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.query.Vocabulary;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Says by what an event can be found. */
final class EventTerms {
    private static final int MAX_CACHED = 10_000;
    private static final int COARSE_SPEED_BITS = 7;
    private static final int COARSE_SPEED_STEP = 5;
    private static final int TOP_SPEED = 600;
    private static final Stem SPEED = Stem.ofNumbers(Key.SPEED.name());
    private static final Stem ENGINE = Stem.ofNumbers(Key.ENGINE.name());
    private static final Stem BALISE = Stem.ofNumbers(Key.BALISE.name());
    private static final Stem LRBG = Stem.ofNumbers(Key.LRBG.name());
    private static final Stem RBC = Stem.ofNumbers(Key.RBC.name());
    private static final Stem MESSAGE = Stem.ofNumbers(Key.MESSAGE.name());

    // Apart, since a header and its payload share many names, but neither their order nor their values.
    private final Variables ofHeaders = new Variables();
    private final Variables ofPayloads = new Variables();

    private final Keywords runs = new Keywords(Key.RUN.name());
    private final Keywords kinds = new Keywords(Key.KIND.name());
    private final Keywords levels = new Keywords(Key.LEVEL.name());
    private final Keywords modes = new Keywords(Key.MODE.name());
    private final Keywords labels = new Keywords(Key.LABEL.name());
    private final Keywords trains = new Keywords(Key.TRAIN.name());

    /** A train number, whose digits are filled up with F, holds for a vehicle's events until the next. */
    private final Map<Integer, String> trainOfEngine = new HashMap<>();

    private @Nullable String running;
    private final Keywords drivers = new Keywords(Vocabulary.DRIVER_ID);

    void add(Timeline events, int index, String run, ListedRow row, PageDraft draft) {
        Payload header = events.header(index);
        Payload payload = events.payload(index);
        ValueTerms values = draft.values;
        runs.add(run, values);
        kinds.add(row.kind(), values);
        levels.add(row.level(), values);
        modes.add(row.mode(), values);
        drivers.add(events.driverId(index), values);
        addPresent(SPEED, row.speed(), values);
        addPresent(ENGINE, row.engine(), values);
        addPresent(LRBG, events.lrbg(index), values);
        addPresent(RBC, events.rbc(index), values);
        switch (events.kind(index)) {
            case BALISE, BALISE_ERROR -> addPresent(BALISE, group(payload), values);
            case RADIO_TO_TRAIN, RADIO_TO_TRACK, INFILL -> addPresent(MESSAGE, payload.first("NID_MESSAGE"), values);
            default -> {}
        }
        addVariables(header, ofHeaders, values);
        addVariables(payload, ofPayloads, values);
        if (running != null) {
            trainOfEngine.put(row.engine(), running);
            running = null;
        }
        trains.add(trainOfEngine.get(row.engine()), values);
        draft.words.add(row.summary());
        for (String label : events.labels(index)) {
            labels.add(label, values);
            draft.words.add(label);
        }
        String text = events.text(index);
        if (text != null) {
            draft.text.add(text);
        }
    }

    private void addVariables(Payload fields, Variables variables, ValueTerms values) {
        for (int i = 0, size = fields.size(); i < size; i++) {
            Variable variable = variables.next(fields.name(i));
            if (variable.personal) {
                continue;
            }
            long value = fields.value(i);
            int bits = fields.bits(i);
            if (variable.trainNumber) {
                running = Long.toHexString(value).replace("f", "");
            }
            BigInteger wide = bits > Long.SIZE || bits == 0 ? fields.wide(i) : null;
            if (wide == null || wide.bitLength() <= Long.SIZE) {
                values.add(variable.raw, value, variable.latest);
            } else {
                values.add(Stem.whole(Vocabulary.number(variable.name, wide)));
            }
            if (variable.kmh != null) {
                addPresent(variable.kmh, kmh(variable, value, bits), values);
            }
        }
    }

    /** Every speed of SUBSET-026 and -027 has 7 bits in steps of 5 km/h, or 10 in steps of 1. */
    private static long kmh(Variable variable, long raw, int bits) {
        if (variable.trainSpeed && raw == (1L << bits) - 1) {
            return 0;
        }
        long kmh = bits == COARSE_SPEED_BITS ? raw * COARSE_SPEED_STEP : raw;
        return kmh >= 0 && kmh <= TOP_SPEED ? kmh : Timeline.ABSENT;
    }

    /** The group that sent a telegram, or that an error is about. */
    private static long group(Payload payload) {
        long country = payload.first("NID_C");
        long erring = payload.first("NID_ERRORBG");
        long group = erring == Timeline.ABSENT ? payload.first("NID_BG") : erring;
        return EtcsId.of(country, group);
    }

    private static void addPresent(Stem name, long value, ValueTerms values) {
        if (value != Timeline.ABSENT) {
            values.add(name, value);
        }
    }

    /** The decoder's names are interned, and mostly follow each other as they did the last time. */
    private static final class Variables {
        private final IdentityHashMap<String, Variable> known = new IdentityHashMap<>(1 << 10);
        private Variable previous = new Variable(Vocabulary.DRIVER_ID);

        @SuppressWarnings("ReferenceEquality")
        Variable next(String name) {
            Variable variable = previous.follower;
            if (variable == null || variable.decoded != name) {
                variable = known.get(name);
                variable = variable != null ? variable : remember(known, name, new Variable(name));
                previous.follower = variable;
            }
            previous = variable;
            return variable;
        }
    }

    private static <T> T remember(Map<String, T> cache, String key, T value) {
        if (cache.size() >= MAX_CACHED) {
            cache.clear();
        }
        cache.put(key, value);
        return value;
    }

    private static final class Variable {
        final String name;
        final boolean personal;
        final boolean trainNumber;
        final boolean trainSpeed;
        final Stem raw;
        final @Nullable Stem kmh;

        final String decoded;
        final ValueTerms.Latest latest = new ValueTerms.Latest();

        @Nullable
        Variable follower;

        Variable(String decoded) {
            this.decoded = decoded;
            name = Vocabulary.variable(decoded);
            personal = name.equals(Vocabulary.DRIVER_ID);
            trainNumber = name.equals("NID_OPERATIONAL");
            trainSpeed = name.equals("V_TRAIN");
            raw = Stem.ofNumbers(Vocabulary.isSpeed(name) ? name + Vocabulary.RAW : name);
            kmh = Vocabulary.isSpeed(name) ? Stem.ofNumbers(name) : null;
        }
    }

    /** The terms of one keyword field. Folding is slow, and values repeat. */
    private static final class Keywords {
        private final String name;
        private final Map<String, Stem> terms = new HashMap<>();
        private final ValueTerms.Latest latest = new ValueTerms.Latest();
        private String last = "";
        private @Nullable Stem term;

        Keywords(String name) {
            this.name = name;
        }

        void add(@Nullable String value, ValueTerms values) {
            if (value == null || value.isEmpty()) {
                return;
            }
            if (term == null || !value.equals(last)) {
                Stem known = terms.get(value);
                term = known != null ? known : remember(terms, value, Stem.whole(Vocabulary.keyword(name, value)));
                last = value;
            }
            values.add(term, 0, latest);
        }
    }
}
