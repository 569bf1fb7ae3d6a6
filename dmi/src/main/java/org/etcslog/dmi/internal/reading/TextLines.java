package org.etcslog.dmi.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.vision.Patch;

/** Cuts a picture of the text area into messages, each as one level strip without its time. */
final class TextLines {
    static final int ROWS = 20;
    static final int BASELINE = 15;
    static final double SMOOTHING = 0.6;

    /** A line that goes on with a message is indented past the time, which ends between these columns. */
    private static final int TIME_ENDS_FROM = 26;

    private static final int TIME_ENDS_BY = 58;
    private static final int PADDING = 3;

    private final Patch ink;
    private final float inked;
    private final double slope;

    /** The ink of a line lies from one column to another. */
    private record Piece(double baseline, int from, int to) {}

    private TextLines(Patch picture) {
        Patch smooth = picture.blurred(SMOOTHING, SMOOTHING);
        float peak = Patch.quantile(smooth.values.clone(), smooth.values.length, 0.998);
        ink = smooth.above(0.06f * peak, 1);
        inked = 0.3f * peak;
        double best = 0;
        double most = 0;
        for (double tried = -0.03; tried < 0.031; tried += 0.003) {
            double sharpness = rows(tried).energy();
            if (sharpness > most) {
                most = sharpness;
                best = tried;
            }
        }
        slope = best;
    }

    /** With {@code timed}, a message begins with its time; without, each line is a message. */
    static List<Patch> messages(TextPicture picture, boolean timed) {
        return new TextLines(picture.patch()).messages(timed);
    }

    private Patch rows(double tilt) {
        Patch rows = new Patch(ink.height, 1);
        for (int y = 0; y < ink.height; y++) {
            for (int x = 6; x < ink.width - 6; x += 2) {
                rows.values[y] += ink.between(x, y + tilt * (x - 90));
            }
        }
        return rows;
    }

    private List<Patch> messages(boolean timed) {
        Patch rows = rows(slope);
        List<List<Piece>> messages = new ArrayList<>();
        for (int top = TextWatcher.MARGIN; top + Zone.TEXT_LINE <= ink.height; top += Zone.TEXT_LINE) {
            double baseline = baseline(rows, top);
            float[] columns = columns(baseline);
            int from = 0;
            int to = columns.length;
            while (from < to && columns[from] < inked) {
                from++;
            }
            while (to > from && columns[to - 1] < inked) {
                to--;
            }
            if (to - from < 4) {
                continue;
            }
            if (!timed || from < TIME_ENDS_FROM || messages.isEmpty()) {
                messages.add(new ArrayList<>());
                from = timed && from < TIME_ENDS_FROM ? Math.min(to, afterTime(columns)) : from;
            }
            messages.get(messages.size() - 1).add(new Piece(baseline, from - PADDING, to + PADDING));
        }
        return messages.stream().map(this::strip).toList();
    }

    /** Where the ink of a line falls off most steeply. */
    private static double baseline(Patch rows, int top) {
        int best = top + 9;
        for (int y = best; y <= top + Zone.TEXT_LINE; y++) {
            best = fall(rows, y) > fall(rows, best) ? y : best;
        }
        return best + Correlation.peak(fall(rows, best - 1), fall(rows, best), fall(rows, best + 1));
    }

    private static float fall(Patch rows, int y) {
        return rows.between(y - 2, 0) + rows.between(y - 1, 0) - rows.between(y, 0) - rows.between(y + 1, 0);
    }

    private float[] columns(double baseline) {
        float[] columns = new float[ink.width];
        for (int x = 0; x < ink.width; x++) {
            for (int up = 1; up <= 9; up++) {
                columns[x] = Math.max(columns[x], ink.between(x, baseline - up + slope * (x - 90)));
            }
        }
        return columns;
    }

    /** The column at which the text begins: after the widest gap that the time could end in. */
    private int afterTime(float[] columns) {
        int best = TIME_ENDS_FROM;
        double widest = 0;
        double gap = 0;
        for (int x = TIME_ENDS_FROM; x < columns.length && (x < TIME_ENDS_BY || gap > 0); x++) {
            gap = columns[x] < 1.5 * inked ? gap + 1.5 * inked - columns[x] : 0;
            if (gap > widest) {
                widest = gap;
                best = x + 1;
            }
        }
        return best;
    }

    private Patch strip(List<Piece> pieces) {
        Patch strip = new Patch(
                2 * pieces.stream().mapToInt(piece -> piece.to - piece.from).sum(), ROWS);
        int column = 0;
        for (Piece piece : pieces) {
            for (int half = 2 * piece.from; half < 2 * piece.to; half++, column++) {
                double x = half / 2.0 - 0.25;
                for (int y = 0; y < ROWS; y++) {
                    strip.values[y * strip.width + column] =
                            ink.between(x, piece.baseline - BASELINE + y + slope * (x - 90));
                }
            }
        }
        return strip;
    }
}
