package org.etcslog.decoder.layout;

/** A fault in the declarations, with its file and line. They ship in the jar, so this is never the user's doing. */
public final class LayoutException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LayoutException(String message) {
        super(message);
    }
}
