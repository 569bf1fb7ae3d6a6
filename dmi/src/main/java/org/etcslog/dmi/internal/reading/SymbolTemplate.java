package org.etcslog.dmi.internal.reading;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.etcslog.dmi.Mark;
import org.etcslog.dmi.Symbol;
import org.etcslog.dmi.Topic;
import org.etcslog.dmi.internal.drawing.Colours;
import org.etcslog.dmi.internal.drawing.Easel;
import org.etcslog.dmi.internal.drawing.SymbolArt;
import org.etcslog.dmi.internal.drawing.Typeface;
import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.vision.Patch;

/**
 * One look of a symbol as a camera would see it in its area.
 *
 * @param shape levelled, and of length one
 * @param inkPerLength the sum of its ink, for a shape of length one
 */
record SymbolTemplate(Symbol symbol, Variant variant, Patch shape, double inkPerLength) {
    private static final double BLUR_STEP = 0.4;
    private static final int MARGIN = 6;

    private static final Map<Key, List<SymbolTemplate>> KEPT = new ConcurrentHashMap<>();

    /** How a display and a camera may change every symbol alike. */
    enum Variant {
        PLAIN(1, 1),
        /** A camera that exposes for the dark ground burns the ink out, and so thickens it. */
        OVEREXPOSED(1, 1.9f),
        SMALLER(0.92, 1),
        LARGER(1.07, 1);

        private final double scale;
        private final float gain;

        Variant(double scale, float gain) {
            this.scale = scale;
            this.gain = gain;
        }
    }

    private record Key(Zone zone, int blur) {}

    /** The part of an area that is compared leaves out its flashing frame. */
    static int width(Zone zone) {
        return Math.min(zone.width, zone == Zone.C9 ? 50 : 52);
    }

    static int height(Zone zone) {
        return zone.height == 25 ? 21 : zone == Zone.C1 ? 42 : zone == Zone.A1 ? 52 : 36;
    }

    /** Of an announcement's two colours only the grey one, since their shape is the same. */
    static List<SymbolTemplate> in(Zone zone, double blur) {
        return KEPT.computeIfAbsent(new Key(zone, (int) Math.round(blur / BLUR_STEP)), SymbolTemplate::draw);
    }

    private static List<SymbolTemplate> draw(Key key) {
        List<SymbolTemplate> templates = new ArrayList<>();
        for (Symbol symbol : Symbol.values()) {
            // Version 2.3 shows the override in C1.
            boolean belongs = Zone.of(symbol.topic()) == key.zone || (symbol == Symbol.MO03 && key.zone == Zone.C1);
            if (!belongs || (symbol.topic() == Topic.ANNOUNCEMENT && symbol.awaitsAcknowledgement())) {
                continue;
            }
            for (List<Mark> look : SymbolArt.looks(symbol)) {
                for (Variant variant : Variant.values()) {
                    templates.add(draw(symbol, look, variant, key));
                }
            }
        }
        return templates;
    }

    private static SymbolTemplate draw(Symbol symbol, List<Mark> look, Variant variant, Key key) {
        int width = width(key.zone) + 2 * MARGIN;
        int height = height(key.zone) + 2 * MARGIN;
        AffineTransform centred = new AffineTransform(variant.scale, 0, 0, variant.scale, width / 2.0, height / 2.0);
        Patch drawn = Patch.of(Easel.paint(look, Typeface.LIBERATION, width, height, Colours.BACKGROUND, centred));
        Patch shape = drawn.above(drawn.values[0], 0.7f)
                .blurred(key.blur * BLUR_STEP, key.blur * BLUR_STEP)
                .part(MARGIN, MARGIN, width - 2 * MARGIN, height - 2 * MARGIN);
        double ink = 0;
        for (int i = 0; i < shape.values.length; i++) {
            shape.values[i] = Math.min(1, variant.gain * shape.values[i]);
            ink += shape.values[i];
        }
        return new SymbolTemplate(symbol, variant, shape, ink / Correlation.normalise(shape));
    }
}
