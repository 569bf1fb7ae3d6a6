package org.etcslog.dmi.internal.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.etcslog.common.Resources;
import org.jspecify.annotations.Nullable;

/** Glyphs from the font files in the jar, so that every machine draws the same. Capitals are one unit high. */
public final class Typeface {
    /** With the measures of Helvetica. */
    public static final Typeface LIBERATION =
            new Typeface("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");

    /** Close to Verdana. */
    public static final Typeface DEJAVU = new Typeface("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf");

    private final String resource;
    private final Map<Integer, Outline> outlines = new HashMap<>();
    private @Nullable TrueTypeFont font;

    /** A glyph that starts at the origin on the baseline, with y downwards. */
    public record Outline(Shape shape, double advance) {}

    public Typeface(String resource) {
        this.resource = resource;
    }

    public double width(String text) {
        return text.codePoints()
                .mapToDouble(letter -> outline(letter).advance())
                .sum();
    }

    public synchronized Outline outline(int letter) {
        return outlines.computeIfAbsent(letter, this::load);
    }

    private Outline load(int letter) {
        try {
            if (font == null) {
                font = new TTFParser().parse(new RandomAccessReadBuffer(Resources.bytes(Typeface.class, resource)));
                font.setEnableGsub(false);
            }
            int id = font.getUnicodeCmapLookup().getGlyphId(letter);
            double capital = font.getGlyph()
                    .getGlyph(font.getUnicodeCmapLookup().getGlyphId('H'))
                    .getYMaximum();
            GlyphData glyph = font.getGlyph().getGlyph(id);
            Shape shape =
                    AffineTransform.getScaleInstance(1 / capital, -1 / capital).createTransformedShape(glyph.getPath());
            return new Outline(shape, font.getAdvanceWidth(id) / capital);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
