package org.etcslog.dmi;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.etcslog.dmi.Mark.Spot;
import org.etcslog.dmi.internal.drawing.Easel;
import org.etcslog.dmi.internal.drawing.Typeface;
import org.etcslog.dmi.internal.vision.Patch;

/** A supplier's display and a camera on it, drawn at random: font, sizes, view, lens, moiré, glare, lag and a hand. */
final class CabCamera {
    static final int WIDTH = 800;
    static final int HEIGHT = 600;
    static final int STEP = 200;

    /** The reader knows the first two. */
    private static final List<Typeface> FACES = List.of(
            Typeface.LIBERATION,
            Typeface.DEJAVU,
            new Typeface("/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed.ttf"),
            new Typeface("/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed-Bold.ttf"));

    private final SplittableRandom random;
    private final double badness;
    private final Typeface face;
    private final double letters;
    private final double zoom;
    private final double roll;
    private final double tiltX;
    private final double tiltY;
    private final double lens;
    private final double exposure;
    private final double phase;
    private final float[] hand;
    private final float[] moire = new float[256];
    private Patch[] before = {};

    /** A badness of 0.3 is a good camera, 1 a poor one, and at 3 nothing can be read. */
    CabCamera(long seed, double badness) {
        random = new SplittableRandom(seed);
        this.badness = badness;
        face = FACES.get((int) (seed % FACES.size()));
        letters = random.nextDouble(0.85, 1.03);
        zoom = random.nextDouble(0.9, 1) * 1.15 / (1 + 0.55 * badness);
        roll = random.nextDouble(-0.15, 0.15) * badness;
        tiltX = random.nextDouble(-3e-4, 3e-4) * Math.min(1, badness);
        tiltY = random.nextDouble(-3e-4, 3e-4) * Math.min(1, badness);
        lens = random.nextDouble(0.03, 0.1) * Math.min(1, badness + 0.2);
        exposure = random.nextDouble(0.7, 1.3);
        phase = random.nextDouble(6);
        hand = seed % 3 == 0 ? new float[] {22, 22, 24} : new float[] {190, 140, 110};
        for (int i = 0; i < moire.length; i++) {
            moire[i] = (float) (1 + 0.1 * badness * Math.sin(2 * Math.PI * i / moire.length));
        }
    }

    /** For one second in each 17. */
    static boolean handInView(long time) {
        return time % 17_000 >= 16_000;
    }

    Path film(Path file, long length, LongFunction<Screen> screens) throws IOException {
        Process encoder = Ffmpeg.onPath().encoder(WIDTH, HEIGHT, 1000 / STEP, "2026-01-01T00:00:00Z", file);
        try (OutputStream out = encoder.getOutputStream()) {
            for (long time = 0; time < length; time += STEP) {
                out.write(((DataBufferByte) take(display(screens.apply(time)), time)
                                .getRaster()
                                .getDataBuffer())
                        .getData());
            }
        }
        encoder.onExit().join();
        return file;
    }

    BufferedImage display(Screen screen) {
        List<Mark> marks = screen.marks(text -> face.width(text) * letters).stream()
                .map(mark -> mark instanceof Mark.Writing text
                        ? new Mark.Writing(
                                text.colour(),
                                text.at(),
                                text.text(),
                                text.height() * letters,
                                text.anchor(),
                                text.bold())
                        : mark)
                .toList();
        return Easel.paint(marks, face, Screen.WIDTH, Screen.HEIGHT, 0, new AffineTransform());
    }

    /** Where the screen's corners are in the picture, leaving out the lens and the shake. */
    List<Spot> corners() {
        return List.of(pixel(-320, -240), pixel(320, -240), pixel(320, 240), pixel(-320, 240));
    }

    private Spot pixel(double x, double y) {
        double w = zoom / (1 - tiltX * x - tiltY * y);
        return new Spot(
                WIDTH / 2.0 + w * (x * Math.cos(roll) - y * Math.sin(roll)),
                HEIGHT / 2.0 + w * (x * Math.sin(roll) + y * Math.cos(roll)));
    }

    BufferedImage take(BufferedImage display, long time) {
        Patch[] planes = planes(display);
        double t = time / 1000.0;
        double shakeX = random.nextGaussian() * 2.5 * badness;
        double shakeY = random.nextGaussian() * 2.5 * badness;
        double turn = roll + random.nextGaussian() * 0.003 * badness;
        double cos = Math.cos(turn) / zoom;
        double sin = Math.sin(turn) / zoom;
        double glareX = 250 + 200 * Math.sin(t / 5 + phase);
        double glareY = 300 + 120 * Math.cos(t / 7 + phase);
        double handX = handInView(time) ? 30 + time / 17_000 * 130 % 300 : -1000;
        float gain = (float) (exposure * (1 + 0.2 * Math.min(1, badness) * Math.sin(t / 2 + phase)));
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        byte[] bgr = ((DataBufferByte) picture.getRaster().getDataBuffer()).getData();
        int noise = random.nextInt();
        for (int row = 0, i = 0; row < HEIGHT; row++) {
            for (int column = 0; column < WIDTH; column++) {
                double u = column - WIDTH / 2.0 + shakeX;
                double v = row - HEIGHT / 2.0 + shakeY;
                double bent = 1 + lens * (u * u + v * v) / (WIDTH * WIDTH / 4.0);
                double p = (u * cos + v * sin) * bent;
                double q = (v * cos - u * sin) * bent;
                double w = 1 / (1 + tiltX * p + tiltY * q);
                double x = 320 + p * w;
                double y = 240 + q * w;
                boolean onScreen = x > 0 && y > 0 && x < Screen.WIDTH - 1 && y < Screen.HEIGHT - 1;
                boolean covered = y > 255 && Math.abs(x - handX) < 25 + (y - 255) / 4;
                double far = 1 + ((x - glareX) * (x - glareX) + (y - glareY) * (y - glareY)) / 16_000;
                float glare = (float) (70 * badness / (far * far));
                float stripes = moire[(int) (u * 23 + v * 9 + u * v / 40 + t * 90) & 255];
                noise = noise * 1_664_525 + 1_013_904_223;
                float grain = (float) ((noise >> 24) / 128.0 * 9 * badness);
                for (int channel = 2; channel >= 0; channel--) {
                    float light = covered ? hand[channel] : onScreen ? planes[channel].between(x, y) * stripes : 45;
                    bgr[i++] = (byte) Math.max(0, Math.min(255, (int) ((light + glare) * gain + grain)));
                }
            }
        }
        return picture;
    }

    /** Blurred, and with some of the last frame, as a slow panel has it. */
    private Patch[] planes(BufferedImage display) {
        int[] rgb = display.getRGB(0, 0, Screen.WIDTH, Screen.HEIGHT, null, 0, Screen.WIDTH);
        Patch[] planes = new Patch[3];
        float lag = before.length == 0 ? 0 : (float) Math.min(0.4, 0.2 * badness);
        for (int channel = 0; channel < 3; channel++) {
            planes[channel] = new Patch(Screen.WIDTH, Screen.HEIGHT);
            for (int i = 0; i < rgb.length; i++) {
                planes[channel].values[i] = (rgb[i] >> (16 - 8 * channel)) & 255;
            }
            planes[channel] = planes[channel].blurred(0.3 + badness, 0.3 + badness);
            for (int i = 0; i < rgb.length && lag > 0; i++) {
                planes[channel].values[i] += lag * (before[channel].values[i] - planes[channel].values[i]);
            }
        }
        before = planes;
        return planes;
    }
}
