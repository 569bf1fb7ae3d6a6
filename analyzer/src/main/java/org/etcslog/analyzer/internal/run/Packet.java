package org.etcslog.analyzer.internal.run;

import java.util.stream.IntStream;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** One packet of a telegram: the fields {@code from} (its NID_PACKET) up to {@code to} of a row's payload. */
public record Packet(Timeline timeline, int row, int number, int from, int to) {
    private static final double[] METRES_PER_UNIT = {0.1, 1, 10, Double.NaN};

    /** The first value of a variable, or {@link Timeline#ABSENT}. */
    public long first(String variable) {
        Payload payload = timeline.payload(row);
        int index = payload.indexOf(variable, from);
        return index < 0 || index >= to ? Timeline.ABSENT : payload.value(index);
    }

    /** Every value of a variable, in wire order. */
    public long[] all(String variable) {
        Payload payload = timeline.payload(row);
        return IntStream.range(from, to)
                .filter(i -> payload.name(i).equals(variable))
                .mapToLong(payload::value)
                .toArray();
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
        StringBuilder text = new StringBuilder();
        for (long character : all("X_TEXT")) {
            text.append((char) character);
        }
        return text.toString();
    }
}
