package org.etcslog.analyzer.internal.run;

import java.util.Arrays;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** One packet of a telegram: the fields {@code from} (its NID_PACKET) up to {@code to} of a row's payload. */
public record Packet(Timeline timeline, int row, int number, int from, int to) {
    private static final double[] METRES_PER_UNIT = {0.1, 1, 10, Double.NaN};

    /** The first value of a variable, or {@link Timeline#ABSENT}. */
    public long first(String variable) {
        Payload payload = timeline.payload(row);
        int index = indexOf(payload, variable, from);
        return index == to ? Timeline.ABSENT : payload.value(index);
    }

    /** Every value of a variable, in wire order. */
    public long[] all(String variable) {
        Payload payload = timeline.payload(row);
        int first = indexOf(payload, variable, from);
        long[] values = new long[to - first];
        int count = 0;
        for (int i = first; i < to; i = indexOf(payload, variable, i + 1)) {
            values[count++] = payload.value(i);
        }
        return Arrays.copyOf(values, count);
    }

    /** The next field so named, or {@code to}. */
    private int indexOf(Payload payload, String variable, int start) {
        int index = payload.indexOf(variable, start);
        return index < 0 ? to : Math.min(index, to);
    }

    /** A raw distance of this packet in metres, by its Q_SCALE; NaN if either is absent. */
    public double metres(long raw) {
        return metres(first("Q_SCALE"), raw);
    }

    static double metres(long scale, long raw) {
        return scale < 0 || scale >= METRES_PER_UNIT.length || raw < 0
                ? Double.NaN
                : raw * METRES_PER_UNIT[(int) scale];
    }

    public double metres(String variable) {
        return metres(first(variable));
    }

    /** The plain text that it carries; empty if it has none. */
    public String text() {
        long[] codes = all("X_TEXT");
        char[] text = new char[codes.length];
        for (int i = 0; i < codes.length; i++) {
            text[i] = (char) codes[i];
        }
        return new String(text);
    }
}
