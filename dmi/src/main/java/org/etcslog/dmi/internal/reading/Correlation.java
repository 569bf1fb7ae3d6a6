package org.etcslog.dmi.internal.reading;

import org.etcslog.dmi.internal.vision.Patch;

/** Compares patches in a way that exposure and a gradient of glare do not change. */
final class Correlation {
    private Correlation() {}

    /** Takes away the plane that fits the patch best. */
    static void level(Patch patch) {
        float middleX = (patch.width - 1) / 2f;
        float middleY = (patch.height - 1) / 2f;
        float mean = 0;
        float alongX = 0;
        float alongY = 0;
        for (int y = 0, i = 0; y < patch.height; y++) {
            float row = 0;
            for (int x = 0; x < patch.width; x++, i++) {
                row += patch.values[i];
                alongX += (x - middleX) * patch.values[i];
            }
            mean += row;
            alongY += (y - middleY) * row;
        }
        int count = patch.values.length;
        mean /= count;
        alongX /= count * (patch.width * patch.width - 1) / 12f;
        alongY /= count * (patch.height * patch.height - 1) / 12f;
        for (int y = 0, i = 0; y < patch.height; y++) {
            float row = mean + alongY * (y - middleY) - alongX * middleX;
            for (int x = 0; x < patch.width; x++, i++) {
                patch.values[i] -= row + alongX * x;
            }
        }
    }

    /** Levels the patch and scales it to length one. Gives the length that it had. */
    static float normalise(Patch patch) {
        level(patch);
        float length = (float) Math.sqrt(dot(patch, patch)) + 1e-6f;
        for (int i = 0; i < patch.values.length; i++) {
            patch.values[i] /= length;
        }
        return length;
    }

    /** Four sums side by side, since each addition would wait for the one before. */
    static float dot(Patch one, Patch other) {
        float[] a = one.values;
        float[] b = other.values;
        float first = 0;
        float second = 0;
        float third = 0;
        float fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    /** Where a parabola through three scores peaks, from the middle one. */
    static double peak(double before, double at, double after) {
        double curve = 2 * at - before - after;
        return curve <= 0 ? 0 : Math.max(-0.5, Math.min(0.5, (after - before) / (2 * curve)));
    }
}
