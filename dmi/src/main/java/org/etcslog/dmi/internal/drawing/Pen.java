package org.etcslog.dmi.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.dmi.Mark;
import org.etcslog.dmi.Mark.Spot;

/** Adds marks in one colour, from an origin and at a scale. StrictMath gives the same bytes on every machine. */
record Pen(List<Mark> marks, int colour, double x, double y, double scale) {
    Pen in(int other) {
        return new Pen(marks, other, x, y, scale);
    }

    Pen from(double dx, double dy, double factor) {
        return new Pen(marks, colour, x + dx * scale, y + dy * scale, scale * factor);
    }

    Pen box(double left, double top, double width, double height) {
        return polygon(left, top, left + width, top, left + width, top + height, left, top + height);
    }

    /** The outline of a box, drawn inside it. */
    Pen frame(double left, double top, double width, double height, double thickness) {
        return box(left, top, width, thickness)
                .box(left, top + height - thickness, width, thickness)
                .box(left, top, thickness, height)
                .box(left + width - thickness, top, thickness, height);
    }

    Pen polygon(double... xy) {
        marks.add(new Mark.Fill(colour, spots(xy)));
        return this;
    }

    Pen line(double width, double... xy) {
        marks.add(new Mark.Stroke(colour, width * scale, spots(xy)));
        return this;
    }

    Pen oval(double cx, double cy, double rx, double ry) {
        return polygon(curve(cx, cy, rx, ry, 0, 360));
    }

    /** Degrees count clockwise from straight up. */
    Pen arc(double width, double cx, double cy, double rx, double ry, double from, double to) {
        return line(width, curve(cx, cy, rx, ry, from, to));
    }

    Pen write(String text, double left, double baseline, double height, double anchor, boolean bold) {
        marks.add(new Mark.Writing(colour, spots(left, baseline).get(0), text, height * scale, anchor, bold));
        return this;
    }

    private static double[] curve(double cx, double cy, double rx, double ry, double from, double to) {
        int steps = 1 + (int) (Math.abs(to - from) / 360 * 7 * Math.sqrt(Math.max(rx, ry)));
        double[] xy = new double[2 * steps + 2];
        for (int i = 0; i <= steps; i++) {
            double angle = Math.toRadians(from + (to - from) * i / steps);
            xy[2 * i] = cx + rx * StrictMath.sin(angle);
            xy[2 * i + 1] = cy - ry * StrictMath.cos(angle);
        }
        return xy;
    }

    private List<Spot> spots(double... xy) {
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            spots.add(new Spot(x + xy[i] * scale, y + xy[i + 1] * scale));
        }
        return spots;
    }
}
