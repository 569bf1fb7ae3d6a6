package org.etcslog.dmi.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.etcslog.dmi.internal.lettering.LetterStyle;
import org.etcslog.dmi.internal.lettering.Speller;
import org.etcslog.dmi.internal.lettering.Spelling;
import org.etcslog.dmi.internal.vision.Patch;

/** Learns the font of one number on the display, and learns it again when it stops fitting. */
final class NumberReader {
    /** A lesson costs as much as fifty frames, so the pause doubles with each. */
    private static final int FRAMES_BETWEEN_LESSONS = 8;

    private final int lowest;
    private final int highest;
    private LetterStyle style;
    private double misfitWhenLearnt;
    private int untilLesson;
    private int pause = FRAMES_BETWEEN_LESSONS;

    /** The strip's speller, and the best that it makes of the strip. */
    record Spelt(Speller speller, Spelling best) {}

    /** The heights are in half cells. */
    NumberReader(LetterStyle guess, int lowest, int highest) {
        this.style = guess;
        this.lowest = lowest;
        this.highest = highest;
    }

    Spelt read(Patch strip, double blur, Function<Speller, Spelling> spell) {
        Speller speller = new Speller(strip, style, blur);
        Spelling best = spell.apply(speller);
        if (--untilLesson < 0 && best.misfit() > 1.5 * misfitWhenLearnt) {
            style = style.improved(
                    lowest,
                    highest,
                    other -> -spell.apply(new Speller(strip, other, blur)).misfit());
            speller = new Speller(strip, style, blur);
            best = spell.apply(speller);
            // What fits badly in every font was no number, and teaches nothing.
            misfitWhenLearnt = Math.min(0.1, best.misfit());
            untilLesson = pause;
            pause *= 2;
        }
        return new Spelt(speller, best);
    }

    /** A number anywhere in the strip, with a choice of digits for each place. */
    static Spelling number(Speller speller, List<String> places) {
        List<Speller.Slot> slots = new ArrayList<>();
        for (String digits : places) {
            slots.add(slots.isEmpty() ? new Speller.Slot(digits, 0, 1000) : new Speller.Slot(digits, -3, 12));
        }
        return speller.after(slots);
    }

    /** The best of one to three digits. */
    static Spelling anyNumber(Speller speller) {
        Spelling best = number(speller, List.of(Speller.DIGITS));
        for (int digits = 2; digits <= 3; digits++) {
            Spelling longer = number(speller, Collections.nCopies(digits, Speller.DIGITS));
            best = longer.misfit() < best.misfit() ? longer : best;
        }
        return best;
    }
}
