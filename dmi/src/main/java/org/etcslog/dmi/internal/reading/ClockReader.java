package org.etcslog.dmi.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.lettering.LetterStyle;
import org.etcslog.dmi.internal.lettering.Speller;
import org.etcslog.dmi.internal.lettering.Speller.Slot;
import org.etcslog.dmi.internal.lettering.Spelling;
import org.etcslog.dmi.internal.vision.Patch;
import org.etcslog.dmi.internal.vision.Photo.Channel;
import org.etcslog.dmi.internal.vision.Sighting;

/** The display's clock. Its digits are too small to trust in one frame, so all frames vote for the time that fits them. */
final class ClockReader {
    private static final int ROWS = 16;
    private static final int REACH = 22;
    private static final double SMOOTHING = 0.5;
    private static final int[] DIGIT_SLOTS = {0, 1, 3, 4, 6, 7};
    private static final int MINUTE = 60_000;
    private static final int STEP = 100;

    /** What the best time must lead by in each frame, as a share of what a frame leaves unexplained. */
    private static final double LEAST_LEAD = 0.02;

    /** With such a lead over so many frames, the rest of a block would change nothing. */
    private static final double CLEAR_LEAD = 0.06;

    private static final int ENOUGH_VOTES = 20;

    private static final List<Slot> PATTERN = List.of(
            new Slot("012", 0, 1000),
            new Slot(Speller.DIGITS, -1, 2),
            new Slot(":", -1, 3),
            new Slot("012345", -1, 3),
            new Slot(Speller.DIGITS, -1, 2),
            new Slot(":", -1, 3),
            new Slot("012345", -1, 3),
            new Slot(Speller.DIGITS, -1, 2));

    private final NumberReader digits = new NumberReader(new LetterStyle(false, false, 19, 100, 26), 14, 26);
    private final List<Vote> votes = new ArrayList<>();
    private boolean settled;

    @SuppressWarnings("ArrayRecordComponent")
    private record Vote(int millis, double[][] byPlaceAndDigit) {
        double forPair(int place, int number) {
            return byPlaceAndDigit[place][number / 10] + byPlaceAndDigit[place + 1][number % 10];
        }
    }

    /** Takes the frame at this time into account, if it shows a clock. */
    void look(Sighting sighting, int millis) {
        Zone zone = Zone.G13;
        double left = zone.x - REACH;
        double top = zone.middleY() - 5 - REACH - ROWS / 2.0;
        int width = zone.width + 2 * REACH;
        if (settled || !sighting.holds(zone.x, zone.y, zone.width, zone.height / 2.0)) {
            return;
        }
        Patch around = sighting.patch(Channel.LUMA, left, top, width / 2, 2 * REACH + ROWS, 2, 1)
                .narrowInk(7);
        double middle = top + inkiestRow(around.above(0.05f * sighting.contrast(), 1));
        Patch luma = sighting.patch(Channel.LUMA, left, middle - ROWS / 2.0, 2 * width, ROWS, 0.5, 1);
        Patch ink = luma.blurred(2 * SMOOTHING, SMOOTHING);
        // The rows above and below the digits give the ground of each column.
        for (int x = 0; x < ink.width; x++) {
            float ground = Math.min(ink.at(x, 0), ink.at(x, ROWS - 1));
            for (int y = 0; y < ROWS; y++) {
                ink.values[y * ink.width + x] -= ground;
            }
        }
        ink = ink.above(0.03f * sighting.contrast(), sighting.contrast());
        if (ink.quantile(0.97) < 0.05) {
            return;
        }
        NumberReader.Spelt spelt =
                digits.read(ink, Math.hypot(sighting.blur(), SMOOTHING), speller -> speller.after(PATTERN));
        Spelling best = spelt.best();
        if (best.misfit() < 0.35) {
            double[][] scores = new double[DIGIT_SLOTS.length][10];
            for (int place = 0; place < scores.length; place++) {
                for (int digit = 0; digit < 10; digit++) {
                    scores[place][digit] =
                            spelt.speller().gainAt('0' + digit, best.letters().get(DIGIT_SLOTS[place])) / best.misfit();
                }
            }
            votes.add(new Vote(millis, scores));
            settled = votes.size() % ENOUGH_VOTES == 0 && atStart(CLEAR_LEAD).isPresent();
        }
    }

    private static double inkiestRow(Patch ink) {
        Patch rows = new Patch(ink.height, 1);
        for (int i = 0; i < ink.values.length; i++) {
            rows.values[i / ink.width] += ink.values[i];
        }
        float[] smooth = rows.blurred(4, 0).values;
        int best = 1;
        for (int row = 2; row < smooth.length - 1; row++) {
            best = smooth[row] > smooth[best] ? row : best;
        }
        return best + 0.5 + Correlation.peak(smooth[best - 1], smooth[best], smooth[best + 1]);
    }

    /** What the clock showed at time zero, in milliseconds of its day. */
    OptionalInt atStart() {
        return atStart(LEAST_LEAD);
    }

    private OptionalInt atStart(double lead) {
        int step = winner(
                MINUTE / STEP,
                1000 / STEP,
                lead,
                start -> sum(vote -> vote.forPair(4, (start * STEP + vote.millis) % MINUTE / 1000)));
        if (step < 0) {
            return OptionalInt.empty();
        }
        int minute = winner(
                24 * 60,
                1,
                lead,
                start -> sum(vote -> {
                    int shown = (start + (step * STEP + vote.millis) / MINUTE) % (24 * 60);
                    return vote.forPair(0, shown / 60) + vote.forPair(2, shown % 60);
                }));
        return minute < 0 ? OptionalInt.empty() : OptionalInt.of(minute * MINUTE + step * STEP);
    }

    private double sum(ToDoubleFunction<Vote> score) {
        double sum = 0;
        for (Vote vote : votes) {
            sum += score.applyAsDouble(vote);
        }
        return sum;
    }

    /** The first of the best choices, or -1 if one that lies at least so far from it is nearly as good. */
    private int winner(int choices, int apart, double lead, IntToDoubleFunction score) {
        double[] scores = new double[choices];
        int best = 0;
        for (int choice = 0; choice < choices; choice++) {
            scores[choice] = score.applyAsDouble(choice);
            best = scores[choice] > scores[best] ? choice : best;
        }
        for (int choice = 0; choice < choices; choice++) {
            if (Math.abs(Math.IEEEremainder(choice - best, choices)) >= apart
                    && scores[best] - scores[choice] <= lead * votes.size()) {
                return -1;
            }
        }
        return best;
    }
}
