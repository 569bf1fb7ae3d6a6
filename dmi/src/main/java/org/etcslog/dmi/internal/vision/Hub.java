package org.etcslog.dmi.internal.vision;

import static org.etcslog.dmi.internal.drawing.Dial.HUB_RADIUS;

import org.etcslog.dmi.internal.vision.Photo.Channel;
import org.jspecify.annotations.Nullable;

/**
 * The pointer's disc, which is the one large and bright thing on every display.
 *
 * @param outline the pose in which its edge is a circle of the right size
 * @param contrast between it and the ground, in the red channel
 */
record Hub(Pose outline, float contrast) {
    private static final int RAYS = 32;
    private static final int NEAREST = 14;
    private static final int FARTHEST = 38;
    private static final float LEAST_CONTRAST = 20;

    /** Noise makes an edge seem steeper, but so small a picture cannot be sharp. */
    private static final double FEW_PIXELS_PER_CELL = 0.58;

    private static final double BLUR_OF_FEW_PIXELS = 1.65;
    private static final PoseFit.Freedom ANY_ELLIPSE = new PoseFit.Freedom(20, 0.01, 10, 5, 0.01);
    private static final double[] SIN = new double[RAYS];
    private static final double[] COS = new double[RAYS];

    static {
        for (int ray = 0; ray < RAYS; ray++) {
            SIN[ray] = Math.sin(2 * Math.PI * ray / RAYS);
            COS[ray] = Math.cos(2 * Math.PI * ray / RAYS);
        }
    }

    /** Null if no disc lies within a few cells of the pose's middle. */
    static @Nullable Hub near(Photo photo, Pose guess) {
        Pose pose = guess;
        for (int round = 0; round < 4; round++) {
            float ground = ring(photo, pose, FARTHEST, 0.5);
            float contrast = ring(photo, pose, 19, 0.7) - ground;
            if (contrast < LEAST_CONTRAST) {
                return null;
            }
            PoseFit fit = new PoseFit(HUB_RADIUS);
            int onCircle = 0;
            for (int ray = 0; ray < RAYS; ray++) {
                double edge = edge(photo, pose, ray, ground + contrast / 2);
                if (edge > 0) {
                    fit.add(HUB_RADIUS * COS[ray], HUB_RADIUS * SIN[ray], COS[ray], SIN[ray], edge - HUB_RADIUS, 0.3);
                    onCircle += Math.abs(edge - HUB_RADIUS) < 1.2 ? 1 : 0;
                }
            }
            pose = pose.after(fit.solve(ANY_ELLIPSE));
            if (onCircle >= RAYS * 0.7) {
                return new Hub(pose, contrast);
            }
        }
        return null;
    }

    /** The pose moved onto the brightest disc that a jolt may have carried away. */
    static Pose afterJolt(Photo photo, Pose last) {
        Pose best = last;
        float most = 0;
        for (int y = -48; y <= 48; y += 6) {
            for (int x = -48; x <= 48; x += 6) {
                float sum = 0;
                for (int ray = 0; ray < RAYS; ray += 3) {
                    sum += last.sample(photo, Channel.RED, x + 18 * COS[ray], y + 18 * SIN[ray])
                            - last.sample(photo, Channel.RED, x + 33 * COS[ray], y + 33 * SIN[ray]);
                }
                if (sum > most) {
                    most = sum;
                    best = last.centredOn(x, y);
                }
            }
        }
        return best;
    }

    /** The deviation of the Gaussian that would give the disc's edge its width, in cells. */
    double blur(Photo photo) {
        float[] widths = new float[RAYS];
        for (int ray = 0; ray < RAYS; ray++) {
            float[] along = new float[21];
            float steepest = 1e-3f;
            for (int i = 0; i < along.length; i++) {
                double radius = HUB_RADIUS - 4 + i * 0.5;
                along[i] = outline.sample(photo, Channel.LUMA, radius * COS[ray], radius * SIN[ray]);
                steepest = i >= 2 ? Math.max(steepest, along[i - 2] - along[i]) : steepest;
            }
            widths[ray] = (along[0] - along[along.length - 1]) / steepest;
        }
        return Math.max(
                outline.pixelsPerCell() < FEW_PIXELS_PER_CELL ? BLUR_OF_FEW_PIXELS : 0.4,
                Patch.quantile(widths, RAYS, 0.55) / Math.sqrt(2 * Math.PI));
    }

    private static float ring(Photo photo, Pose pose, double radius, double share) {
        float[] values = new float[RAYS];
        for (int ray = 0; ray < RAYS; ray++) {
            values[ray] = pose.sample(photo, Channel.RED, radius * COS[ray], radius * SIN[ray]);
        }
        return Patch.quantile(values, RAYS, share);
    }

    /** Seen from outside, since digits reach the edge from within. Zero along the needle. */
    private static double edge(Photo photo, Pose pose, int ray, float level) {
        float outer = pose.sample(photo, Channel.RED, FARTHEST * COS[ray], FARTHEST * SIN[ray]);
        for (int radius = FARTHEST - 1; radius >= NEAREST && outer < level; radius--) {
            float inner = pose.sample(photo, Channel.RED, radius * COS[ray], radius * SIN[ray]);
            if (inner >= level) {
                return radius + (inner - level) / (inner - outer);
            }
            outer = inner;
        }
        return 0;
    }
}
