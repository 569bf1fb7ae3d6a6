package org.etcslog.dmi.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.vision.Patch;
import org.etcslog.dmi.internal.vision.Photo.Channel;
import org.etcslog.dmi.internal.vision.Sighting;

/** Follows the text area, and averages the frames in which it stays the same into one clean picture. */
final class TextWatcher {
    /** Rows above and below the area, since a lens bends it out of place. */
    static final int MARGIN = 4;

    /** Columns at either side that the flashing frame may reach into. */
    private static final int EDGE = 9;

    private static final int TILE = 36;
    private static final double LEAST_INK = 0.09;
    private static final int HALF_LETTER = 6;

    /** As shares of a letter's ink. */
    private static final double SLIGHT_CHANGE = 0.04;

    private static final double MOST_CHANGE = 0.4;

    private final List<Average> averages = new ArrayList<>();

    /** Above zero, more frames showed the labels of soft keys than did not. */
    private int softKeyVotes;

    private static final class Average {
        final Patch sum;
        int frames;
        double blur;

        Average(Patch like) {
            sum = new Patch(like.width, like.height);
        }
    }

    /** The first label lies where a touch screen is empty. */
    void lookForSoftKeys(Sighting sighting) {
        Patch label = sighting.patch(Channel.LUMA, 6, 462, 26, 6, 2, 2).narrowInk(9);
        softKeyVotes +=
                sighting.holds(6, 462, 52, 12) && label.quantile(0.9) > LEAST_INK * sighting.contrast() ? 1 : -1;
    }

    boolean hasSoftKeys() {
        return softKeyVotes > 0;
    }

    /** The number of the picture that this frame went into, or nothing if the area is empty. */
    Value look(Ground ground) {
        Sighting sighting = ground.sighting();
        Zone zone = Zone.TEXTS;
        int height = zone.height - (hasSoftKeys() ? Zone.TEXT_LINE : 0);
        double clear = 1;
        for (int x = EDGE; x + TILE <= zone.width - EDGE; x += TILE) {
            clear = Math.min(clear, ground.colourMargin(zone.x + x, zone.y + EDGE, TILE, height / 2 - EDGE));
            clear = Math.min(clear, ground.colourMargin(zone.x + x, zone.y + height / 2.0, TILE, height / 2 - EDGE));
        }
        if (clear < 0) {
            return Value.UNKNOWN;
        }
        Patch coarse = sighting.patch(
                        Channel.LUMA, zone.x + EDGE, zone.y + 4, (zone.width - 2 * EDGE) / 2, (height - 8) / 2, 2, 2)
                .blurred(0.6, 0.8)
                .turned()
                .narrowInk(11)
                .turned()
                .narrowInk(13);
        double ink = most(coarse) / sighting.contrast();
        if (ink < LEAST_INK) {
            return Value.of(Value.NOTHING, clear, 2 - 2 * ink / LEAST_INK);
        }
        // Writing is lower than a line and narrower than a few words. The flashing frame and glare are not.
        Patch fine = sighting.patch(Channel.LUMA, zone.x, zone.y - MARGIN, zone.width, height + 2 * MARGIN)
                .turned()
                .narrowInk(25)
                .turned()
                .narrowInk(141);
        return new Value(add(fine.above(fine.quantile(0.5), sighting.contrast()), sighting.blur()), 100);
    }

    /** The twelfth highest value: a word of two letters has that many, and a speck has not. */
    private static float most(Patch ink) {
        float[] highest = new float[12];
        for (float value : ink.values) {
            for (int i = 0; i < highest.length && value > highest[i]; i++) {
                highest[Math.max(0, i - 1)] = highest[i];
                highest[i] = value;
            }
        }
        return highest[0];
    }

    /** The picture before the last is tried too, since a streak of light may have passed over it. */
    private int add(Patch ink, double blur) {
        int index = averages.size();
        Patch aligned = ink;
        for (int i = averages.size() - 1; i >= Math.max(0, averages.size() - 3) && index == averages.size(); i--) {
            Patch sum = averages.get(i).sum;
            if (sum.height == ink.height) {
                Patch moved = alignedTo(sum, ink);
                if (isSame(sum, moved)) {
                    index = i;
                    aligned = moved;
                }
            }
        }
        if (index == averages.size()) {
            averages.add(new Average(ink));
        }
        Average average = averages.get(index);
        for (int i = 0; i < aligned.values.length; i++) {
            average.sum.values[i] += aligned.values[i];
        }
        average.frames++;
        average.blur += blur;
        return index;
    }

    private static Patch alignedTo(Patch sum, Patch ink) {
        int x = 0;
        int y = 0;
        for (int round = 0; ; round++) {
            double here = overlap(sum, ink, x, y);
            double[] near = {
                overlap(sum, ink, x - 1, y),
                overlap(sum, ink, x + 1, y),
                overlap(sum, ink, x, y - 1),
                overlap(sum, ink, x, y + 1)
            };
            int dx = Math.max(near[0], near[1]) <= here ? 0 : near[0] > near[1] ? -1 : 1;
            int dy = Math.max(near[2], near[3]) <= here ? 0 : near[2] > near[3] ? -1 : 1;
            if ((dx == 0 && dy == 0) || round == MARGIN - 1) {
                return ink.moved(
                        x + Correlation.peak(near[0], here, near[1]), y + Correlation.peak(near[2], here, near[3]));
            }
            x += dx;
            y += dy;
        }
    }

    private static double overlap(Patch sum, Patch ink, int dx, int dy) {
        double total = 0;
        for (int y = MARGIN; y < sum.height - MARGIN; y++) {
            int shift = dy * sum.width + dx;
            float row = 0;
            for (int i = y * sum.width + EDGE; i < (y + 1) * sum.width - EDGE; i++) {
                row += sum.values[i] * ink.values[i + shift];
            }
            total += row;
        }
        return total;
    }

    /** Letter by letter, so that one that changes shows among many that stay. Noise and a streak of light change all. */
    private static boolean isSame(Patch sum, Patch ink) {
        float scale = (float) Math.sqrt(Correlation.dot(ink, ink) / Correlation.dot(sum, sum));
        int across = (sum.width - 2 * EDGE) / HALF_LETTER;
        float[] changes = new float[across * (sum.height / Zone.TEXT_LINE)];
        float[] inks = new float[changes.length];
        for (int y = MARGIN; y < sum.height - MARGIN; y++) {
            for (int x = 0; x < across * HALF_LETTER; x++) {
                float before = scale * sum.at(EDGE + x, y);
                float now = ink.at(EDGE + x, y);
                int tile = (y - MARGIN) / Zone.TEXT_LINE * across + x / HALF_LETTER;
                changes[tile] += (now - before) * (now - before);
                inks[tile] += now * now + before * before;
            }
        }
        float full = Patch.quantile(inks.clone(), inks.length, 0.97);
        float[] usual = new float[changes.length];
        int inked = 0;
        float most = 0;
        for (int tile = 1; tile < changes.length; tile++) {
            most = Math.max(most, changes[tile - 1] + changes[tile]);
            if (inks[tile] > full / 4) {
                usual[inked++] = changes[tile - 1] + changes[tile];
            }
        }
        return most < Math.min(MOST_CHANGE * full, SLIGHT_CHANGE * full + 3 * Patch.quantile(usual, inked, 0.5));
    }

    List<TextPicture> pictures() {
        return averages.stream()
                .map(average -> TextPicture.of(
                        average.sum.above(0, average.frames), average.blur / average.frames, average.frames))
                .toList();
    }
}
