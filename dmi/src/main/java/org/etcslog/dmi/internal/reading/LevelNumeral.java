package org.etcslog.dmi.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.dmi.Symbol;
import org.etcslog.dmi.internal.vision.Patch;
import org.jspecify.annotations.Nullable;

/**
 * Tells level 2 from level 3. They differ only in a small numeral, which the least error in the fit of their bar would
 * drown, and which a poor camera shows only over several frames.
 *
 * @param picture the numeral with a margin, averaged over the frames in which it was in doubt
 * @param lead how many times worse the other numeral fits
 */
record LevelNumeral(Patch picture, Symbol symbol, double lead) {
    private static final int LEFT = 19;
    private static final int WIDTH = 14;
    private static final int HEIGHT = 11;
    private static final int MARGIN = 2;
    private static final double LEAST_LEAD = 1.2;
    private static final double LEAD_OF_ONE_FRAME = 2.2;
    private static final float WEIGHT_OF_ONE_FRAME = 0.2f;

    /** A blurred 2 fits a 3 a little better than itself, so a 3 needs a sharper picture, and more than a little. */
    private static final double LEAST_GAIN_OF_THREE = 0.016;

    static boolean tells(Symbol symbol) {
        return symbol == Symbol.LE04 || symbol == Symbol.LE05;
    }

    /** The symbol's template lies on the area with its top left corner at this place. */
    static LevelNumeral read(
            Patch area, double left, double top, List<SymbolTemplate> templates, @Nullable LevelNumeral before) {
        Patch picture =
                area.moved(left + LEFT - MARGIN, top - MARGIN).part(0, 0, WIDTH + 2 * MARGIN, HEIGHT + 2 * MARGIN);
        LevelNumeral now = of(picture, templates);
        if (before == null
                || (now.lead >= LEAD_OF_ONE_FRAME
                        && (now.symbol != before.symbol || before.lead >= LEAD_OF_ONE_FRAME))) {
            return now;
        }
        for (int i = 0; i < picture.values.length; i++) {
            picture.values[i] += (1 - WEIGHT_OF_ONE_FRAME) * (before.picture.values[i] - picture.values[i]);
        }
        LevelNumeral mean = of(picture, templates);
        // What was sure stays so while the frames still lean its way.
        boolean stays = mean.symbol == before.symbol && before.lead >= LEAST_LEAD && mean.lead > 1;
        return stays ? new LevelNumeral(picture, mean.symbol, Math.max(LEAST_LEAD, mean.lead)) : mean;
    }

    private static LevelNumeral of(Patch picture, List<SymbolTemplate> templates) {
        List<Patch> places = new ArrayList<>();
        for (int y = -2; y <= 2; y++) {
            for (int x = -2; x <= 2; x++) {
                places.add(picture.moved(MARGIN + x / 2.0, MARGIN + y / 2.0).part(0, 0, WIDTH, HEIGHT));
            }
        }
        places.forEach(Correlation::normalise);
        double two = misfit(places, templates, Symbol.LE04);
        double three = misfit(places, templates, Symbol.LE05);
        return new LevelNumeral(
                picture,
                two < three ? Symbol.LE04 : Symbol.LE05,
                three < two && two - three < LEAST_GAIN_OF_THREE
                        ? 1
                        : Math.max(two, three) / (Math.min(two, three) + 0.002));
    }

    private static double misfit(List<Patch> places, List<SymbolTemplate> templates, Symbol symbol) {
        double least = 1;
        for (SymbolTemplate template : templates) {
            if (template.symbol() == symbol) {
                Patch numeral = template.shape().part(LEFT, 0, WIDTH, HEIGHT);
                Correlation.normalise(numeral);
                for (Patch place : places) {
                    least = Math.min(least, 1 - Correlation.dot(place, numeral));
                }
            }
        }
        return least;
    }

    double margin(double blur) {
        return Math.min(
                (lead - LEAST_LEAD) / 0.7,
                symbol == Symbol.LE04 ? 1 : (DisplayReader.MOST_BLUR_FOR_DETAIL - blur) / 0.3);
    }
}
