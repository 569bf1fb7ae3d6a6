package org.etcslog.dmi.internal.lettering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etcslog.dmi.internal.lettering.Spelling.Letter;
import org.etcslog.dmi.internal.vision.Patch;

/**
 * Lays glyphs of one style side by side over a strip of writing, so that the least ink is left over. A strip has two
 * columns and one row for each cell, and is zero where it is blank.
 */
public final class Speller {
    public static final String DIGITS = "0123456789";

    private static final float FAINT = 0.03f;
    private static final float IMPOSSIBLE = -1e20f;

    private final Patch strip;
    private final LetterStyle style;
    private final double blur;
    private final double energy;
    private final Map<Integer, Overlay> overlays = new HashMap<>();
    private double brightness;

    /** One place in a pattern: the letters that it may hold, and the least and most half cells before it. */
    public record Slot(String letters, int leastGap, int mostGap) {}

    /** How much of a glyph is found at each column. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Overlay(int code, Glyph glyph, float[] overlap) {
        float gain(int column, double brightness) {
            return (float) (brightness * (2 * overlap[column] - brightness * glyph.energy()));
        }
    }

    public Speller(Patch strip, LetterStyle style, double blur) {
        this.strip = strip;
        this.style = style;
        this.blur = blur;
        energy = strip.energy() / 2 + 1e-9;
        brightness = level(strip) / level(Glyph.of('8', style, blur).ink());
    }

    /** The ink's mean value, weighted by itself, which blank space does not dilute. */
    private static double level(Patch patch) {
        double squares = 1e-9;
        double cubes = 0;
        for (float value : patch.values) {
            squares += value * value;
            cubes += value * value * value;
        }
        return cubes / squares;
    }

    /** The best letters of an alphabet, in any number. The brightness that they show holds for what is spelt later. */
    public Spelling freely(String alphabet) {
        List<Overlay> choices = alphabet.codePoints().mapToObj(this::overlay).toList();
        Spelling first = freely(choices);
        brightness = first.letters().isEmpty() ? brightness : overlap(first.letters()) / glyphEnergy(first.letters());
        return freely(choices);
    }

    private Spelling freely(List<Overlay> choices) {
        float[] best = new float[strip.width + 1];
        Overlay[] last = new Overlay[strip.width + 1];
        for (int end = 1; end <= strip.width; end++) {
            best[end] = best[end - 1];
            for (Overlay choice : choices) {
                int from = end - choice.glyph.span();
                float total = from < 0 ? IMPOSSIBLE : best[from] + choice.gain(from, brightness);
                if (total > best[end]) {
                    best[end] = total;
                    last[end] = choice;
                }
            }
        }
        List<Letter> letters = new ArrayList<>();
        for (int end = strip.width; end > 0; end -= last[end] == null ? 1 : last[end].glyph.span()) {
            if (last[end] != null) {
                letters.add(new Letter(last[end].code, end - last[end].glyph.span(), end));
            }
        }
        return spelling(letters);
    }

    /** The best letters that follow a pattern. */
    public Spelling after(List<Slot> pattern) {
        int columns = strip.width + 1;
        float[] best = new float[columns];
        Arrays.fill(best, 1, columns, IMPOSSIBLE);
        Overlay[][] last = new Overlay[pattern.size()][columns];
        int[][] before = new int[pattern.size()][columns];
        for (int i = 0; i < pattern.size(); i++) {
            Slot slot = pattern.get(i);
            float[] ready = new float[columns];
            Arrays.fill(ready, IMPOSSIBLE);
            for (int end = 0; end < columns; end++) {
                for (int from = Math.max(0, end + slot.leastGap);
                        best[end] > IMPOSSIBLE && from <= Math.min(strip.width, end + slot.mostGap);
                        from++) {
                    if (best[end] > ready[from]) {
                        ready[from] = best[end];
                        before[i][from] = end;
                    }
                }
            }
            Arrays.fill(best, IMPOSSIBLE);
            for (int code : slot.letters.codePoints().toArray()) {
                Overlay choice = overlay(code);
                for (int from = 0, end = choice.glyph.span(); end < columns; from++, end++) {
                    float total = ready[from] + choice.gain(from, brightness);
                    if (ready[from] > IMPOSSIBLE && total > best[end]) {
                        best[end] = total;
                        last[i][end] = choice;
                    }
                }
            }
        }
        int end = 0;
        for (int column = 1; column < columns; column++) {
            end = best[column] > best[end] ? column : end;
        }
        if (best[end] == IMPOSSIBLE) {
            return Spelling.NONE;
        }
        List<Letter> letters = new ArrayList<>();
        for (int i = pattern.size() - 1; i >= 0; i--) {
            int from = end - last[i][end].glyph.span();
            letters.add(new Letter(last[i][end].code, from, end));
            end = before[i][from];
        }
        return spelling(letters);
    }

    /** The share of the strip's ink that a letter explains in another's place, give or take half a cell. */
    public double gainAt(int code, Letter place) {
        Overlay overlay = overlay(code);
        int from = (place.from() + place.to() - overlay.glyph.span()) / 2;
        float most = IMPOSSIBLE;
        for (int column = from - 1; column <= from + 1; column++) {
            most = Math.max(most, overlay.gain(Math.max(0, Math.min(strip.width - 1, column)), brightness));
        }
        return most / energy;
    }

    /** For each column, the share of the strip's ink that a spelling leaves unexplained there. */
    public float[] leftOver(Spelling spelling) {
        float[] rest = strip.values.clone();
        for (Letter letter : spelling.letters()) {
            Glyph glyph = overlay(letter.code()).glyph;
            float[] ink = glyph.ink().values;
            int columns = glyph.ink().width;
            int top = style.baseline() / 2 - glyph.rise();
            float half = (float) brightness / 2;
            for (int y = Math.max(0, top); y < Math.min(strip.height, top + glyph.ink().height); y++) {
                int row = (y - top) * columns;
                for (int x = 0, at = y * strip.width + letter.from(); x < glyph.span(); x++) {
                    rest[at + x] -= half * (ink[row + x / 2] + ink[row + Math.min(columns - 1, (x + 1) / 2)]);
                }
            }
        }
        float[] byColumn = new float[strip.width];
        float unit = (float) (1 / (2 * energy));
        for (int row = 0; row < rest.length; row += strip.width) {
            for (int x = 0; x < byColumn.length; x++) {
                byColumn[x] += rest[row + x] * rest[row + x] * unit;
            }
        }
        return byColumn;
    }

    private Spelling spelling(List<Letter> backwards) {
        if (backwards.isEmpty()) {
            return Spelling.NONE;
        }
        Collections.reverse(backwards);
        // Letters that are squeezed together count some ink twice, so the misfit is taken from what is left.
        double misfit = 0;
        for (float share : leftOver(new Spelling(backwards, 0))) {
            misfit += share;
        }
        return new Spelling(backwards, Math.min(1, misfit));
    }

    private double overlap(List<Letter> letters) {
        return letters.stream()
                .mapToDouble(letter -> overlay(letter.code()).overlap[letter.from()])
                .sum();
    }

    private double glyphEnergy(List<Letter> letters) {
        return letters.stream()
                .mapToDouble(letter -> overlay(letter.code()).glyph.energy())
                .sum();
    }

    private Overlay overlay(int code) {
        return overlays.computeIfAbsent(code, this::slide);
    }

    private Overlay slide(int code) {
        Glyph glyph = Glyph.of(code, style, blur);
        Patch ink = glyph.ink();
        float[] overlap = new float[strip.width + 1];
        int top = style.baseline() / 2 - glyph.rise();
        int places = strip.width - 2 * ink.width + 2;
        float[] weights = new float[ink.values.length + 3];
        int[] starts = new int[weights.length];
        int taps = 0;
        for (int y = Math.max(0, top); y < Math.min(strip.height, top + ink.height); y++) {
            for (int x = 0; x < ink.width; x++) {
                if (ink.at(x, y - top) > FAINT) {
                    weights[taps] = ink.at(x, y - top);
                    starts[taps++] = y * strip.width + 2 * x;
                }
            }
        }
        // Most of a film's reading is spent here. Four cells at a time save three quarters of the stores.
        float[] values = strip.values;
        for (int tap = 0; tap < taps; tap += 4) {
            float w0 = weights[tap];
            float w1 = weights[tap + 1];
            float w2 = weights[tap + 2];
            float w3 = weights[tap + 3];
            int s0 = starts[tap];
            int s1 = starts[tap + 1];
            int s2 = starts[tap + 2];
            int s3 = starts[tap + 3];
            for (int x = 0; x < places; x++) {
                overlap[x] += w0 * values[s0 + x] + w1 * values[s1 + x] + w2 * values[s2 + x] + w3 * values[s3 + x];
            }
        }
        return new Overlay(code, glyph, overlap);
    }
}
