package org.etcslog.reports.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.etcslog.analyzer.TrainState;
import org.etcslog.dmi.Mark;
import org.etcslog.dmi.Screen;
import org.etcslog.dmi.Symbol;
import org.etcslog.reports.internal.figure.Drawing.Anchor;
import org.etcslog.reports.internal.figure.Drawing.Font;
import org.etcslog.reports.internal.figure.Drawing.Point;
import org.etcslog.reports.internal.text.DocumentWords;

/** What the records say that the driver saw. Its caption says so, so that nobody takes it for a photograph. */
public final class DmiSketch {
    private static final int WIDTH = 260;
    private static final int HEIGHT = 240;

    /** The dial, the symbols and the texts fill the screen's left half. Beside them, words take the planning area's place. */
    private static final double SCALE = 0.5;

    private static final int DRAWN_CELLS = 340;
    private static final double NOTES_LEFT = DRAWN_CELLS * SCALE - 2;
    private static final int GREY = 0xc3c3c3;
    private static final Font NOTE = new Font(8.5, GREY, false);

    /** The height of capitals in a font of size one. */
    private static final double CAPITAL = 0.72;

    private final Drawing drawing;
    private double noteBaseline = 6;

    private DmiSketch(DocumentWords words) {
        drawing = new Drawing(words.get("dmi_sketch"), WIDTH, HEIGHT);
    }

    public static Drawing of(TrainState state, DocumentWords words) {
        DmiSketch sketch = new DmiSketch(words);
        screen(state).marks(new Font(1 / CAPITAL, 0, false)::width).forEach(sketch::draw);
        sketch.note(DocumentWords.dotted(state.level(), state.mode()));
        if (state.permittedSpeed() != null) {
            sketch.note(words.get("dmi_permitted", state.permittedSpeed()));
        }
        if (state.targetSpeed() != null && state.targetDistance() != null) {
            sketch.note(words.get("dmi_target", state.targetSpeed(), state.targetDistance()));
        }
        for (String code : state.symbols()) {
            if (Symbol.of(code).isEmpty()) {
                sketch.note(
                        List.of("ST05", "DR02", "LX01").contains(code)
                                ? words.get("symbol_" + code.toLowerCase(Locale.ROOT))
                                : code);
            }
        }
        sketch.noteBaseline = Math.max(sketch.noteBaseline, HEIGHT - 52);
        sketch.note(words.get(state.symbolsInferred() ? "dmi_inferred" : "dmi_recorded"));
        return sketch.drawing;
    }

    private static Screen screen(TrainState state) {
        int fastest = Math.max(
                Objects.requireNonNullElse(state.speed(), 0), Objects.requireNonNullElse(state.permittedSpeed(), 0));
        return new Screen(
                Screen.rangeFor(Math.max(180, fastest)),
                false,
                new Screen.Speeds(state.speed(), state.permittedSpeed(), state.targetSpeed(), null, null),
                state.symbols().stream()
                        .map(Symbol::of)
                        .flatMap(Optional::stream)
                        .toList(),
                state.texts().stream()
                        .map(text -> new Screen.TextMessage(null, text))
                        .toList(),
                null);
    }

    private void draw(Mark mark) {
        if (mark instanceof Mark.Fill fill) {
            drawing.polygon(
                    fill.colour(), fill.corners().stream().map(DmiSketch::point).toArray(Point[]::new));
        } else if (mark instanceof Mark.Stroke stroke) {
            drawing.line(
                    stroke.spots().stream().map(DmiSketch::point).toList(), stroke.colour(), stroke.width() * SCALE, 0);
        } else if (mark instanceof Mark.Writing writing && writing.at().x() < DRAWN_CELLS) {
            Point at = point(writing.at());
            drawing.label(
                    at.x(),
                    at.y(),
                    writing.text(),
                    new Font(writing.height() * SCALE / CAPITAL, writing.colour(), writing.bold()),
                    writing.anchor() == 0 ? Anchor.START : writing.anchor() == 1 ? Anchor.END : Anchor.MIDDLE);
        }
    }

    /** Only the screen's ground reaches past the sketch. */
    private static Point point(Mark.Spot spot) {
        return new Point(Math.min(WIDTH, spot.x() * SCALE), spot.y() * SCALE);
    }

    private void note(String text) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && NOTE.width(lines.get(last) + " " + word) <= WIDTH - NOTES_LEFT - 2) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        for (String line : lines) {
            noteBaseline += 11;
            drawing.label(NOTES_LEFT, noteBaseline, noteBaseline < HEIGHT ? line : "", NOTE, Anchor.START);
        }
        noteBaseline += 4;
    }
}
