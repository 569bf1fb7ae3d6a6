package org.etcslog.dmi.internal.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import org.etcslog.dmi.Mark.Spot;
import org.etcslog.dmi.Symbol;
import org.etcslog.dmi.Topic;
import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.vision.Patch;
import org.etcslog.dmi.internal.vision.Photo.Channel;
import org.etcslog.dmi.internal.vision.Sighting;
import org.jspecify.annotations.Nullable;

/** Which symbol one area of one frame shows. It must look like that symbol, and unlike every other where they differ. */
final class SymbolReader {
    /** How far from its place a symbol is looked for, in cells. */
    private static final int REACH = 8;

    private static final int SIDE = 2 * REACH + 1;
    private static final int CLIMBED = 12;

    /** Any sharper, and the small ways in which suppliers' symbols differ would count. */
    private static final double LEAST_BLUR = 1.2;

    private static final double LEAST_LIKENESS = 0.8;

    /** 1 is the symbol itself, and 0 is half way to its nearest rival. */
    private static final double LEAST_LEAD = 0.3;

    /** Blue lacking for each unit of luma: 0.66 in yellow, and 0.05 in grey. */
    private static final double YELLOW_FROM = 0.33;

    private static final double GREY_UP_TO = 0.2;

    private static final Comparator<Fit> BY_LIKENESS = Comparator.comparingDouble(Fit::likeness);

    private final Ground ground;
    private final Zone zone;
    private final Patch area;
    private final List<SymbolTemplate> templates;
    private final Patch[] windows = new Patch[SIDE * SIDE];
    private final float[] lengths = new float[SIDE * SIDE];

    /** The value, and for a symbol where it was found. */
    record Read(
            Value value,
            Sighting.@Nullable Landmark landmark,
            @Nullable Fit fit,
            @Nullable LevelNumeral numeral) {}

    record Fit(SymbolTemplate template, int x, int y, float likeness) {}

    private SymbolReader(Ground ground, Zone zone) {
        this.ground = ground;
        this.zone = zone;
        int width = SymbolTemplate.width(zone) + 2 * REACH;
        int height = SymbolTemplate.height(zone) + 2 * REACH;
        double blur = ground.sighting().blur();
        double smoothing = Math.sqrt(Math.max(0, LEAST_BLUR * LEAST_BLUR - blur * blur));
        area = ground.sighting()
                .patch(Channel.LUMA, zone.middleX() - width / 2.0, zone.middleY() - height / 2.0, width, height)
                .blurred(smoothing, smoothing);
        templates = SymbolTemplate.in(zone, Math.max(blur, LEAST_BLUR));
    }

    /** What the frame before showed is tried first, at its place. A change is believed only after a full search. */
    static Read read(Ground ground, Zone zone, @Nullable Read before) {
        if (ground.evenMargin(zone) >= 0
                || !ground.sighting().holds(zone.x + 6, zone.y + 6, zone.width - 12, zone.height - 12)) {
            return new Read(ground.emptiness(zone), null, null, null);
        }
        SymbolReader reader = new SymbolReader(ground, zone);
        Fit again = before == null || before.fit == null ? null : reader.again(before.fit);
        return reader.judge(again != null ? again : reader.search(), before == null ? null : before.numeral);
    }

    /** Null unless the same symbol fits about as well as it did. */
    private @Nullable Fit again(Fit last) {
        Fit here = climb(fit(last.template, last.x, last.y));
        Fit best = climb(alternatives(here).stream().max(BY_LIKENESS).orElseThrow());
        boolean same = best.template.symbol() == last.template.symbol() || (hasBar(best) && hasBar(last));
        return same && best.likeness > Math.max(LEAST_LIKENESS, last.likeness - 0.04) ? best : null;
    }

    private Fit search() {
        List<Fit> fits = new ArrayList<>();
        for (SymbolTemplate template : templates) {
            if (template.variant() == SymbolTemplate.Variant.PLAIN) {
                Fit best = fit(template, 0, 0);
                for (int y = 2 - REACH; y < REACH; y += 3) {
                    for (int x = 2 - REACH; x < REACH; x += 3) {
                        best = better(best, fit(template, x, y));
                    }
                }
                fits.add(best);
            }
        }
        fits.sort(BY_LIKENESS.reversed());
        Fit best = fits.get(0);
        for (Fit rough : fits.subList(0, Math.min(CLIMBED, fits.size()))) {
            Fit fine = climb(rough);
            for (SymbolTemplate variant : templates) {
                if (variant.symbol() == fine.template.symbol() && fine.likeness > LEAST_LIKENESS - 0.25) {
                    best = better(best, climb(fit(variant, fine.x, fine.y)));
                }
            }
        }
        return best;
    }

    /** Every symbol in the same variant and at the same place. */
    private List<Fit> alternatives(Fit fit) {
        return templates.stream()
                .filter(template -> template.variant() == fit.template.variant())
                .map(template -> fit(template, fit.x, fit.y))
                .toList();
    }

    private Read judge(Fit best, @Nullable LevelNumeral before) {
        if (best.likeness < LEAST_LIKENESS) {
            return new Read(Value.UNKNOWN, null, null, null);
        }
        double lead = 1;
        for (Fit rival : alternatives(best)) {
            if (rival.template.symbol() != best.template.symbol()
                    && rival.likeness > best.likeness / 2
                    && !(hasBar(best) && hasBar(rival))) {
                double alike = Correlation.dot(best.template.shape(), rival.template.shape());
                lead = Math.min(lead, (best.likeness - rival.likeness) / (best.likeness * (1 - alike)));
            }
        }
        double likeness = (best.likeness - LEAST_LIKENESS) / 0.15;
        double clear = (lead - LEAST_LEAD) / 0.5;
        Sighting.Landmark landmark = landmark(best);
        if (best.template.symbol() == Symbol.LE02) {
            // Blurred, a national system's name is a bar like those of the other levels.
            clear = Math.min(
                    clear,
                    (DisplayReader.MOST_BLUR_FOR_DETAIL - ground.sighting().blur()) / 0.3);
        }
        if (!hasBar(best)) {
            return new Read(coloured(best, likeness, clear), landmark, best, null);
        }
        LevelNumeral numeral = LevelNumeral.read(
                area,
                REACH + landmark.found().x() - zone.middleX(),
                REACH + landmark.found().y() - zone.middleY(),
                templates,
                before);
        return new Read(
                Value.of(
                        numeral.symbol(),
                        likeness,
                        clear,
                        numeral.margin(ground.sighting().blur())),
                landmark,
                best,
                numeral);
    }

    private static boolean hasBar(Fit fit) {
        return LevelNumeral.tells(fit.template.symbol());
    }

    /** In C1 the colour says whether the driver is asked to acknowledge. */
    private Value coloured(Fit fit, double likeness, double lead) {
        Symbol symbol = fit.template.symbol();
        if (zone != Zone.C1 || symbol.topic() != Topic.ANNOUNCEMENT) {
            return Value.of(symbol, likeness, lead);
        }
        // Announcements lie in the middle 24 rows, well clear of the flashing frame.
        Patch blue = ground.sighting()
                .patch(Channel.CB, zone.middleX() + fit.x - 22, zone.middleY() + fit.y - 14, 22, 14, 2, 2);
        double lacking = 0;
        for (float value : blue.values) {
            lacking += 4 * (ground.cb() - value);
        }
        double ink = lengths[index(fit.x, fit.y)] * fit.likeness * fit.template.inkPerLength();
        double yellow = lacking / ink;
        return yellow >= YELLOW_FROM
                ? Value.of(yellowTwin(symbol), likeness, lead, (yellow - YELLOW_FROM) / 0.1)
                : Value.of(symbol, likeness, lead, ground.hasColour() ? (GREY_UP_TO - yellow) / 0.1 : -1);
    }

    /** It has the next number. */
    private static Symbol yellowTwin(Symbol grey) {
        return EnumSet.range(grey, Symbol.LE15).stream().skip(1).findFirst().orElseThrow();
    }

    private Sighting.Landmark landmark(Fit fit) {
        SymbolTemplate template = fit.template;
        double x = fit.x
                + Correlation.peak(
                        fit(template, fit.x - 1, fit.y).likeness,
                        fit.likeness,
                        fit(template, fit.x + 1, fit.y).likeness);
        double y = fit.y
                + Correlation.peak(
                        fit(template, fit.x, fit.y - 1).likeness,
                        fit.likeness,
                        fit(template, fit.x, fit.y + 1).likeness);
        return new Sighting.Landmark(
                new Spot(zone.middleX(), zone.middleY()), new Spot(zone.middleX() + x, zone.middleY() + y));
    }

    private Fit climb(Fit from) {
        Fit best = from;
        for (int step : new int[] {-1, 1}) {
            best = better(best, fit(from.template, from.x + step, from.y));
            best = better(best, fit(from.template, from.x, from.y + step));
        }
        return best.likeness > from.likeness ? climb(best) : from;
    }

    private static Fit better(Fit one, Fit other) {
        return other.likeness > one.likeness ? other : one;
    }

    private Fit fit(SymbolTemplate template, int x, int y) {
        if (Math.abs(x) > REACH || Math.abs(y) > REACH) {
            return new Fit(template, 0, 0, -1);
        }
        int index = index(x, y);
        if (windows[index] == null) {
            windows[index] = area.part(REACH + x, REACH + y, template.shape().width, template.shape().height);
            lengths[index] = Correlation.normalise(windows[index]);
        }
        return new Fit(template, x, y, Correlation.dot(windows[index], template.shape()));
    }

    private static int index(int x, int y) {
        return (y + REACH) * SIDE + x + REACH;
    }
}
