package org.etcslog.dmi.internal.vision;

import java.awt.image.BufferedImage;
import org.etcslog.dmi.Mark.Spot;

/** One picture as planes of luma and of half-size chroma, in the order in which ffmpeg gives yuv420p. */
public final class Photo {
    public final int width;
    public final int height;
    private final byte[] bytes;

    /** What to sample. Red tells ink of every colour from the dark blue ground. */
    public enum Channel {
        LUMA,
        RED,
        BLUE,
        CB,
        CR
    }

    /** Both sizes are even. */
    public Photo(int width, int height) {
        this.width = width;
        this.height = height;
        bytes = new byte[width * height * 3 / 2];
    }

    public static Photo of(BufferedImage image) {
        Photo photo = new Photo(Math.max(4, image.getWidth() & ~1), Math.max(4, image.getHeight() & ~1));
        int width = Math.min(photo.width, image.getWidth());
        int size = photo.width * photo.height;
        float[] chroma = new float[size / 2];
        int[] row = new int[width];
        for (int y = 0; y < Math.min(photo.height, image.getHeight()); y++) {
            image.getRGB(0, y, width, 1, row, 0, width);
            for (int x = 0; x < width; x++) {
                int red = (row[x] >> 16) & 255;
                int blue = row[x] & 255;
                float luma = 0.299f * red + 0.587f * ((row[x] >> 8) & 255) + 0.114f * blue;
                photo.bytes[y * photo.width + x] = (byte) Math.round(luma);
                int at = y / 2 * (photo.width / 2) + x / 2;
                chroma[at] += (blue - luma) / (4 * 1.772f);
                chroma[size / 4 + at] += (red - luma) / (4 * 1.402f);
            }
        }
        for (int i = 0; i < chroma.length; i++) {
            photo.bytes[size + i] = (byte) Math.min(255, Math.round(chroma[i] + 128));
        }
        return photo;
    }

    /** To be filled with the next frame. */
    public byte[] bytes() {
        return bytes;
    }

    public boolean holds(double x, double y) {
        return x >= 0 && y >= 0 && x <= width && y <= height;
    }

    /** The first pixel's middle is at 0.5. Beyond the border, the border goes on. Chroma counts from grey. */
    public float at(Channel channel, float x, float y) {
        return switch (channel) {
            case LUMA -> between(0, width, height, x, y);
            case RED -> between(0, width, height, x, y) + 1.402f * chroma(5, x, y);
            case BLUE -> between(0, width, height, x, y) + 1.772f * chroma(4, x, y);
            case CB -> chroma(4, x, y);
            case CR -> chroma(5, x, y);
        };
    }

    /** The whole picture, at most so wide. */
    public BufferedImage image(int widest) {
        double shrink = Math.max(1, width / (double) widest);
        return image(
                (int) Math.round(width / shrink),
                (int) Math.max(1, Math.round(height / shrink)),
                Pose.upright(0, 0, shrink));
    }

    /** Each pixel is taken from where the pose maps it. What lies outside this picture is black. */
    BufferedImage image(int columns, int rows, Pose from) {
        int[] rgb = new int[columns * rows];
        for (int i = 0; i < rgb.length; i++) {
            Spot at = from.pixel(i % columns + 0.5, Math.floorDiv(i, columns) + 0.5);
            if (holds(at.x(), at.y())) {
                float red = at(Channel.RED, (float) at.x(), (float) at.y());
                float blue = at(Channel.BLUE, (float) at.x(), (float) at.y());
                float green =
                        (at(Channel.LUMA, (float) at.x(), (float) at.y()) - 0.299f * red - 0.114f * blue) / 0.587f;
                rgb[i] = (level(red) << 16) | (level(green) << 8) | level(blue);
            }
        }
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, columns, rows, rgb, 0, columns);
        return image;
    }

    private static int level(float value) {
        return Math.max(0, Math.min(255, Math.round(value)));
    }

    /** The red channel at half size. */
    Patch halfSizeRed() {
        Patch red = new Patch(width / 2, height / 2);
        int cr = width * height / 4 * 5;
        for (int y = 0; y < red.height; y++) {
            for (int x = 0, i = 2 * y * width; x < red.width; x++, i += 2) {
                int four = (bytes[i] & 255)
                        + (bytes[i + 1] & 255)
                        + (bytes[i + width] & 255)
                        + (bytes[i + width + 1] & 255);
                red.values[y * red.width + x] = four / 4f + 1.402f * ((bytes[cr + y * red.width + x] & 255) - 128);
            }
        }
        return red;
    }

    private float chroma(int quarters, float x, float y) {
        return between(width * height / 4 * quarters, width / 2, height / 2, x / 2, y / 2) - 128;
    }

    private float between(int plane, int columns, int rows, float x, float y) {
        int u = Math.max(0, Math.min((columns - 1) * 256 - 1, (int) (x * 256 - 128)));
        int v = Math.max(0, Math.min((rows - 1) * 256 - 1, (int) (y * 256 - 128)));
        int i = plane + (v >> 8) * columns + (u >> 8);
        int right = u & 255;
        int above = (bytes[i] & 255) * (256 - right) + (bytes[i + 1] & 255) * right;
        int below = (bytes[i + columns] & 255) * (256 - right) + (bytes[i + columns + 1] & 255) * right;
        return (above * 256 + (below - above) * (v & 255)) / 65536f;
    }
}
