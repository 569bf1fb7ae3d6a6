package org.etcslog.benchmarks.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Source;

/** Counts and sums the fields that an export holds, to hold them against those of {@code inspect}. */
final class FieldTotals {
    private long count;
    private int sum;

    void add(long fields, long theirSum) {
        count += fields;
        sum += (int) theirSum;
    }

    /** Takes an unsigned decimal number of any length. */
    void addDigits(char[] text, int from, int to) {
        int value = 0;
        for (int i = from; i < to; i++) {
            value = 10 * value + (text[i] - '0');
        }
        add(1, value);
    }

    void requireThoseOf(Path input) {
        Source source =
                Decoder.inspect(List.of(input), DecodeOptions.defaults()).get(0);
        if (count != source.fieldCount() || Integer.toUnsignedLong(sum) != source.fieldSum()) {
            throw new IllegalStateException(
                    "the output has " + count + " fields with the sum " + Integer.toUnsignedLong(sum)
                            + ", and the input " + source.fieldCount() + " with " + source.fieldSum());
        }
        System.out.printf(Locale.ROOT, "the output has all %,d fields, with the right sum%n", count);
    }
}
