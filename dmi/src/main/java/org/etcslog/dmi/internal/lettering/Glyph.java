package org.etcslog.dmi.internal.lettering;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.etcslog.dmi.Mark;
import org.etcslog.dmi.internal.drawing.Colours;
import org.etcslog.dmi.internal.drawing.Easel;
import org.etcslog.dmi.internal.drawing.Typeface;
import org.etcslog.dmi.internal.vision.Patch;

/**
 * One letter as a camera would see it, with a value for each cell.
 *
 * @param rise how many of its rows lie above the row of the baseline
 * @param span its advance, in half cells
 */
record Glyph(Patch ink, int rise, int span, double energy) {
    private static final int MOST_KEPT = 20_000;
    private static final int MARGIN = 4;
    private static final double BLUR_STEP = 0.3;
    private static final Map<Key, Glyph> KEPT = new ConcurrentHashMap<>();

    private record Key(int letter, LetterStyle style, int blur) {}

    static Glyph of(int letter, LetterStyle style, double blur) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        LetterStyle anyRow =
                new LetterStyle(style.wide(), style.bold(), style.height(), style.stretch(), style.baseline() & 1);
        return KEPT.computeIfAbsent(new Key(letter, anyRow, (int) Math.round(blur / BLUR_STEP)), Glyph::draw);
    }

    private static Glyph draw(Key key) {
        Typeface face = key.style.wide() ? Typeface.DEJAVU : Typeface.LIBERATION;
        double height = key.style.height() / 2.0;
        double stretch = key.style.stretch() / 100.0;
        double advance = face.outline(key.letter).advance() * height * stretch;
        int span = Math.max(2, (int) Math.round(2 * advance));
        int columns = (span + 1) / 2;
        boolean digit = Character.isDigit(key.letter) || key.letter == ':';
        int rise = (int) Math.ceil(height * (digit ? 1 : 1.25)) + 2;
        int rows = rise + (digit ? 3 : 5);
        Mark letter = new Mark.Writing(
                Colours.WHITE, new Mark.Spot(0, 0), Character.toString(key.letter), height, 0.5, key.style.bold());
        // A strip has two columns for each cell, and a glyph's values fall on every other one.
        AffineTransform toPixels =
                new AffineTransform(stretch, 0, 0, 1, MARGIN + span / 4.0 + 0.25, rise + key.style.baseline() / 2.0);
        double sigma = key.blur * BLUR_STEP;
        Patch ink = Patch.of(Easel.paint(List.of(letter), face, columns + 2 * MARGIN, rows, Colours.BLACK, toPixels))
                .blurred(sigma, sigma)
                .part(MARGIN, 0, columns, rows);
        return new Glyph(ink, rise, span, ink.energy());
    }
}
