package org.etcslog.dmi.internal.drawing;

/** Table 4 of ERA_ERTMS_015560. */
public final class Colours {
    public static final int BACKGROUND = 0x031122;
    public static final int SHADOW = 0x081839;
    public static final int WHITE = 0xffffff;
    public static final int BLACK = 0x000000;
    public static final int GREY = 0xc3c3c3;
    public static final int MEDIUM_GREY = 0x969696;
    public static final int DARK_GREY = 0x555555;
    public static final int YELLOW = 0xdfdf00;
    public static final int ORANGE = 0xea9100;
    public static final int RED = 0xbf0002;

    private Colours() {}
}
