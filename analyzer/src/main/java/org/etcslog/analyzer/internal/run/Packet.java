package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** One packet of a telegram, or a part of one: the fields {@code from} up to {@code to} of a row's payload. */
public record Packet(Payload payload, int row, int number, int from, int to) {
    private static final double[] METRES_PER_UNIT = {0.1, 1, 10, Double.NaN};

    /** The first value of a variable, or {@link Timeline#ABSENT}. */
    public long first(String variable) {
        int index = indexOf(variable, from);
        return index == to ? Timeline.ABSENT : payload.value(index);
    }

    /** Every value of a variable, in wire order. */
    public long[] all(String variable) {
        long[] values = new long[to - from];
        int size = 0;
        for (int i = indexOf(variable, from); i < to; i = indexOf(variable, i + 1)) {
            values[size++] = payload.value(i);
        }
        return Arrays.copyOf(values, size);
    }

    public long sum(String variable) {
        long sum = 0;
        for (int i = indexOf(variable, from); i < to; i = indexOf(variable, i + 1)) {
            sum += payload.value(i);
        }
        return sum;
    }

    /** The last value of a variable, or {@link Timeline#ABSENT}. */
    public long last(String variable) {
        for (int i = to - 1; i >= from; i--) {
            if (variable.equals(payload.name(i))) {
                return payload.value(i);
            }
        }
        return Timeline.ABSENT;
    }

    /** The parts that each begin with this variable, such as the elements of a profile. */
    public List<Packet> each(String variable) {
        List<Packet> parts = new ArrayList<>();
        for (int start = indexOf(variable, from), end; start < to; start = end) {
            end = indexOf(variable, start + 1);
            parts.add(new Packet(payload, row, number, start, end));
        }
        return parts;
    }

    /** The value of its first field. */
    public long leading() {
        return payload.value(from);
    }

    /** The part before a variable; all of it where there is none. */
    public Packet before(String variable) {
        return new Packet(payload, row, number, from, indexOf(variable, from));
    }

    private int indexOf(String variable, int start) {
        int index = payload.indexOf(variable, start, to);
        return index < 0 ? to : index;
    }

    /** A raw distance of this packet in metres, by its Q_SCALE; NaN if either is absent. */
    public double metres(long raw) {
        return metres(first("Q_SCALE"), raw);
    }

    public static double metres(long scale, long raw) {
        return scale < 0 || scale >= METRES_PER_UNIT.length || raw < 0
                ? Double.NaN
                : raw * METRES_PER_UNIT[(int) scale];
    }

    public double metres(String variable) {
        return metres(first(variable));
    }

    /** A speed in steps of 5 km/h; NaN for a special value, or if it is absent. */
    public double kmh(String variable) {
        return kmh(first(variable));
    }

    public static double kmh(long raw) {
        Double speed = PositionReports.kmh(raw);
        return speed == null ? Double.NaN : speed;
    }

    /** The plain text that it carries; empty if it has none. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (long character : all("X_TEXT")) {
            text.append((char) character);
        }
        return text.toString();
    }
}
