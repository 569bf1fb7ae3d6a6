package org.etcslog.dmi;

import java.util.Locale;

/** A part of the display that shows one thing at a time, and is in view or hidden as a whole. */
public enum Topic {
    LEVEL,
    MODE,
    /** A level transition that is announced, or to be acknowledged. */
    ANNOUNCEMENT,
    /** A mode to be acknowledged. */
    REQUEST,
    OVERRIDE,
    BRAKE,
    RADIO,
    REVERSING,
    /** The frame around the lowest supervised speed in LS. */
    LSSMA,
    /** The train's speed. */
    TRAIN,
    PERMITTED,
    TARGET,
    RELEASE,
    TEXTS;

    /** Its name in events. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isSpeed() {
        return this == TRAIN || this == PERMITTED || this == TARGET || this == RELEASE;
    }
}
