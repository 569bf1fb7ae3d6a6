package org.etcslog.decoder.internal.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Position;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.layout.Meanings;
import org.etcslog.decoder.layout.Variable;

/** The raw values of one header at a time, and what they say in terms that hold for every layout version. */
@SuppressWarnings("EnumOrdinal") // Ordinals index tables in memory, and are never stored.
public final class TrainHeader {
    /** For a distance, which may be negative. */
    public static final int NO_DISTANCE = Integer.MIN_VALUE;

    private enum Part {
        YEAR,
        MONTH,
        DAY,
        HOUR,
        MINUTES,
        SECONDS,
        TTS,
        Q_SCALE,
        NID_LRBG,
        D_LRBG,
        Q_DIRLRBG,
        Q_DLRBG,
        L_DOUBTOVER,
        L_DOUBTUNDER,
        Q_LRBG,
        NID_SOLR,
        D_SOLR,
        Q_DIRSOLR,
        Q_DSOLR,
        V_TRAIN,
        NID_ENGINE,
        M_VERSION,
        M_LEVEL,
        M_MODE
    }

    private static final Part[] PARTS = Part.values();
    private static final Map<String, Part> BY_NAME = byName();
    private static final int ABSENT = Timeline.ABSENT;
    private static final int UNKNOWN_GROUP = (1 << 24) - 1;
    private static final int UNKNOWN_DISTANCE = (1 << 15) - 1;
    private static final int LRBG_IS_SOLR = 1;
    private static final int LRBG_IS_OTHER = 2;
    private static final int UNKNOWN_TTS = 31;
    private static final int DAYS_TO_2000 = 10_957;
    private static final int[] DAYS_BEFORE = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    private static final int[] DECIMETRES = {1, 10, 100};

    /** What the raw values of a layout version stand for. */
    static final class Codes {
        private final int[] levels;
        private final int[] modes;
        private final int[] speeds;

        Codes(RecordLayout layout) {
            levels = ordinals(layout.schema().variable("M_LEVEL"), Level.class);
            modes = ordinals(layout.schema().variable("M_MODE"), Mode.class);
            speeds = speeds(layout.schema().variable("V_TRAIN"));
        }
    }

    private final Codes codes;
    private final int[] raw = new int[PARTS.length];

    public TrainHeader(RecordLayout layout) {
        codes = layout.codes();
        Arrays.fill(raw, ABSENT);
    }

    private static Map<String, Part> byName() {
        Map<String, Part> parts = new HashMap<>();
        for (Part part : PARTS) {
            parts.put(part.name(), part);
        }
        return parts;
    }

    /** The index of a variable in {@link #raw()}, or absent if nothing here needs it. */
    public static int indexOf(Variable variable) {
        return indexOf(variable.name());
    }

    private static int indexOf(String name) {
        Part part = BY_NAME.get(name);
        return part == null ? ABSENT : part.ordinal();
    }

    /** Whether {@link #engine} or {@link #systemVersion} needs the variable. */
    public static boolean identifies(Variable variable) {
        Part part = BY_NAME.get(variable.name());
        return part == Part.NID_ENGINE || part == Part.M_VERSION;
    }

    private static <E extends Enum<E>> int[] ordinals(Variable variable, Class<E> type) {
        int[] ordinals = new int[1 << variable.bits()];
        for (int value = 0; value < ordinals.length; value++) {
            String label = variable.meanings().label(value);
            ordinals[value] = label == null ? ABSENT : Enum.valueOf(type, label).ordinal();
        }
        return ordinals;
    }

    private static int[] speeds(Variable variable) {
        Meanings meanings = variable.meanings();
        int step = Objects.requireNonNull(meanings.step(Meanings.NO_SCALE)).intValue();
        int[] speeds = new int[1 << variable.bits()];
        for (int value = 0; value < speeds.length; value++) {
            speeds[value] =
                    meanings.isSpare(value) ? ABSENT : "standstill".equals(meanings.label(value)) ? 0 : value * step;
        }
        return speeds;
    }

    /** For the fast path to write into. What the layout lacks stays absent. */
    public int[] raw() {
        return raw;
    }

    /** Takes a header by the names of its fields, of which any may be missing. */
    public void take(List<Field> fields) {
        Arrays.fill(raw, ABSENT);
        for (Field field : fields) {
            int index = indexOf(field.name());
            if (index != ABSENT && field.value() >= 0 && field.value() <= UNKNOWN_GROUP) {
                raw[index] = (int) field.value();
            }
        }
    }

    private int get(Part part) {
        return raw[part.ordinal()];
    }

    /** Epoch milliseconds, or {@link Timeline#NO_TIME}. Where only the fraction is unknown, the whole second. */
    public long time() {
        int ticks = get(Part.TTS) == UNKNOWN_TTS || get(Part.TTS) == ABSENT ? 0 : get(Part.TTS);
        long whole = millis(
                get(Part.YEAR), get(Part.MONTH), get(Part.DAY), get(Part.HOUR), get(Part.MINUTES), get(Part.SECONDS));
        return whole == Timeline.NO_TIME || !below(ticks, 20) ? Timeline.NO_TIME : whole + ticks * 50L;
    }

    /** Epoch milliseconds of a header's raw date and time, or {@link Timeline#NO_TIME} if a part is out of range. */
    public static long millis(int year, int month, int day, int hour, int minute, int second) {
        int leapDay = year % 4 == 0 ? 1 : 0;
        if (!below(year, 100)
                || !below(month - 1, 12)
                || !below(day - 1, DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (month == 2 ? leapDay : 0))
                || !below(hour, 24)
                || !below(minute, 60)
                || !below(second, 60)) {
            return Timeline.NO_TIME;
        }
        long days = DAYS_TO_2000
                + 365L * year
                + (year + 3) / 4
                + DAYS_BEFORE[month - 1]
                + (month > 2 ? leapDay : 0)
                + day
                - 1;
        return (((days * 24 + hour) * 60 + minute) * 60 + second) * 1000;
    }

    /** The ordinal of a {@link Level}, or absent. */
    public int level() {
        return lookUp(codes.levels, get(Part.M_LEVEL));
    }

    /** The ordinal of a {@link Mode}, or absent. */
    public int mode() {
        return lookUp(codes.modes, get(Part.M_MODE));
    }

    /** In km/h, or absent. */
    public int speed() {
        return lookUp(codes.speeds, get(Part.V_TRAIN));
    }

    public int engine() {
        return get(Part.NID_ENGINE);
    }

    public int systemVersion() {
        return below(get(Part.M_VERSION), 128) ? get(Part.M_VERSION) : ABSENT;
    }

    /** See {@link Timeline#lrbg}. */
    public int lrbg() {
        int relation = get(Part.Q_LRBG);
        int group = either(Part.NID_SOLR, Part.NID_LRBG);
        boolean exists = relation == ABSENT || relation == LRBG_IS_SOLR || relation == LRBG_IS_OTHER;
        return exists && group != UNKNOWN_GROUP ? group : ABSENT;
    }

    /** {@link Position#metres()} in decimetres. With a direction unknown, the train is taken to be past the group. */
    public int distance() {
        int distance = decimetres(either(Part.D_SOLR, Part.D_LRBG));
        int orientation = either(Part.Q_DIRSOLR, Part.Q_DIRLRBG);
        int side = either(Part.Q_DSOLR, Part.Q_DLRBG);
        boolean before = below(orientation, 2) && below(side, 2) && orientation != side;
        return before && distance != NO_DISTANCE ? -distance : distance;
    }

    /** In decimetres. */
    public int doubtOver() {
        return decimetres(get(Part.L_DOUBTOVER));
    }

    /** In decimetres. */
    public int doubtUnder() {
        return decimetres(get(Part.L_DOUBTUNDER));
    }

    private int either(Part ofSolr, Part ofLrbg) {
        return get(get(Part.Q_LRBG) == LRBG_IS_SOLR ? ofSolr : ofLrbg);
    }

    private int decimetres(int distance) {
        int step = lookUp(DECIMETRES, get(Part.Q_SCALE));
        return step == ABSENT || !below(distance, UNKNOWN_DISTANCE) || lrbg() == ABSENT ? NO_DISTANCE : distance * step;
    }

    private static int lookUp(int[] table, int index) {
        return below(index, table.length) ? table[index] : ABSENT;
    }

    private static boolean below(int value, int limit) {
        return value >= 0 && value < limit;
    }
}
