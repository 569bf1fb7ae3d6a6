package org.etcslog.dmi.internal.vision;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.etcslog.dmi.Mark.Spot;
import org.etcslog.dmi.Screen;
import org.etcslog.dmi.internal.drawing.Dial;

/** Where the display lies in a picture: a homography from cells, counted from the dial's middle, to pixels. */
public record Pose(double a, double b, double c, double d, double e, double f, double g, double h) {
    static Pose upright(double x, double y, double pixelsPerCell) {
        return new Pose(pixelsPerCell, 0, x, 0, pixelsPerCell, y, 0, 0);
    }

    /** From the screen's corners, clockwise from its top left. The dial's middle lies this far below its top. */
    public static Pose ofCorners(List<Spot> corners, double dialY) {
        DMatrixRMaj equations = new DMatrixRMaj(8, 8);
        DMatrixRMaj pixels = new DMatrixRMaj(8, 1);
        for (int i = 0; i < 4; i++) {
            double x = (i == 1 || i == 2 ? Screen.WIDTH : 0) - Dial.X;
            double y = (i >= 2 ? Screen.HEIGHT : 0) - dialY;
            Spot at = corners.get(i);
            double[] rows = {x, y, 1, 0, 0, 0, -x * at.x(), -y * at.x(), 0, 0, 0, x, y, 1, -x * at.y(), -y * at.y()};
            System.arraycopy(rows, 0, equations.data, 16 * i, 16);
            pixels.data[2 * i] = at.x();
            pixels.data[2 * i + 1] = at.y();
        }
        DMatrixRMaj solved = new DMatrixRMaj(8, 1);
        CommonOps_DDRM.solve(equations, pixels, solved);
        double[] p = solved.data;
        return new Pose(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7]);
    }

    public Spot pixel(double x, double y) {
        double w = g * x + h * y + 1;
        return new Spot((a * x + b * y + c) / w, (d * x + e * y + f) / w);
    }

    public float sample(Photo photo, Photo.Channel channel, double x, double y) {
        double w = 1 / (g * x + h * y + 1);
        return photo.at(channel, (float) ((a * x + b * y + c) * w), (float) ((d * x + e * y + f) * w));
    }

    /** The pose that finds at each cell what this one finds where the other maps that cell. */
    Pose after(Pose other) {
        double w = g * other.c + h * other.f + 1;
        return new Pose(
                (a * other.a + b * other.d + c * other.g) / w,
                (a * other.b + b * other.e + c * other.h) / w,
                (a * other.c + b * other.f + c) / w,
                (d * other.a + e * other.d + f * other.g) / w,
                (d * other.b + e * other.e + f * other.h) / w,
                (d * other.c + e * other.f + f) / w,
                (g * other.a + h * other.d + other.g) / w,
                (g * other.b + h * other.e + other.h) / w);
    }

    /** Moved across the picture, as by a shake, so that the middle lands on this cell. */
    Pose centredOn(double x, double y) {
        Spot to = pixel(x, y);
        return upright(to.x() - c, to.y() - f, 1).after(this);
    }

    /** Turned clockwise, then stretched along the axes and along the diagonals. */
    static Pose turned(double angle, double alongAxes, double alongDiagonals) {
        return new Pose(1 + alongAxes, alongDiagonals, 0, alongDiagonals, 1 - alongAxes, 0, 0, 0)
                .after(new Pose(Math.cos(angle), -Math.sin(angle), 0, Math.sin(angle), Math.cos(angle), 0, 0, 0));
    }

    double pixelsPerCell() {
        return Math.sqrt(Math.abs((a - c * g) * (e - f * h) - (b - c * h) * (d - f * g)));
    }
}
