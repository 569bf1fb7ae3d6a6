package org.etcslog.samples.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/** The distances of one packet in whole metres, which share its Q_SCALE. */
final class Lengths {
    /** Written as the special value of a distance, whatever the scale. */
    static final long NONE = Long.MIN_VALUE;

    static final int METRES = 1;
    static final int NO_DISTANCE = 32_767;
    private static final int DECIMETRES = 0;
    private static final int TEN_METRES = 2;

    private record Length(String name, long metres) {}

    private final List<Length> lengths = new ArrayList<>();

    Lengths set(String name, long... metres) {
        for (long each : metres) {
            lengths.add(new Length(name, each));
        }
        return this;
    }

    /** With {@code otherScale}, in 10 cm if all fit, or else in 10 m if that is exact. */
    Form writeTo(Form form, boolean otherScale) {
        int scale = METRES;
        if (otherScale && all(metres -> Math.abs(metres) * 10 < NO_DISTANCE)) {
            scale = DECIMETRES;
        } else if (otherScale && all(metres -> metres % 10 == 0)) {
            scale = TEN_METRES;
        }
        form.set("Q_SCALE", scale);
        for (Length length : lengths) {
            form.set(length.name(), length.metres() == NONE ? NO_DISTANCE : scaled(length.metres(), scale));
        }
        return form;
    }

    private static long scaled(long metres, int scale) {
        return scale == DECIMETRES ? metres * 10 : scale == TEN_METRES ? metres / 10 : metres;
    }

    private boolean all(LongPredicate test) {
        return lengths.stream().allMatch(length -> length.metres() == NONE || test.test(length.metres()));
    }
}
