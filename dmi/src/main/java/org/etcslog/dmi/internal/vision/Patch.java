package org.etcslog.dmi.internal.vision;

import java.awt.image.BufferedImage;
import java.util.Arrays;

/** A small picture of one channel. */
public final class Patch {
    public final int width;
    public final int height;
    public final float[] values;

    public Patch(int width, int height) {
        this.width = width;
        this.height = height;
        values = new float[width * height];
    }

    /** The luma of a drawing, from 0 to 1. */
    public static Patch of(BufferedImage image) {
        Patch patch = new Patch(image.getWidth(), image.getHeight());
        int[] rgb = image.getRGB(0, 0, patch.width, patch.height, null, 0, patch.width);
        for (int i = 0; i < rgb.length; i++) {
            patch.values[i] =
                    (0.299f * ((rgb[i] >> 16) & 255) + 0.587f * ((rgb[i] >> 8) & 255) + 0.114f * (rgb[i] & 255)) / 255;
        }
        return patch;
    }

    /** The value that this share of the values lies below. It reorders them. */
    public static float quantile(float[] values, int count, double share) {
        Arrays.sort(values, 0, count);
        return count == 0 ? 0 : values[(int) Math.round((count - 1) * share)];
    }

    public float quantile(double share) {
        int step = values.length / 400 * 2 + 1;
        float[] some = new float[values.length / step];
        for (int i = 0; i < some.length; i++) {
            some[i] = values[i * step];
        }
        return quantile(some, some.length, share);
    }

    public float at(int x, int y) {
        return values[y * width + x];
    }

    /** Zero beyond the border. */
    public float between(double x, double y) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        float right = (float) (x - left);
        float above = orZero(left, top) * (1 - right) + orZero(left + 1, top) * right;
        float below = orZero(left, top + 1) * (1 - right) + orZero(left + 1, top + 1) * right;
        return above + (below - above) * (float) (y - top);
    }

    private float orZero(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? 0 : at(x, y);
    }

    /** Zero where it reaches beyond the border. */
    public Patch part(int left, int top, int columns, int rows) {
        Patch part = new Patch(columns, rows);
        int from = Math.max(0, left);
        int count = Math.min(width, left + columns) - from;
        for (int y = Math.max(0, top); y < Math.min(height, top + rows) && count > 0; y++) {
            System.arraycopy(values, y * width + from, part.values, (y - top) * columns + from - left, count);
        }
        return part;
    }

    /** Each value is the one that lay so far to its right and below it. */
    public Patch moved(double right, double down) {
        int left = (int) Math.floor(right);
        int top = (int) Math.floor(down);
        Patch from = part(left, top, width + 1, height + 1);
        float across = (float) (right - left);
        float below = (float) (down - top);
        Patch moved = new Patch(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0, i = y * from.width; x < width; x++, i++) {
                float upper = from.values[i] + across * (from.values[i + 1] - from.values[i]);
                float lower = from.values[i + from.width]
                        + across * (from.values[i + from.width + 1] - from.values[i + from.width]);
                moved.values[y * width + x] = upper + below * (lower - upper);
            }
        }
        return moved;
    }

    public double energy() {
        double sum = 0;
        for (float value : values) {
            sum += value * value;
        }
        return sum;
    }

    /** With a Gaussian of these deviations. */
    public Patch blurred(double across, double down) {
        return across == 0 && down == 0
                ? part(0, 0, width, height)
                : blurredAndTurned(across).blurredAndTurned(down);
    }

    private Patch blurredAndTurned(double sigma) {
        int reach = (int) (2.5 * sigma + 0.5);
        float[] weights = new float[2 * reach + 1];
        float total = 0;
        for (int i = -reach; i <= reach; i++) {
            weights[i + reach] = i == 0 ? 1 : (float) Math.exp(-i * i / (2 * sigma * sigma));
            total += weights[i + reach];
        }
        Patch turned = new Patch(/* width= */ height, /* height= */ width);
        float share = 1 / total;
        float[] row = new float[width + 2 * reach];
        for (int y = 0; y < height; y++) {
            System.arraycopy(values, y * width, row, reach, width);
            Arrays.fill(row, 0, reach, row[reach]);
            Arrays.fill(row, reach + width, row.length, row[reach + width - 1]);
            for (int x = 0; x < width; x++) {
                float sum = row[x + reach];
                for (int i = 0; i < reach; i++) {
                    sum += weights[i] * (row[x + i] + row[x + 2 * reach - i]);
                }
                turned.values[x * height + y] = sum * share;
            }
        }
        return turned;
    }

    /** What is brighter than its row and narrower than the window: writing stays, glare and level lines go. */
    public Patch narrowInk(int window) {
        Patch ink = new Patch(width, height);
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                row[x] = (int) (16 * values[y * width + x]);
            }
            spreadLeastAndNegate(row, window / 2);
            spreadLeastAndNegate(row, window / 2);
            for (int x = 0; x < width; x++) {
                ink.values[y * width + x] = values[y * width + x] - row[x] / 16f;
            }
        }
        return ink;
    }

    /** With rows for columns. */
    public Patch turned() {
        Patch turned = new Patch(/* width= */ height, /* height= */ width);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                turned.values[x * height + y] = values[y * width + x];
            }
        }
        return turned;
    }

    /** The reach doubles with each pass. */
    private static void spreadLeastAndNegate(int[] row, int reach) {
        for (int done = 0, step = 1; done < reach; done += step, step = Math.min(2 * step, reach - done)) {
            for (int x = 0; x + step < row.length; x++) {
                row[x] = least(row[x], row[x + step]);
            }
            for (int x = row.length - 1; x >= step; x--) {
                row[x] = least(row[x], row[x - step]);
            }
        }
        for (int x = 0; x < row.length; x++) {
            row[x] = -row[x];
        }
    }

    /** Without a branch, which noise would make the processor guess wrongly half of the time. */
    private static int least(int a, int b) {
        return b + ((a - b) & ((a - b) >> 31));
    }

    /** Takes away a floor, leaves nothing below zero, and scales what is left. */
    public Patch above(float floor, float unit) {
        Patch rest = new Patch(width, height);
        for (int i = 0; i < values.length; i++) {
            rest.values[i] = values[i] > floor ? (values[i] - floor) / unit : 0;
        }
        return rest;
    }
}
