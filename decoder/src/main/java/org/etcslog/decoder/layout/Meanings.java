package org.etcslog.decoder.layout;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What the values of one {@link Variable} stand for. */
public final class Meanings {
    /** For {@link #describe} where no Q_SCALE is in force. */
    public static final int NO_SCALE = -1;

    /**
     * A range of raw values, or one bit of a set counted from 1 at the least significant.
     *
     * @param label a name that is stable across versions; may be empty
     */
    public record Entry(long from, long to, String label, String text) {
        boolean spare() {
            return label.equals("spare");
        }
    }

    private record Described(long raw, int scale, @Nullable String text) {}

    private static final int REMEMBERED = 256;

    /** Filled without a lock: at worst a value is worded twice. */
    private final @Nullable Described[] described = new Described[REMEMBERED];

    private final int bits;
    private final List<Entry> values = new ArrayList<>();
    private final List<Entry> flags = new ArrayList<>();
    private Notation notation = Notation.NUMBER;
    private @Nullable BigDecimal step;
    private BigDecimal offset = BigDecimal.ZERO;
    private String unit = "";
    private boolean signed;
    private boolean scaled;
    private long defaultValue;

    Meanings(Line declaration, int bits, Schema schema) {
        this.bits = bits;
        read(declaration, schema);
    }

    private void read(Line parent, Schema schema) {
        for (Line line : parent.children()) {
            if (!schema.holds(line)) {
                continue;
            }
            switch (line.word(0)) {
                case "" -> read(line, schema);
                case "use" -> read(schema.group(line), schema);
                case "unit" -> {
                    step = decimal(line);
                    unit = String.join(" ", line.words().subList(2, line.words().size()));
                }
                case "offset" -> offset = decimal(line);
                case "scaled" -> scaled = true;
                case "signed" -> signed = true;
                case "default" -> defaultValue = line.integer(line.word(1));
                case "as" -> notation = Notation.of(line);
                case "bit" -> add(flags, line, 1, bits);
                default -> add(values, line, 0, bits >= Long.SIZE ? -1L : (1L << bits) - 1);
            }
        }
    }

    private static BigDecimal decimal(Line line) {
        try {
            return new BigDecimal(line.word(1));
        } catch (NumberFormatException e) {
            throw line.fault("expected a number, found '" + line.word(1) + "'");
        }
    }

    private static void add(List<Entry> entries, Line line, int word, long most) {
        String range = line.word(word);
        int dots = range.indexOf("..");
        long from = line.integer(dots < 0 ? range : range.substring(0, dots));
        long to = dots < 0 ? from : range.endsWith("..") ? most : line.integer(range.substring(dots + 2));
        if (Long.compareUnsigned(from, to) > 0 || Long.compareUnsigned(to, most) > 0) {
            throw line.fault(range + " does not fit the variable");
        }
        for (Entry other : entries) {
            if (Long.compareUnsigned(from, other.to) <= 0 && Long.compareUnsigned(other.from, to) <= 0) {
                throw line.fault(range + " already has a meaning");
            }
        }
        entries.add(new Entry(from, to, line.word(word + 1).intern(), line.title()));
    }

    /** The special and enumerated values, spare ones included. */
    public List<Entry> values() {
        return List.copyOf(values);
    }

    /** The bits of a set; empty for any other variable. */
    public List<Entry> flags() {
        return List.copyOf(flags);
    }

    /** What one raw step is worth in {@link #unit()} under a Q_SCALE; null if the value is no quantity. */
    public @Nullable BigDecimal step(int scale) {
        if (scaled) {
            return scale < 0 || scale > 2 ? null : BigDecimal.ONE.scaleByPowerOfTen(scale - 1);
        }
        return step;
    }

    /** The quantity of the raw value 0. */
    public BigDecimal offset() {
        return offset;
    }

    public String unit() {
        return scaled ? "m" : unit;
    }

    /** Whether the raw value is in two's complement. */
    public boolean signed() {
        return signed;
    }

    public Notation notation() {
        return notation;
    }

    /** What the encoder writes when it is given no value. */
    public long defaultValue() {
        return defaultValue;
    }

    /** Whether the specification leaves the value, one of its bits or one of its digits undefined. */
    public boolean isSpare(long raw) {
        Entry entry = entry(raw);
        if (entry != null) {
            return entry.spare();
        }
        for (Entry flag : flags) {
            for (long bit = flag.from; flag.spare() && bit <= Math.min(flag.to, Long.SIZE); bit++) {
                if (((raw >>> (bit - 1)) & 1) != 0) {
                    return true;
                }
            }
        }
        for (long digits = raw; notation == Notation.DIGITS && digits != 0; digits >>>= 4) {
            if ((digits & 0xF) > 9 && (digits & 0xF) < 0xF) {
                return true;
            }
        }
        return false;
    }

    /** The label of an enumerated value; null if it has none or is spare. */
    public @Nullable String label(long raw) {
        Entry entry = entry(raw);
        return entry == null || entry.spare() || entry.label.isEmpty() ? null : entry.label;
    }

    /** The labels of the bits that are set. */
    public List<String> labels(BigInteger set) {
        List<String> labels = new ArrayList<>();
        for (Entry flag : flags) {
            if (!flag.spare() && !flag.label.isEmpty() && set.testBit((int) flag.from - 1)) {
                labels.add(flag.label);
            }
        }
        return labels;
    }

    /** The value so labelled or, in a set, the number of the bit so labelled. */
    public OptionalLong find(String label) {
        for (Entry entry : flags.isEmpty() ? values : flags) {
            if (entry.label.equals(label)) {
                return OptionalLong.of(entry.from);
            }
        }
        return OptionalLong.empty();
    }

    /**
     * The value in words or with its unit; null if it is just a number.
     *
     * @param scale the Q_SCALE in force, or {@link #NO_SCALE}
     */
    public @Nullable String describe(BigInteger raw, int scale) {
        Entry entry = raw.bitLength() <= Long.SIZE ? entry(raw.longValue()) : null;
        if (entry != null) {
            return entry.text.isEmpty() ? entry.label : entry.text;
        }
        if (!flags.isEmpty()) {
            return describeSet(raw);
        }
        BigInteger number = signed && raw.testBit(bits - 1) ? raw.subtract(BigInteger.ONE.shiftLeft(bits)) : raw;
        BigDecimal worth = step(scale);
        if (worth != null) {
            BigDecimal quantity = new BigDecimal(number).multiply(worth).add(offset);
            return (quantity.stripTrailingZeros().toPlainString() + " " + unit()).trim();
        }
        return signed ? number.toString() : notation.write(raw, bits);
    }

    /** As {@link #describe(BigInteger, int)}, which is slow; speeds and codes recur, so the latest are remembered. */
    public @Nullable String describe(long raw, int scale) {
        int index = (int) raw & (REMEMBERED - 1);
        Described known = described[index];
        if (known == null || known.raw != raw || (scaled && known.scale != scale)) {
            known = new Described(raw, scale, describe(Bits.unsigned(raw), scale));
            described[index] = known;
        }
        return known.text;
    }

    /** No value below this one is spare. */
    public long leastSpare() {
        long least = notation == Notation.DIGITS || !flags.isEmpty() ? 0 : Long.MAX_VALUE;
        for (Entry entry : values) {
            least = entry.spare() && entry.from >= 0 ? Math.min(least, entry.from) : least;
        }
        return least;
    }

    private String describeSet(BigInteger set) {
        StringJoiner names = new StringJoiner(", ").setEmptyValue("none");
        for (Entry flag : flags) {
            for (long bit = flag.from; bit <= flag.to; bit++) {
                if (set.testBit((int) bit - 1)) {
                    names.add(flag.spare() ? "spare bit " + bit : flag.text.isEmpty() ? flag.label : flag.text);
                }
            }
        }
        return names.toString();
    }

    private @Nullable Entry entry(long raw) {
        for (Entry entry : values) {
            if (Long.compareUnsigned(entry.from, raw) <= 0 && Long.compareUnsigned(raw, entry.to) <= 0) {
                return entry;
            }
        }
        return null;
    }
}
