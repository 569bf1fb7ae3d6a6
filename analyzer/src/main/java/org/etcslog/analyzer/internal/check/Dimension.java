package org.etcslog.analyzer.internal.check;

import java.util.Locale;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.words.Words;

/** What a quantity measures, and the unit that its amounts are in. */
public enum Dimension {
    SPEED("km/h", "40 km/h"),
    LENGTH("m", "100 m"),
    TIME("s", "5 s"),
    /** A location on the run's odometer. */
    PLACE("m", "81/104 + 826 m"),
    NUMBER("", "2");

    private final String unit;
    private final String example;

    Dimension(String unit, String example) {
        this.unit = unit;
        this.example = example;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String example() {
        return example;
    }

    public Text show(double amount) {
        return Words.number(unit.equals("m") && Math.abs(amount) >= 10 ? Math.rint(amount) : amount, unit);
    }
}
