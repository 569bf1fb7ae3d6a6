package org.etcslog.dmi.internal.vision;

import java.util.Arrays;
import org.etcslog.dmi.internal.drawing.Dial;
import org.etcslog.dmi.internal.vision.Photo.Channel;

/** The dial's ticks as found near where a pose expects them. Their places are the same on every supplier's display. */
final class Ticks {
    /** How far to either side a tick is looked for, in cells. */
    private static final int REACH = 3;

    /** How far from a tick the ground shows. The closest ticks are 10 cells apart. */
    private static final int FLANK = 3;

    private final Photo photo;
    private final Pose pose;
    private final Dial dial;
    private final float[] strength;
    private final float[] aside;
    private final float least;

    Ticks(Photo photo, Pose pose, Dial dial, float hubContrast) {
        this.photo = photo;
        this.pose = pose;
        this.dial = dial;
        strength = new float[dial.ticks()];
        aside = new float[dial.ticks()];
        for (int tick = 0; tick < dial.ticks(); tick++) {
            measure(tick);
        }
        least = Math.max(hubContrast * 0.02f, 0.3f * Patch.quantile(strength.clone(), strength.length, 0.6));
    }

    private void measure(int tick) {
        double sin = Math.sin(dial.angle(tick * 10));
        double cos = Math.cos(dial.angle(tick * 10));
        float[] across = new float[2 * (REACH + FLANK + 1) + 1];
        int middle = across.length / 2;
        for (int i = 0; i < across.length; i++) {
            for (int radius = 113; radius <= 122; radius += 3) {
                across[i] += at(sin, cos, radius, i - middle) / 4;
            }
        }
        for (int i = middle - REACH; i <= middle + REACH; i++) {
            float ridge = across[i] - Math.max(across[i - FLANK], across[i + FLANK]);
            if (ridge > strength[tick] && across[i] >= across[i - 1] && across[i] > across[i + 1]) {
                strength[tick] = ridge;
                aside[tick] = i
                        - middle
                        + (across[i + 1] - across[i - 1]) / (2 * (2 * across[i] - across[i - 1] - across[i + 1]));
            }
        }
    }

    private float at(double sin, double cos, double radius, double sideways) {
        return pose.sample(photo, Channel.LUMA, radius * sin + sideways * cos, sideways * sin - radius * cos);
    }

    /** The share of the ticks that are where they belong. */
    double inPlace() {
        int count = 0;
        for (int tick = 0; tick < strength.length; tick++) {
            count += strength[tick] > least && Math.abs(aside[tick]) < 1 ? 1 : 0;
        }
        return count / (double) strength.length;
    }

    /** From -1 to 1: whether the long ticks, and not the short ones, go on inwards. */
    double lengthsAgree() {
        double[] sums = new double[2];
        int[] counts = new int[2];
        for (int tick = 0; tick < strength.length; tick++) {
            if (strength[tick] > least) {
                float[] along = along(tick, 103, 3);
                int kind = dial.isLong(tick) ? 1 : 0;
                sums[kind] += Math.max(0, Math.min(1, (along[0] + along[1] + along[2]) / 3));
                counts[kind]++;
            }
        }
        return sums[1] / Math.max(1, counts[1]) - sums[0] / Math.max(1, counts[0]);
    }

    /** From -1 to 1: whether the scale's two ends have their numbers, and the gap between them has none. */
    double endsAgree() {
        double ends = Math.min(writing(dial.angle(0)), writing(dial.angle(dial.range)));
        double gap = Math.max(writing(Math.PI - 0.08), writing(Math.PI + 0.08));
        return (ends - gap) / (ends + gap + 1);
    }

    private double writing(double angle) {
        float[] values = new float[13 * 9];
        for (int i = 0; i < values.length; i++) {
            values[i] = at(Math.sin(angle), Math.cos(angle), 74 + 2 * (i % 13), 1.5 * Math.floorDiv(i - 52, 13));
        }
        return Patch.quantile(values, values.length, 0.95) - Patch.quantile(values, values.length, 0.1);
    }

    /** Adds how far each tick lies to the side, and how far out. A tick's ends are looked for so many cells off. */
    void addTo(PoseFit fit, int reach) {
        for (int tick = 0; tick < strength.length; tick++) {
            if (strength[tick] > least) {
                double sin = Math.sin(dial.angle(tick * 10));
                double cos = Math.cos(dial.angle(tick * 10));
                fit.add(117.5 * sin, -117.5 * cos, cos, sin, aside[tick], 0.4);
                int length = (int) (dial.isLong(tick) ? Dial.LONG_TICK : Dial.SHORT_TICK);
                fit.add(Dial.RADIUS * sin, -Dial.RADIUS * cos, sin, -cos, outwards(tick, length, reach), 1);
            }
        }
    }

    /** The shift at which a stretch of the tick's length holds the most of it. */
    private double outwards(int tick, int length, int reach) {
        float[] along = along(tick, Dial.RADIUS - length - reach + 0.5, length + 2 * reach);
        double[] sums = new double[2 * reach + 1];
        for (int shift = 0; shift < sums.length; shift++) {
            for (int i = 0; i < length; i++) {
                sums[shift] += Math.max(0, Math.min(1, along[shift + i]));
            }
        }
        double most = Arrays.stream(sums).max().orElseThrow();
        double moment = 0;
        double total = 0;
        for (int shift = 0; shift < sums.length; shift++) {
            double weight = Math.max(0, sums[shift] - most + 1);
            moment += weight * (shift - reach);
            total += weight;
        }
        return moment / total;
    }

    /** How much of the tick shows at each cell outwards from a radius, 1 being all of it. */
    private float[] along(int tick, double from, int cells) {
        double sin = Math.sin(dial.angle(tick * 10));
        double cos = Math.cos(dial.angle(tick * 10));
        float[] along = new float[cells];
        for (int i = 0; i < cells; i++) {
            double sideways = aside[tick] * (from + i) / 117.5;
            float flank = Math.max(at(sin, cos, from + i, sideways - FLANK), at(sin, cos, from + i, sideways + FLANK));
            along[i] = (at(sin, cos, from + i, sideways) - flank) / strength[tick];
        }
        return along;
    }
}
