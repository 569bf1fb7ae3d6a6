package org.etcslog.reports.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.etcslog.analyzer.TrainState;
import org.etcslog.reports.internal.figure.Drawing.Anchor;
import org.etcslog.reports.internal.figure.Drawing.Font;
import org.etcslog.reports.internal.figure.Drawing.Point;
import org.etcslog.reports.internal.text.DocumentWords;
import org.jspecify.annotations.Nullable;

/** What the records say that the driver saw. Symbols are named in words, so that nobody takes it for a photograph. */
public final class DmiSketch {
    private static final int WIDTH = 260;
    private static final int HEIGHT = 176;
    private static final Point HUB = new Point(68, 68);
    private static final int RADIUS = 56;
    private static final double SWEEP = Math.toRadians(288);
    private static final int PANEL = 140;
    private static final int MAX_SYMBOLS = 5;
    private static final int MAX_TEXTS = 2;
    private static final int BACKGROUND = 0x0c1a2e;
    private static final int FIELD = 0x1c2f4a;
    private static final int GREY = 0xc9ced6;
    private static final int YELLOW = 0xf0d64a;
    private static final int RED = 0xc0281e;
    private static final Font SMALL = new Font(8, GREY, false);
    private static final Map<String, String> MODES = Map.ofEntries(
            Map.entry("MO01", "SH"),
            Map.entry("MO04", "TR"),
            Map.entry("MO06", "PT"),
            Map.entry("MO07", "OS"),
            Map.entry("MO09", "SR"),
            Map.entry("MO11", "FS"),
            Map.entry("MO12", "NL"),
            Map.entry("MO13", "SB"),
            Map.entry("MO14", "RV"),
            Map.entry("MO16", "UN"),
            Map.entry("MO18", "SF"),
            Map.entry("MO19", "SN"),
            Map.entry("MO21", "LS"),
            Map.entry("MO23", "AD"),
            Map.entry("MO24", "SM"));
    private static final Map<String, String> LEVELS =
            Map.of("LE01", "L0", "LE02", "LNTC", "LE03", "L1", "LE04", "L2", "LE05", "L3");
    private static final Map<String, String> ANNOUNCED =
            Map.of("LE06", "L0", "LE08", "LNTC", "LE10", "L1", "LE12", "L2", "LE14", "L3");
    private static final Map<String, String> TO_ACKNOWLEDGE = Map.ofEntries(
            Map.entry("LE07", "L0"),
            Map.entry("LE09", "LNTC"),
            Map.entry("LE11", "L1"),
            Map.entry("LE13", "L2"),
            Map.entry("LE15", "L3"),
            Map.entry("MO02", "SH"),
            Map.entry("MO05", "TR"),
            Map.entry("MO08", "OS"),
            Map.entry("MO10", "SR"),
            Map.entry("MO15", "RV"),
            Map.entry("MO17", "UN"),
            Map.entry("MO20", "SN"),
            Map.entry("MO22", "LS"));
    private static final Set<String> NAMED = Set.of("MO03", "ST01", "ST03", "ST04", "ST05", "DR02", "LX01");

    private final TrainState state;
    private final DocumentWords words;
    private final Drawing drawing;

    private DmiSketch(TrainState state, DocumentWords words) {
        this.state = state;
        this.words = words;
        drawing = new Drawing(words.get("dmi_sketch"), WIDTH, HEIGHT);
    }

    public static Drawing of(TrainState state, DocumentWords words) {
        DmiSketch sketch = new DmiSketch(state, words);
        sketch.drawing.box(0, 0, WIDTH, HEIGHT, BACKGROUND, Drawing.NONE);
        sketch.dial();
        sketch.symbols();
        sketch.texts();
        return sketch.drawing;
    }

    private void dial() {
        int fastest = Math.max(
                Objects.requireNonNullElse(state.speed(), 0), Objects.requireNonNullElse(state.permittedSpeed(), 0));
        int range = fastest <= 180 ? 180 : fastest <= 300 ? 300 : 600;
        int step = range == 180 ? 20 : range / 6;
        for (int speed = 0; speed <= range; speed += step) {
            drawing.line(List.of(at(speed, range, RADIUS - 9), at(speed, range, RADIUS - 4)), GREY, 1, 0);
            Point label = at(speed, range, RADIUS - 18);
            drawing.label(label.x(), label.y() + 2.5, Integer.toString(speed), new Font(7, GREY, false), Anchor.MIDDLE);
        }
        if (state.permittedSpeed() != null) {
            int permitted = state.permittedSpeed();
            List<Point> arc = new ArrayList<>();
            for (int i = 0; i <= 24; i++) {
                arc.add(at(permitted * i / 24.0, range, RADIUS));
            }
            arc.add(at(permitted, range, RADIUS - 8));
            drawing.line(arc, GREY, 3, 0);
            drawing.label(HUB.x(), 128, words.get("dmi_permitted", permitted), SMALL, Anchor.MIDDLE);
        }
        if (state.speed() != null) {
            drawing.line(List.of(HUB, at(state.speed(), range, RADIUS - 10)), Drawing.WHITE, 2.5, 0);
        }
        drawing.polygon(
                Drawing.WHITE,
                IntStream.range(0, 24)
                        .mapToObj(i -> polar(Math.PI * i / 12, 14))
                        .toArray(Point[]::new));
        drawing.label(
                HUB.x(),
                HUB.y() + 4,
                Objects.toString(state.speed(), "?"),
                new Font(12, BACKGROUND, true),
                Anchor.MIDDLE);
    }

    private void symbols() {
        Font large = new Font(14, Drawing.WHITE, true);
        drawing.box(PANEL, 8, 54, 26, FIELD, Drawing.NONE);
        drawing.label(PANEL + 27, 26, shown(LEVELS, state.level()), large, Anchor.MIDDLE);
        drawing.box(PANEL + 58, 8, 54, 26, FIELD, Drawing.NONE);
        drawing.label(PANEL + 85, 26, shown(MODES, state.mode()), large, Anchor.MIDDLE);
        List<String> others = state.symbols().stream()
                .filter(code -> !MODES.containsKey(code) && !LEVELS.containsKey(code))
                .toList();
        for (int i = 0; i < Math.min(others.size(), MAX_SYMBOLS); i++) {
            String code = others.get(i);
            boolean acknowledge = TO_ACKNOWLEDGE.containsKey(code);
            String name = i == MAX_SYMBOLS - 1 && others.size() > MAX_SYMBOLS ? "+ " + (others.size() - i) : name(code);
            Font font = new Font(8.5, acknowledge ? YELLOW : Drawing.WHITE, false);
            drawing.box(
                    PANEL,
                    38 + i * 16,
                    112,
                    14,
                    code.equals("ST01") ? RED : FIELD,
                    acknowledge ? YELLOW : Drawing.NONE);
            drawing.label(PANEL + 5, 48 + i * 16, font.fit(name, 108), font, Anchor.START);
        }
        if (state.targetSpeed() != null && state.targetDistance() != null) {
            drawing.label(
                    PANEL,
                    128,
                    words.get("dmi_target", state.targetSpeed(), state.targetDistance()),
                    SMALL,
                    Anchor.START);
        }
    }

    /** Where symbols were recorded, only they count: a DMI that lacks the mode's symbol must look so. */
    private String shown(Map<String, String> names, @Nullable Enum<?> onBoard) {
        return state.symbols().stream()
                .map(names::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(state.symbolsInferred() ? Objects.toString(onBoard, "?") : "–");
    }

    private String name(String code) {
        String acknowledged = TO_ACKNOWLEDGE.get(code);
        if (acknowledged != null) {
            return words.get("symbol_acknowledge", acknowledged);
        }
        String announced = ANNOUNCED.get(code);
        if (announced != null) {
            return words.get("symbol_announced", announced);
        }
        return NAMED.contains(code) ? words.get("symbol_" + code.toLowerCase(Locale.ROOT)) : code;
    }

    private void texts() {
        Font font = new Font(8.5, Drawing.WHITE, false);
        List<String> texts = state.texts();
        drawing.box(8, 135, WIDTH - 16, 26, FIELD, Drawing.NONE);
        for (int i = 0; i < Math.min(texts.size(), MAX_TEXTS); i++) {
            String more =
                    i == MAX_TEXTS - 1 && texts.size() > MAX_TEXTS ? " (+" + (texts.size() - MAX_TEXTS) + ")" : "";
            drawing.label(
                    12,
                    145.5 + i * 11,
                    font.fit(texts.get(i), WIDTH - 24 - font.width(more)) + more,
                    font,
                    Anchor.START);
        }
        drawing.label(
                WIDTH / 2.0,
                171.5,
                words.get(state.symbolsInferred() ? "dmi_inferred" : "dmi_recorded"),
                new Font(7.5, GREY, false),
                Anchor.MIDDLE);
    }

    private static Point at(double speed, int range, double radius) {
        return polar((Math.min(speed, range) / range - 0.5) * SWEEP, radius);
    }

    /** Clockwise from the top. StrictMath gives the same bytes on every machine. */
    private static Point polar(double angle, double radius) {
        return new Point(HUB.x() + radius * StrictMath.sin(angle), HUB.y() - radius * StrictMath.cos(angle));
    }
}
