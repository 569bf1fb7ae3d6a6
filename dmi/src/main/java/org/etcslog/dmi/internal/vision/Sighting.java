package org.etcslog.dmi.internal.vision;

import java.awt.image.BufferedImage;
import java.util.List;
import org.etcslog.dmi.Mark.Spot;
import org.etcslog.dmi.Screen;
import org.etcslog.dmi.internal.drawing.Dial;
import org.etcslog.dmi.internal.vision.Photo.Channel;
import org.jspecify.annotations.Nullable;

/**
 * The display in one picture. Its methods take the cells of a touch screen.
 *
 * @param dial null if only the stated corners place the display
 * @param contrast between ink and ground
 * @param blur the deviation of a Gaussian, in cells
 */
public record Sighting(Photo photo, Pose pose, @Nullable Dial dial, float contrast, double blur) {
    /** Where a symbol belongs, and where the pose found it. */
    public record Landmark(Spot expected, Spot found) {}

    public float at(Channel channel, double x, double y) {
        return pose.sample(photo, channel, x - Dial.X, y - Dial.Y);
    }

    /** Clockwise from straight up, around the dial's middle. */
    public float polar(Channel channel, double sin, double cos, double radius) {
        return pose.sample(photo, channel, radius * sin, -radius * cos);
    }

    /** Whether the picture holds this box. */
    public boolean holds(double left, double top, double width, double height) {
        for (int corner = 0; corner < 4; corner++) {
            Spot pixel = pose.pixel(left + (corner & 1) * width - Dial.X, top + (corner >> 1) * height - Dial.Y);
            if (!photo.holds(pixel.x(), pixel.y())) {
                return false;
            }
        }
        return true;
    }

    /** A rectified box, with one value for each cell. */
    public Patch patch(Channel channel, double left, double top, int width, int height) {
        return patch(channel, left, top, width, height, 1, 1);
    }

    /** So many values, each for a box of so many cells. */
    public Patch patch(Channel channel, double left, double top, int columns, int rows, double across, double down) {
        Patch patch = new Patch(columns, rows);
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                patch.values[y * columns + x] = at(channel, left + (x + 0.5) * across, top + (y + 0.5) * down);
            }
        }
        return patch;
    }

    /** The whole screen, whose top lies at this height. */
    public BufferedImage rectified(int top) {
        return photo.image(Screen.WIDTH, Screen.HEIGHT, pose.after(Pose.upright(-Dial.X, top - Dial.Y, 1)));
    }

    /** Fitted again with symbols that lie far from the dial, which steadies what lies farther still. */
    public Sighting steadiedBy(List<Landmark> landmarks, boolean afresh) {
        if (dial == null || landmarks.isEmpty()) {
            return this;
        }
        PoseFit fit = new PoseFit(Dial.RADIUS);
        new Ticks(photo, pose, dial, contrast).addTo(fit, 3);
        fit.addPoint(0, 0, 0, 0, 0.3);
        for (Landmark mark : landmarks) {
            fit.addPoint(
                    mark.expected.x() - Dial.X,
                    mark.expected.y() - Dial.Y,
                    mark.found.x() - Dial.X,
                    mark.found.y() - Dial.Y,
                    0.7);
        }
        double shape = afresh ? 2 : 0.1;
        return new Sighting(
                photo, pose.after(fit.solve(new PoseFit.Freedom(1, 1, shape, shape, shape))), dial, contrast, blur);
    }

    /** The hub's middle, in the cells of a pose that is nearly right. */
    static void addHub(PoseFit fit, Pose pose, Hub hub) {
        double dx = hub.outline().c() - pose.c();
        double dy = hub.outline().f() - pose.f();
        Spot right = pose.pixel(1, 0);
        Spot down = pose.pixel(0, 1);
        double a = right.x() - pose.c();
        double b = down.x() - pose.c();
        double c = right.y() - pose.f();
        double d = down.y() - pose.f();
        fit.addPoint(0, 0, (d * dx - b * dy) / (a * d - b * c), (a * dy - c * dx) / (a * d - b * c), 0.3);
    }
}
