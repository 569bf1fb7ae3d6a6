package org.etcslog.analyzer.internal.pack;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An infrastructure manager's lines, by the values of NID_C that a public table of their assignment gives it. */
public enum Network {
    DE(64, 127),
    PL(339, 343);

    private final int first;
    private final int last;

    Network(int first, int last) {
        this.first = first;
        this.last = last;
    }

    /** Null for a value that is not known to be anyone's. */
    public static @Nullable Network of(int nidC) {
        return Arrays.stream(values())
                .filter(network -> nidC >= network.first && nidC <= network.last)
                .findFirst()
                .orElse(null);
    }
}
