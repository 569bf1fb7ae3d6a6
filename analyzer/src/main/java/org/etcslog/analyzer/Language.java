package org.etcslog.analyzer;

import java.util.Locale;

/** A language that protocols are written in. */
public enum Language {
    DE,
    PL,
    EN;

    /** The two-letter code. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
