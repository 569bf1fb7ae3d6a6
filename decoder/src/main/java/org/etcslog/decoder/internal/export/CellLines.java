package org.etcslog.decoder.internal.export;

import java.io.OutputStream;
import java.math.BigInteger;
import org.etcslog.decoder.internal.timeline.EventFields;
import org.jspecify.annotations.Nullable;

/** A format of lines that has every {@link EventColumn}, and then the fields. */
abstract class CellLines extends LineEncoder implements CellSink {
    private static final int PLACES = 256;

    private final @Nullable String[] words = new String[PLACES];
    private final byte[][] encoded = new byte[PLACES][];
    private final WideDigits digits = new WideDigits();

    CellLines(OutputStream out) {
        super(out);
    }

    /** Writes a text as the format wants it. */
    abstract void text(String value);

    /** As {@link #text}, for one that comes again as the same object. */
    @SuppressWarnings("ReferenceEquality")
    final void recurring(String word) {
        int place = word.hashCode() & (PLACES - 1);
        if (words[place] == word) {
            text.put(encoded[place]);
        } else {
            learn(word, place);
        }
    }

    private void learn(String word, int place) {
        int start = text.size();
        text(word);
        words[place] = word;
        encoded[place] = text.since(start);
    }

    @Override
    public final void constant(@Nullable Enum<?> constant) {
        word(constant == null ? null : CellSink.name(constant));
    }

    /** Writes each field's opening and value. Each opening begins with a separator, which the first leaves out. */
    final void fields(EventFields fields, SlotBytes openings, int separator) {
        int next = 0;
        while (next < fields.size()) {
            byte[] opening = openings.of(fields.slot(next));
            text.put(opening, next == 0 ? separator : 0);
            value(fields, next);
            next = fields.given() ? next + 1 : text.fields(fields, next + 1, openings);
        }
    }

    /** The raw value in decimal, at full width. */
    final void value(EventFields fields, int index) {
        BigInteger wide = fields.wide(index);
        if (wide == null) {
            text.unsigned(fields.value(index));
        } else {
            text.put(digits.of(wide));
        }
    }
}
