package org.etcslog.dmi.internal.drawing;

import org.etcslog.dmi.Topic;

/** The areas of chapter 6 on a touch screen. With soft keys the whole picture sits {@link #SOFT_KEY_RISE} higher. */
public enum Zone {
    A1(0, 15, 54, 54),
    B(54, 15, 280, 300),
    B1(169, 140, 50, 50),
    B6(62, 271, 36, 36),
    B7(290, 271, 36, 36),
    C1(165, 315, 58, 50),
    C6(260, 315, 37, 50),
    C7(297, 315, 37, 50),
    C8(0, 315, 54, 25),
    C9(0, 340, 54, 25),
    E1(0, 365, 54, 25),
    /** E5 to E9. Soft keys take the place of the last line. */
    TEXTS(54, 365, 234, 100),
    /** With soft keys its middle is {@link #SOFT_KEY_CLOCK_RISE} higher. */
    G13(517, 415, 63, 50);

    public static final int SOFT_KEY_RISE = 15;
    public static final int SOFT_KEY_CLOCK_RISE = 10;
    public static final int TEXT_LINE = 20;

    public final int x;
    public final int y;
    public final int width;
    public final int height;

    Zone(int x, int y, int width, int height) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
    }

    public static Zone of(Topic topic) {
        return switch (topic) {
            case LEVEL -> C8;
            case MODE -> B7;
            case ANNOUNCEMENT, REQUEST -> C1;
            case OVERRIDE -> C7;
            case BRAKE -> C9;
            case RADIO -> E1;
            case REVERSING -> C6;
            case LSSMA -> A1;
            case TRAIN -> B1;
            case PERMITTED, TARGET -> B;
            case RELEASE -> B6;
            case TEXTS -> TEXTS;
        };
    }

    public double middleX() {
        return x + width / 2.0;
    }

    public double middleY() {
        return y + height / 2.0;
    }
}
