package org.etcslog.dmi.internal.lettering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * A guess at a display's font, which the specification leaves to the supplier.
 *
 * @param wide shaped like Verdana, and not like Helvetica
 * @param height of capitals, in half cells
 * @param stretch its width, in percent of the typeface's own
 * @param baseline from the top of the strip, in half cells
 */
public record LetterStyle(boolean wide, boolean bold, int height, int stretch, int baseline) {
    private static final int STRETCH_STEP = 7;

    /** Climbs from this style to the one that fits best, within these heights. */
    public LetterStyle improved(int lowest, int highest, ToDoubleFunction<LetterStyle> fit) {
        Set<LetterStyle> tried = new HashSet<>(List.of(this));
        LetterStyle best = this;
        double most = fit.applyAsDouble(this);
        for (LetterStyle from = null; !best.equals(from); ) {
            from = best;
            for (LetterStyle other : from.neighbours()) {
                if (other.height >= lowest
                        && other.height <= highest
                        && Math.abs(other.stretch - 100) <= 3 * STRETCH_STEP
                        && tried.add(other)) {
                    double merit = fit.applyAsDouble(other);
                    if (merit > most) {
                        most = merit;
                        best = other;
                    }
                }
            }
        }
        return best;
    }

    private List<LetterStyle> neighbours() {
        List<LetterStyle> others = new ArrayList<>();
        others.add(new LetterStyle(!wide, bold, height, stretch, baseline));
        others.add(new LetterStyle(wide, !bold, height, stretch, baseline));
        for (int step : new int[] {-1, 1}) {
            others.add(new LetterStyle(wide, bold, height, stretch, baseline + step));
            others.add(new LetterStyle(wide, bold, height, stretch, baseline + 4 * step));
            others.add(new LetterStyle(wide, bold, height + step, stretch, baseline));
            others.add(new LetterStyle(wide, bold, height + 2 * step, stretch, baseline + step));
            others.add(new LetterStyle(wide, bold, height, stretch + step * STRETCH_STEP, baseline));
        }
        return others;
    }
}
