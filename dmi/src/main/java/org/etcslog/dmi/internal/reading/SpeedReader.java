package org.etcslog.dmi.internal.reading;

import org.etcslog.dmi.internal.drawing.Dial;
import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.lettering.LetterStyle;
import org.etcslog.dmi.internal.lettering.Spelling;
import org.etcslog.dmi.internal.vision.Patch;
import org.etcslog.dmi.internal.vision.Photo.Channel;
import org.etcslog.dmi.internal.vision.Sighting;

/** The speeds that are written in digits. The train's counts only where digits and needle agree. */
final class SpeedReader {
    private static final int ROWS = 24;
    private static final double SMOOTHING = 0.6;

    /** How far the digits may be from the needle, which some displays move smoothly and late, in km/h. */
    private static final int NEEDLE_TOLERANCE = 3;

    private static final double MOST_MISFIT = 0.3;

    private final NumberReader train = new NumberReader(new LetterStyle(false, true, 34, 100, 41), 22, 40);
    private final NumberReader release = new NumberReader(new LetterStyle(false, false, 30, 100, 39), 20, 38);

    Value train(Ground ground, Dial dial) {
        Sighting sighting = ground.sighting();
        double needle = dial.speed(needle(sighting));
        if (Double.isNaN(needle)) {
            return Value.UNKNOWN;
        }
        NumberReader.Spelt digits =
                train.read(inkOnHub(sighting), Math.hypot(sighting.blur(), SMOOTHING), NumberReader::anyNumber);
        double noise = 0.1 * digits.best().misfit() + 0.001;
        int best = 0;
        double bestMisfit = 1;
        double least = Double.MAX_VALUE;
        double second = Double.MAX_VALUE;
        for (int speed = Math.max(0, (int) Math.ceil(needle - NEEDLE_TOLERANCE));
                speed <= needle + NEEDLE_TOLERANCE;
                speed++) {
            double misfit = NumberReader.number(
                            digits.speller(),
                            Integer.toString(speed)
                                    .chars()
                                    .mapToObj(Character::toString)
                                    .toList())
                    .misfit();
            double cost = misfit / noise + (speed - needle) * (speed - needle) / 2;
            second = Math.min(second, Math.max(least, cost));
            if (cost < least) {
                least = cost;
                best = speed;
                bestMisfit = misfit;
            }
        }
        double againstAnyNumber = (bestMisfit - digits.best().misfit()) / noise;
        return Value.of(
                best, (second - least - 0.7) / 4, (6 - againstAnyNumber) / 4, (MOST_MISFIT - bestMisfit) / 0.15);
    }

    Value release(Ground ground) {
        Zone zone = Zone.B6;
        if (ground.evenMargin(zone) >= 0) {
            return ground.emptiness(zone);
        }
        Sighting sighting = ground.sighting();
        Patch luma = sighting.patch(
                        Channel.LUMA, zone.x - 2, zone.middleY() - ROWS / 2.0, 2 * zone.width + 8, ROWS, 0.5, 1)
                .blurred(2 * SMOOTHING, SMOOTHING);
        Patch ink = luma.above(luma.quantile(0.4), sighting.contrast());
        NumberReader.Spelt digits = release.read(ink, Math.hypot(sighting.blur(), SMOOTHING), NumberReader::anyNumber);
        Spelling best = digits.best();
        if (best.letters().isEmpty()) {
            return Value.UNKNOWN;
        }
        double lead = 1;
        for (Spelling.Letter letter : best.letters()) {
            for (char other = '0'; other <= '9'; other++) {
                if (other != letter.code()) {
                    lead = Math.min(
                            lead,
                            digits.speller().gainAt(letter.code(), letter)
                                    - digits.speller().gainAt(other, letter));
                }
            }
        }
        return Value.of(
                Integer.parseInt(best.text()), (0.15 - best.misfit()) / 0.1, (lead / best.misfit() - 0.3) / 0.5);
    }

    /** What differs from a plain disc: black digits, or white ones on red. */
    private static Patch inkOnHub(Sighting sighting) {
        float disc =
                (sighting.at(Channel.LUMA, Dial.X, Dial.Y - 17) + sighting.at(Channel.LUMA, Dial.X, Dial.Y + 17)) / 2;
        float around = sighting.patch(Channel.LUMA, Dial.X - 45, Dial.Y - 45, 3, 3, 30, 30)
                .quantile(0.4);
        boolean red = sighting.at(Channel.CR, Dial.X, Dial.Y - 17) > 0.15 * sighting.contrast()
                && disc - around < 0.45 * sighting.contrast();
        Patch ink = sighting.patch(Channel.LUMA, Dial.X - 27, Dial.Y - ROWS / 2.0, 108, ROWS, 0.5, 1);
        for (int y = 0; y < ROWS; y++) {
            for (int x = 0; x < ink.width; x++) {
                double dx = (x + 0.5) / 2 - 27;
                double dy = y + 0.5 - ROWS / 2.0;
                double inside = Math.max(
                        0,
                        Math.min(
                                1,
                                0.5 + (Dial.HUB_RADIUS - 0.7 - Math.sqrt(dx * dx + dy * dy)) / (3 * sighting.blur())));
                double brighter = ink.at(x, y) - around - (disc - around) * inside;
                ink.values[y * ink.width + x] = (float) (red ? brighter * inside : -brighter);
            }
        }
        return ink.above(0.03f * sighting.contrast(), sighting.contrast()).blurred(2 * SMOOTHING, SMOOTHING);
    }

    /** Its angle, or NaN. Only the part near the hub is used, since the numbers lie farther out. */
    private static double needle(Sighting sighting) {
        float[] rays = new float[104];
        int best = 0;
        for (int ray = 0; ray < rays.length; ray++) {
            double angle = Math.toRadians(3 * ray - 155);
            double sin = Math.sin(angle);
            double cos = Math.cos(angle);
            rays[ray] = Math.min(sighting.polar(Channel.RED, sin, cos, 36), sighting.polar(Channel.RED, sin, cos, 56));
            best = rays[ray] > rays[best] ? ray : best;
        }
        if (rays[best] - Patch.quantile(rays, rays.length, 0.6) < 0.4 * sighting.contrast()) {
            return Double.NaN;
        }
        double angle = Math.toRadians(3 * best - 155);
        for (int round = 0; round < 2; round++) {
            double sin = Math.sin(angle);
            double cos = Math.cos(angle);
            float[] across = new float[21];
            for (int i = 0; i < across.length; i++) {
                for (int radius = 36; radius <= 60; radius += 4) {
                    across[i] += sighting.at(
                            Channel.LUMA,
                            Dial.X + radius * sin + (i - 10) * cos,
                            Dial.Y + (i - 10) * sin - radius * cos);
                }
            }
            double moment = 0;
            double total = 0;
            for (int i = 0; i < across.length; i++) {
                double weight = Math.max(0, across[i] - across[0] - (across[20] - across[0]) * i / 20);
                moment += weight * (i - 10);
                total += weight;
            }
            angle += moment / total / 48;
        }
        return angle;
    }
}
