package org.etcslog.cli.internal;

import java.io.IOException;

/** The output is closed or full. It ends the reading, which must not take it for the fault of an input. */
final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unwritable() {}

    Unwritable(IOException cause) {
        super(cause);
    }
}
