package org.etcslog.dmi.internal.vision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Bright discs on a dark ground, of any size: the places where a pointer's hub may be. */
final class Discs {
    private static final double SMALLEST = 4;
    private static final double GROWTH = 1.25;
    private static final int KEPT = 24;

    private final int width;
    private final int height;
    private final int[] sums;

    private record Disc(int x, int y, double radius, float contrast) {}

    private Discs(Patch red) {
        width = red.width;
        height = red.height;
        sums = new int[(width + 1) * (height + 1)];
        for (int y = 0; y < height; y++) {
            int row = 0;
            for (int x = 0; x < width; x++) {
                row += (int) red.at(x, y);
                sums[(y + 1) * (width + 1) + x + 1] = sums[y * (width + 1) + x + 1] + row;
            }
        }
    }

    /** The likeliest first. */
    static List<Pose> in(Photo photo) {
        Discs discs = new Discs(photo.halfSizeRed());
        List<Disc> all = new ArrayList<>();
        // A whole dial is five hubs wide.
        for (double radius = SMALLEST; radius * 9 < Math.min(discs.width, discs.height); radius *= GROWTH) {
            discs.collect(radius, all);
        }
        all.sort(Comparator.comparingDouble(disc -> -disc.contrast));
        List<Disc> kept = new ArrayList<>();
        for (Disc disc : all) {
            if (kept.size() < KEPT
                    && kept.stream()
                            .noneMatch(other -> Math.hypot(other.x - disc.x, other.y - disc.y) < 0.8 * other.radius
                                    && other.radius < 1.5 * disc.radius
                                    && disc.radius < 1.5 * other.radius)) {
                kept.add(disc);
            }
        }
        return kept.stream()
                .map(disc -> Pose.upright(2.0 * disc.x, 2.0 * disc.y, 2 * disc.radius / 25))
                .toList();
    }

    private void collect(double radius, List<Disc> found) {
        int inner = (int) Math.round(radius * 0.8);
        int gap = (int) Math.round(radius * 1.15);
        int outer = (int) Math.round(radius * 2);
        int step = Math.max(1, (int) (radius / 2.5));
        for (int y = 4 * inner; y < height - 4 * inner; y += step) {
            for (int x = 4 * inner; x < width - 4 * inner; x += step) {
                float inside = mean(x - inner, y - inner, x + inner, y + inner);
                float above = mean(x - gap, y - outer, x + gap, y - gap);
                if (inside - above > 5) {
                    float below = mean(x - gap, y + gap, x + gap, y + outer);
                    float left = mean(x - outer, y - gap, x - gap, y + gap);
                    float right = mean(x + gap, y - gap, x + outer, y + gap);
                    float contrast = inside - Math.max(Math.max(above, below), Math.max(left, right));
                    if (contrast > 10) {
                        found.add(new Disc(x, y, radius, contrast));
                    }
                }
            }
        }
    }

    private float mean(int left, int top, int right, int bottom) {
        int upper = top * (width + 1);
        int lower = bottom * (width + 1);
        return (sums[lower + right] - sums[lower + left] - sums[upper + right] + sums[upper + left])
                / (float) ((right - left) * (bottom - top));
    }
}
