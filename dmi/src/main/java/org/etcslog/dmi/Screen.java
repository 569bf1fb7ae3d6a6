package org.etcslog.dmi;

import java.time.LocalTime;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.etcslog.dmi.internal.drawing.ScreenPainter;
import org.jspecify.annotations.Nullable;

/**
 * What a display shows at one moment.
 *
 * @param range the end of the dial in km/h: 140, 180, 250 or 400
 * @param messages from the top of the text area
 */
public record Screen(
        int range,
        boolean softKeys,
        Speeds speeds,
        List<Symbol> symbols,
        List<TextMessage> messages,
        @Nullable LocalTime clock) {
    public static final int WIDTH = 640;
    public static final int HEIGHT = 480;

    /** In km/h, and the distance to the target in metres; null for what is not shown. */
    public record Speeds(
            @Nullable Integer train,
            @Nullable Integer permitted,
            @Nullable Integer target,
            @Nullable Integer release,
            @Nullable Integer distance) {}

    /** A text, and when it came. */
    public record TextMessage(@Nullable LocalTime since, String text) {}

    /** The smallest dial that has room for this speed. */
    public static int rangeFor(int speed) {
        return speed <= 140 ? 140 : speed <= 180 ? 180 : speed <= 250 ? 250 : 400;
    }

    /** The drawing. To wrap texts it is told the width of a text whose capitals are one cell high. */
    public List<Mark> marks(ToDoubleFunction<String> width) {
        return ScreenPainter.paint(this, width);
    }
}
