package org.etcslog.cli.internal;

import java.io.IOException;
import java.io.Writer;
import org.etcslog.common.ControlCharacters;

/** Lets no control character through to the terminal, whichever command prints a text or a name from a file. */
final class PrintableWriter extends Writer {
    private final Writer out;

    /** It is let through before a line feed, and before a flush, which is how a progress bar redraws its line. */
    private boolean returnWaits;

    PrintableWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void write(char[] characters, int from, int length) throws IOException {
        String text = (returnWaits ? "\r" : "").concat(new String(characters, from, length));
        returnWaits = text.endsWith("\r");
        out.write(ControlCharacters.visible(returnWaits ? text.substring(0, text.length() - 1) : text));
    }

    @Override
    public void flush() throws IOException {
        if (returnWaits) {
            returnWaits = false;
            out.write('\r');
        }
        out.flush();
    }

    @Override
    public void close() throws IOException {
        flush();
        out.close();
    }
}
