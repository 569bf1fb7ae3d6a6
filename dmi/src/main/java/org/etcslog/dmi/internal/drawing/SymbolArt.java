package org.etcslog.dmi.internal.drawing;

import static org.etcslog.dmi.internal.drawing.Colours.BACKGROUND;
import static org.etcslog.dmi.internal.drawing.Colours.GREY;
import static org.etcslog.dmi.internal.drawing.Colours.RED;
import static org.etcslog.dmi.internal.drawing.Colours.YELLOW;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.dmi.Mark;
import org.etcslog.dmi.Symbol;

/** The symbols as lines and polygons, each around the origin. They are drawn here, and no copy of the bitmaps. */
public final class SymbolArt {
    /** What suppliers write for a national level. A name that is not among them is not read. */
    private static final List<String> NATIONAL_NAMES = List.of("STM", "PZB", "LZB", "SHP", "PZB/LZB", "LZB/PZB");

    private SymbolArt() {}

    /** As version 3.6.0 has it. */
    public static List<Mark> of(Symbol symbol) {
        Pen pen = pen(symbol);
        draw(symbol, pen);
        return pen.marks();
    }

    /** Every look that a symbol is known to have. */
    public static List<List<Mark>> looks(Symbol symbol) {
        List<List<Mark>> looks = new ArrayList<>(List.of(of(symbol)));
        switch (symbol) {
            case MO10 -> {
                Pen small = pen(symbol);
                staffResponsible(small.from(-16, -16, 1));
                looks.add(small.marks());
            }
            case LE04, LE05 -> {
                for (double baseline : new double[] {-1.5, -0.3}) {
                    looks.add(pen(symbol)
                            .box(-23, 1.5, 46, 8)
                            .write(symbol == Symbol.LE04 ? "2" : "3", 0, baseline, 8.7, 0.5, true)
                            .marks());
                }
            }
            case LE06, LE07 ->
                looks.add(arrow(pen(symbol).frame(-22, 2, 44, 7.5, 1.6), -21, 10, -5)
                        .write("0", 17, -1, 9, 0.5, false)
                        .marks());
            case MO09, MO11 -> {
                Pen fine = pen(symbol).frame(-14, -14, 28, 28, 1.6).arc(1.6, 0, 0, 12, 7.3, 0, 360);
                looks.add((symbol == Symbol.MO09
                                ? fine.line(1.6, -13, -13, 13, 13).line(1.6, 13, -13, -13, 13)
                                : fine)
                        .marks());
            }
            case ST01 -> {
                Pen boxed = pen(symbol).box(-26, -10.5, 52, 21);
                boxed.in(RED).box(-19, -9.5, 38, 19);
                boxed.oval(0, 0, 12.5, 12).in(RED).oval(0, 0, 9, 8.7);
                looks.add(boxed.marks());
            }
            case LE02 ->
                NATIONAL_NAMES.forEach(name -> {
                    double height = name.length() > 3 ? 6.3 : 12;
                    looks.add(pen(symbol)
                            .write(name, 0, height / 2, height, 0.5, true)
                            .marks());
                });
            case LE08, LE09 -> {
                for (String name : NATIONAL_NAMES.subList(0, 4)) {
                    looks.add(arrow(pen(symbol), -24, -5, 0)
                            .write(name, 11, 4.5, 9, 0.5, true)
                            .marks());
                }
                looks.add(arrow(pen(symbol), -25, -6, -1)
                        .write("PZB/", -4, -1.5, 7, 0, false)
                        .write("LZB", 26, 6.5, 7, 1, false)
                        .marks());
            }
            default -> {}
        }
        return looks;
    }

    private static Pen pen(Symbol symbol) {
        return new Pen(new ArrayList<>(), symbol.awaitsAcknowledgement() ? YELLOW : GREY, 0, 0, 1);
    }

    static void draw(Symbol symbol, Pen middle) {
        Pen pen = middle.in(symbol.awaitsAcknowledgement() ? YELLOW : GREY);
        Pen square = pen.from(-16, -16, 1);
        Pen strip = pen.from(-26, -10.5, 1);
        Pen wide = pen.from(-27, -12.5, 1);
        switch (symbol) {
            case LE01 -> digit(strip.frame(4, 12, 44, 8, 2), 0, 22, 1, 1);
            case LE02 -> nationalLetters(strip.from(9, 4, 1), 13, 9, 13.5);
            case LE03 ->
                digit(strip.box(4, 12, 7, 8).box(16, 12, 7, 8).box(29, 12, 7, 8).box(41, 12, 7, 8), 1, 22, 1, 1);
            case LE04 -> digit(strip.box(4, 12, 45, 8), 2, 22.5, 1, 1);
            case LE05 -> digit(strip.box(4, 12, 45, 8), 3, 22.5, 1, 1);
            case LE06, LE07 -> digit(arrow(strip.frame(4, 12, 44, 8, 2), 5, 31, 5.5), 0, 40, 1, 1);
            case LE08, LE09 -> nationalLetters(arrow(wide, 3, 22, 12.5).from(27, 8, 1), 9, 7, 8.5);
            case LE10, LE11 -> {
                for (int i = 0; i < 6; i++) {
                    wide.box(2 + i * 8.8, 17, 6, 6);
                }
                digit(arrow(wide, 2, 28, 8.5), 1, 40, 1, 1.55);
            }
            case LE12, LE13 -> digit(arrow(wide.box(2, 17, 50, 6), 2, 28, 8.5), 2, 40.5, 1, 1.55);
            case LE14, LE15 -> digit(arrow(wide.box(2, 17, 50, 6), 2, 28, 8.5), 3, 40.5, 1, 1.55);
            case MO01, MO02 -> locomotive(square);
            case MO03 ->
                signal(square, BACKGROUND)
                        .polygon(0, 14, 8, 14, 8, 18, 4, 18)
                        .polygon(21, 14, 25, 14, 25, 9.5, 31.5, 16, 25, 22.5, 25, 18, 21, 18);
            case MO04 -> signal(square.box(0, 0, 32, 32).in(RED), GREY);
            case MO05, MO06 -> signal(square, BACKGROUND);
            case MO07, MO08 -> square.line(2.8, 28, 3, 3, 15.5, 3, 16.5, 28, 29).oval(23.3, 16, 3.7, 10);
            case MO09 -> staffResponsible(square);
            case MO10 -> staffResponsible(pen.from(-24.4, -24.4, 1.48));
            case MO11 -> lens(square.frame(3, 3, 27, 27, 2), 2.5);
            case MO12 ->
                square.line(2, 1, 3, 4, 3, 13, 12, 13, 21, 7, 27)
                        .line(2, 31, 3, 28, 3, 19, 12, 19, 21, 25, 27)
                        .box(12, 17, 8, 4)
                        .oval(4.3, 26.5, 3.8, 3.8)
                        .oval(27.7, 26.5, 3.8, 3.8)
                        .polygon(2, 7, 8.5, 14, 2, 14)
                        .polygon(30, 7, 23.5, 14, 30, 14);
            case MO13 -> square.arc(3, 16, 16, 12.6, 12.6, 24, 336).box(14, 1, 4, 12);
            case MO14, MO15 ->
                square.polygon(0.5, 14.5, 7, 8.5, 7, 12, 16.5, 12, 11.5, 17, 7, 17, 7, 20.5)
                        .line(2, 16, 3, 20, 3, 29, 12, 29, 21, 23, 27)
                        .oval(19.5, 26.5, 3.8, 3.8)
                        .polygon(18, 7, 24.5, 14, 18, 14);
            case MO16, MO17 -> track(square);
            case MO18 -> {
                square.box(0, 0, 32, 32).in(RED).polygon(16, 0, 31, 27.5, 31, 30, 1, 30, 1, 27.5);
                square.box(14, 9, 4, 13).box(14, 24, 4, 4);
            }
            case MO19, MO20 ->
                square.polygon(12.5, 2, 18.5, 2, 29, 12.5, 29, 18.5, 18.5, 29, 12.5, 29, 2, 18.5, 2, 12.5)
                        .in(BACKGROUND)
                        .polygon(13.5, 6, 17.5, 6, 25, 13.5, 25, 17.5, 17.5, 25, 13.5, 25, 6, 17.5, 6, 13.5);
            case MO21, MO22 -> {
                corners(lens(square.frame(3, 3, 27, 27, 2), 2.5).oval(16.5, 16.5, 10, 6.5), 6, 23, 4);
                square.in(BACKGROUND).box(15, 10, 3, 3).box(15, 15, 3, 3).box(15, 20, 3, 3);
            }
            case ST01 -> {
                strip.box(2, 1, 48, 19).in(RED).box(6, 1, 40, 19);
                strip.arc(3, 26, 10.5, 11.3, 10.5, 38, 142).arc(3, 26, 10.5, 11.3, 10.5, 218, 322);
                strip.box(18, 1, 16, 1.2).box(18, 18.8, 16, 1.2);
            }
            case ST03 -> handset(strip).box(16, 9, 22, 3);
            case ST04 ->
                handset(strip.box(0, 0, 52, 21).in(RED))
                        .polygon(16, 9, 19, 9, 23, 12, 16, 12)
                        .polygon(38, 9, 31, 9, 35, 12, 38, 12);
            case ST06 ->
                square.line(2, 0, 5.5, 5, 6.5, 9.5, 12, 10, 20, 7, 24.5, 5, 25)
                        .polygon(0, 11, 3, 11, 6.5, 17, 0, 17)
                        .line(2.5, 15, 11.5, 25, 11.5, 30, 15, 30.5, 19, 27, 23.5, 23, 24)
                        .polygon(11, 11.5, 16.5, 6.5, 16.5, 16.5);
            case LS01 -> corners(pen.from(-25, -25, 1).frame(2, 2, 46, 46, 3), 8, 36, 6);
        }
    }

    private static void corners(Pen pen, double near, double far, double size) {
        pen.box(near, near, size, size)
                .box(far, near, size, size)
                .box(near, far, size, size)
                .box(far, far, size, size);
    }

    private static Pen lens(Pen pen, double width) {
        return pen.line(width, 5, 16.8, 9, 12.7, 13, 10.6, 20, 10.6, 24, 12.7, 28, 16.8)
                .line(width, 5, 16.2, 9, 20.3, 13, 22.4, 20, 22.4, 24, 20.3, 28, 16.2);
    }

    private static void staffResponsible(Pen pen) {
        lens(pen.frame(3, 3, 27, 27, 2), 2.3).line(2, 4, 4, 29, 29).line(2, 29, 4, 4, 29);
    }

    private static Pen signal(Pen pen, int lamps) {
        pen.polygon(9, 2, 10, 1, 19, 1, 20, 2, 20, 26, 19, 27, 10, 27, 9, 26)
                .box(13, 27, 3, 2)
                .box(10, 29, 8, 2);
        pen.in(lamps).oval(14, 6, 3.2, 3.2).oval(14, 14, 3.2, 3.2).oval(14, 22, 3.2, 3.2);
        return pen;
    }

    private static void locomotive(Pen pen) {
        pen.box(3, 13, 26, 11)
                .box(15, 7, 11, 7)
                .box(1, 21.5, 30, 2.5)
                .oval(8, 23.5, 3.8, 3.5)
                .oval(24, 23.5, 3.8, 3.5);
        pen.in(BACKGROUND)
                .polygon(4.5, 18.5, 9, 14.5, 9, 17, 14, 17, 14, 20, 9, 20, 9, 22.5)
                .polygon(27.5, 18.5, 23, 14.5, 23, 17, 18, 17, 18, 20, 23, 20, 23, 22.5);
    }

    private static void track(Pen pen) {
        pen.line(0.8, 1, 28, 23, 5).line(0.8, 12, 28, 30, 5);
        for (double y : new double[] {5.5, 8.5, 12.5, 16.5, 20.5, 25.5}) {
            pen.line(1, 1 + (28 - y) * 22 / 23, y, 12 + (28 - y) * 18 / 23, y);
        }
    }

    private static Pen handset(Pen pen) {
        return pen.line(3.7, 10, 2, 14, 5.5, 14, 15.5, 10, 19).box(38, 2, 4, 17);
    }

    private static Pen arrow(Pen pen, double tail, double tip, double y) {
        return pen.box(tail, y - 1.5, tip - tail - 6, 3).polygon(tip - 6.7, y - 5.5, tip + 0.3, y, tip - 6.7, y + 5.5);
    }

    private static void nationalLetters(Pen pen, double height, double width, double pitch) {
        double low = height - 1;
        pen.line(2, 1, height, 1, 0)
                .line(2, 1.5, 0.5, width - 1.5, height - 0.5)
                .line(2, width - 1, height, width - 1, 0);
        pen.from(pitch + 0.3, 0, 1).line(2, 0, 1, width - 1, 1).line(2, width / 2 - 0.5, 1, width / 2 - 0.5, height);
        pen.from(2 * pitch, 0, 1).line(2, width - 1, 1, 3, 1, 1, 3, 1, low - 2, 3, low, width - 1, low);
    }

    /** In a box of 7 by 9. */
    private static void digit(Pen origin, int digit, double left, double top, double scale) {
        Pen pen = origin.from(left, top, scale);
        double width = scale > 1 ? 1.4 : 1.35;
        switch (digit) {
            case 0 -> pen.line(1.8, 3.5, 0.6, 5, 0.6, 6, 2, 6, 7, 5, 8.4, 2, 8.4, 1, 7, 1, 2, 2, 0.6, 3.5, 0.6);
            case 1 -> pen.line(1.8, 4.2, 0, 4.2, 9).line(width, 1, 3.3, 4, 0.8);
            case 2 -> pen.line(width, 1, 2.6, 1.8, 0.7, 4.8, 0.6, 5.8, 2.4, 4.8, 4.4, 1.2, 8.3, 6.6, 8.3);
            default -> pen.line(width, 1, 0.6, 5.6, 0.6, 3.2, 3.8, 5.6, 5, 5.9, 7, 4.6, 8.4, 2, 8.4, 0.8, 7);
        }
    }
}
