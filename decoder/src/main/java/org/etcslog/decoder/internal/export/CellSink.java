package org.etcslog.decoder.internal.export;

import java.util.List;

/** Takes the value of one {@link EventColumn}. */
interface CellSink {
    void none();

    void integer(long value);

    /** A tenth of the value. */
    void tenths(int value);

    void time(long millis);

    /** A text that is likely to come again, as the same object. */
    void word(String word);

    void text(CharSequence text);

    void texts(List<String> texts);

    void hex(byte[] bytes, int length);
}
