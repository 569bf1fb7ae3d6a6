package org.etcslog.dmi.internal.drawing;

import static org.etcslog.dmi.internal.drawing.Colours.BACKGROUND;
import static org.etcslog.dmi.internal.drawing.Colours.BLACK;
import static org.etcslog.dmi.internal.drawing.Colours.DARK_GREY;
import static org.etcslog.dmi.internal.drawing.Colours.GREY;
import static org.etcslog.dmi.internal.drawing.Colours.MEDIUM_GREY;
import static org.etcslog.dmi.internal.drawing.Colours.ORANGE;
import static org.etcslog.dmi.internal.drawing.Colours.RED;
import static org.etcslog.dmi.internal.drawing.Colours.SHADOW;
import static org.etcslog.dmi.internal.drawing.Colours.WHITE;
import static org.etcslog.dmi.internal.drawing.Colours.YELLOW;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.etcslog.dmi.Mark;
import org.etcslog.dmi.Screen;
import org.etcslog.dmi.Symbol;
import org.etcslog.dmi.Topic;

/** Lays out a whole screen after chapter 8. The planning area stays empty. */
public final class ScreenPainter {
    private static final double TEXT_HEIGHT = 12;
    private static final int TEXT_INDENT = 50;
    private static final List<String> MENUS = List.of("Main", "Over-", "Data", "Spec");

    private final Screen screen;
    private final Screen.Speeds speeds;
    private final ToDoubleFunction<String> width;
    private final Dial dial;
    private final Pen pen;
    private final Pen hub;

    private ScreenPainter(Screen screen, ToDoubleFunction<String> width) {
        this.screen = screen;
        this.width = width;
        speeds = screen.speeds();
        dial = Dial.of(screen.range());
        pen = new Pen(new ArrayList<>(), BACKGROUND, 0, 0, 1)
                .box(0, 0, Screen.WIDTH, Screen.HEIGHT)
                .from(0, screen.softKeys() ? -Zone.SOFT_KEY_RISE : 0, 1)
                .in(GREY);
        hub = pen.from(Dial.X, Dial.Y, 1);
    }

    public static List<Mark> paint(Screen screen, ToDoubleFunction<String> width) {
        ScreenPainter painter = new ScreenPainter(screen, width);
        painter.surroundings();
        painter.scale();
        painter.gauge();
        painter.pointer();
        painter.symbols();
        painter.messages();
        return painter.pen.marks();
    }

    private void surroundings() {
        for (Zone zone : List.of(Zone.B7, Zone.C1, Zone.C8, Zone.C9, Zone.E1)) {
            pen.in(SHADOW).frame(zone.x, zone.y, zone.width, zone.height, 1);
        }
        for (int i = 0; i < MENUS.size(); i++) {
            pen.write(
                    MENUS.get(i),
                    screen.softKeys() ? 32 + 64 * i : 610,
                    screen.softKeys() ? 476 : 46 + 50 * i,
                    12,
                    0.5,
                    false);
        }
        LocalTime clock = screen.clock();
        if (clock != null) {
            double baseline = Zone.G13.middleY() + 5 - (screen.softKeys() ? Zone.SOFT_KEY_CLOCK_RISE : 0);
            pen.write(
                    DateTimeFormatter.ofPattern("HH:mm:ss").format(clock),
                    Zone.G13.middleX(),
                    baseline,
                    10,
                    0.5,
                    false);
        }
        if (speeds.distance() != null) {
            pen.write(Integer.toString((speeds.distance() + 5) / 10 * 10), 50, 89, 10, 1, false);
        }
        if (speeds.release() != null) {
            pen.in(MEDIUM_GREY)
                    .write(speeds.release().toString(), Zone.B6.middleX(), Zone.B6.middleY() + 8, 16, 0.5, false);
        }
    }

    private void scale() {
        for (int tick = 0; tick < dial.ticks(); tick++) {
            double sin = StrictMath.sin(dial.angle(tick * 10));
            double cos = StrictMath.cos(dial.angle(tick * 10));
            double inner = Dial.RADIUS - (dial.isLong(tick) ? Dial.LONG_TICK : Dial.SHORT_TICK);
            hub.in(WHITE).line(1.2, inner * sin, -inner * cos, Dial.RADIUS * sin, -Dial.RADIUS * cos);
            if (dial.hasNumber(tick)) {
                String number = Integer.toString(tick * 10);
                double radius = inner - 3 - Math.abs(sin) * width.applyAsDouble(number) * 7 - Math.abs(cos) * 8;
                hub.in(WHITE).write(number, radius * sin, 7 - radius * cos, 14, 0.5, false);
            }
        }
    }

    private void gauge() {
        Integer permitted = speeds.permitted();
        Integer target = speeds.target();
        if (permitted == null) {
            return;
        }
        boolean hasTarget = target != null && target < permitted;
        if (!screen.symbols().contains(Symbol.MO11)) {
            if (target != null && hasTarget) {
                hook(MEDIUM_GREY, target, 10);
            }
            hook(WHITE, permitted, 10);
            return;
        }
        band(DARK_GREY, Dial.GAUGE_INNER, -149, degrees(permitted));
        if (target != null && hasTarget) {
            band(YELLOW, Dial.GAUGE_INNER, degrees(target), degrees(permitted));
        }
        hook(hasTarget ? YELLOW : DARK_GREY, permitted, 6);
        if (speeds.train() != null && speeds.train() > permitted) {
            band(pointerColour(), Dial.HOOK_RADIUS, degrees(permitted), degrees(speeds.train() + 5));
        }
    }

    private double degrees(int speed) {
        return Math.toDegrees(dial.angle(Math.min(speed, dial.range)));
    }

    private void hook(int colour, int speed, double thickness) {
        band(colour, Dial.HOOK_RADIUS, degrees(speed) - Math.toDegrees(thickness / Dial.GAUGE_INNER), degrees(speed));
    }

    private void band(int colour, double inner, double from, double to) {
        double radius = (inner + Dial.GAUGE_OUTER) / 2;
        hub.in(colour).arc(Dial.GAUGE_OUTER - inner, 0, 0, radius, radius, from, to);
    }

    private int pointerColour() {
        boolean over = speeds.train() != null && speeds.permitted() != null && speeds.train() > speeds.permitted();
        boolean tripped = screen.symbols().contains(Symbol.MO04);
        return tripped || (over && screen.symbols().contains(Symbol.ST01)) ? RED : over ? ORANGE : GREY;
    }

    private void pointer() {
        Pen pointer = hub.in(pointerColour()).oval(0, 0, Dial.HUB_RADIUS, Dial.HUB_RADIUS);
        Integer train = speeds.train();
        if (train == null) {
            return;
        }
        double sin = StrictMath.sin(Math.toRadians(degrees(train)));
        double cos = StrictMath.cos(Math.toRadians(degrees(train)));
        double[] outline = {-4.5, 0, -4.5, 82, -1.5, 90, -1.5, 105, 1.5, 105, 1.5, 90, 4.5, 82, 4.5, 0};
        for (int i = 0; i < outline.length; i += 2) {
            double across = outline[i];
            outline[i] = outline[i + 1] * sin + across * cos;
            outline[i + 1] = across * sin - outline[i + 1] * cos;
        }
        pointer.polygon(outline);
        String digits = train.toString();
        for (int i = 0; i < digits.length(); i++) {
            hub.in(pointer.colour() == RED ? WHITE : BLACK)
                    .write(digits.substring(i, i + 1), 14 - 14 * (digits.length() - 1 - i), 8.5, 17, 0.5, true);
        }
    }

    /** Of the symbols that share C1, a request hides an announcement. */
    private void symbols() {
        List<Zone> taken = new ArrayList<>();
        for (Symbol symbol : screen.symbols().stream()
                .sorted(Comparator.comparing(other -> other.topic() != Topic.REQUEST))
                .toList()) {
            Zone zone = Zone.of(symbol.topic());
            if (!taken.contains(zone)) {
                taken.add(zone);
                SymbolArt.draw(symbol, pen.from(zone.middleX(), zone.middleY(), 1));
                if (symbol.awaitsAcknowledgement() && !isFlashDark()) {
                    pen.in(YELLOW).frame(zone.x, zone.y, zone.width, zone.height, 2);
                }
            }
        }
    }

    private boolean isFlashDark() {
        return screen.clock() != null && screen.clock().toNanoOfDay() / 250_000_000 % 2 == 1;
    }

    private void messages() {
        int end = Zone.TEXTS.y + Zone.TEXTS.height - (screen.softKeys() ? Zone.TEXT_LINE : 0);
        int baseline = Zone.TEXTS.y + 15;
        for (Screen.TextMessage message : screen.messages()) {
            if (message.since() != null && baseline < end) {
                String since = DateTimeFormatter.ofPattern("HH:mm").format(message.since());
                pen.in(WHITE).write(since, Zone.TEXTS.x + 3, baseline, 10, 0, false);
            }
            int indent = message.since() != null ? TEXT_INDENT : 3;
            for (String line : wrap(message.text(), Zone.TEXTS.width - indent - 3)) {
                if (baseline < end) {
                    pen.in(WHITE).write(line, Zone.TEXTS.x + indent, baseline, TEXT_HEIGHT, 0, false);
                }
                baseline += Zone.TEXT_LINE;
            }
        }
    }

    private List<String> wrap(String text, int room) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (!rest.isEmpty()) {
            int fits = 1;
            while (fits < rest.length() && width.applyAsDouble(rest.substring(0, fits + 1)) * TEXT_HEIGHT <= room) {
                fits++;
            }
            int space = rest.lastIndexOf(' ', fits);
            int end = fits < rest.length() && space > 0 ? space : fits;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }
}
