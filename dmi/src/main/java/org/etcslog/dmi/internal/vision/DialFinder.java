package org.etcslog.dmi.internal.vision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.etcslog.dmi.internal.drawing.Dial;
import org.etcslog.dmi.internal.vision.Photo.Channel;
import org.jspecify.annotations.Nullable;

/**
 * Searches a whole picture for a disc with one of the four scales around it. Perspective keeps the ticks on rays from the
 * hub, so their directions are matched first, and their distances after.
 */
final class DialFinder {
    private static final int DIRECTIONS = 720;
    private static final int TRIED = 6;
    private static final double STRETCH_STEP = 0.015;
    private static final int STRETCH_STEPS = 3;
    private static final PoseFit.Freedom ANY_VIEW = new PoseFit.Freedom(2, 5, 10, 5, 5);

    /** How well a dial fits: the share of its ticks in place, and up to as much again each for their lengths and for the scale's ends. */
    record Found(Dial dial, Pose pose, float contrast, double merit) {}

    private record Guess(Dial dial, int turn, Pose stretch, double merit) {}

    private DialFinder() {}

    static @Nullable Found in(Photo photo) {
        Found best = null;
        for (Pose disc : Discs.in(photo)) {
            Found found = around(photo, disc);
            if (found != null && (best == null || found.merit > best.merit)) {
                best = found;
            }
            if (best != null && best.merit > 2) {
                break;
            }
        }
        return best;
    }

    static @Nullable Found around(Photo photo, Pose disc) {
        Hub hub = Hub.near(photo, disc);
        if (hub == null || !hasNeedle(photo, hub)) {
            return null;
        }
        Found best = null;
        for (Guess guess : guesses(ridges(photo, hub))) {
            Pose pose =
                    hub.outline().after(guess.stretch).after(Pose.turned(2 * Math.PI * guess.turn / DIRECTIONS, 0, 0));
            pose = zoomed(photo, pose, guess.dial, hub.contrast());
            for (int reach : new int[] {9, 6, 4, 3}) {
                PoseFit fit = new PoseFit(Dial.RADIUS);
                new Ticks(photo, pose, guess.dial, hub.contrast()).addTo(fit, reach);
                Sighting.addHub(fit, pose, hub);
                pose = pose.after(fit.solve(ANY_VIEW));
            }
            Ticks ticks = new Ticks(photo, pose, guess.dial, hub.contrast());
            double merit = ticks.inPlace() + ticks.lengthsAgree() + ticks.endsAgree();
            if (ticks.inPlace() > 0.62 && merit > 1.3 && (best == null || merit > best.merit)) {
                best = new Found(guess.dial, pose, hub.contrast(), merit);
            }
            if (ticks.inPlace() == 1 && merit > 2.5) {
                break;
            }
        }
        return best;
    }

    /** A lamp or a button has none, and is ruled out before any costly search. */
    private static boolean hasNeedle(Photo photo, Hub hub) {
        float[] rays = new float[90];
        for (int ray = 0; ray < rays.length; ray++) {
            double angle = 2 * Math.PI * ray / rays.length;
            rays[ray] = Float.MAX_VALUE;
            for (int radius = 34; radius <= 66; radius += 8) {
                rays[ray] = Math.min(
                        rays[ray],
                        hub.outline().sample(photo, Channel.RED, radius * Math.sin(angle), radius * Math.cos(angle)));
            }
        }
        return Patch.quantile(rays, rays.length, 1) - Patch.quantile(rays, rays.length, 0.5) > hub.contrast() * 0.4;
    }

    /** Bloom and blur change the hub's size, so the ticks say how large the dial is. */
    private static Pose zoomed(Photo photo, Pose pose, Dial dial, float contrast) {
        double best = 1;
        double most = 0;
        for (double zoom = 0.86; zoom < 1.15; zoom += 0.035) {
            double sum = 0;
            for (int tick = 0; tick < dial.ticks(); tick++) {
                double strongest = 0;
                for (double aside = -0.012; aside < 0.013; aside += 0.008) {
                    strongest = Math.max(
                            strongest, ridge(photo, pose, dial.angle(tick * 10) + aside, 112 * zoom, 124 * zoom));
                }
                sum += Math.min(strongest, contrast);
            }
            if (sum > most) {
                most = sum;
                best = zoom;
            }
        }
        return pose.after(Pose.upright(0, 0, best));
    }

    private static double ridge(Photo photo, Pose pose, double angle, double from, double to) {
        double sin = Math.sin(angle);
        double cos = Math.cos(angle);
        double sum = 0;
        for (double radius = from; radius <= to; radius += 2.4) {
            float left = pose.sample(photo, Channel.LUMA, radius * sin - 3 * cos, -radius * cos - 3 * sin);
            float right = pose.sample(photo, Channel.LUMA, radius * sin + 3 * cos, -radius * cos + 3 * sin);
            sum += Math.max(0, pose.sample(photo, Channel.LUMA, radius * sin, -radius * cos) - Math.max(left, right));
        }
        return sum;
    }

    /** For each direction, how much of a thin line runs along it, with the mean taken away and the strongest cut. */
    private static float[] ridges(Photo photo, Hub hub) {
        Patch ridges = new Patch(DIRECTIONS, 1);
        for (int i = 0; i < DIRECTIONS; i++) {
            ridges.values[i] = (float) ridge(photo, hub.outline(), 2 * Math.PI * i / DIRECTIONS, 104, 134);
        }
        float[] smooth = ridges.blurred(1, 0).values;
        float cap = Math.max(1e-3f, Patch.quantile(smooth.clone(), DIRECTIONS, 0.93));
        float mean = 0;
        for (float value : smooth) {
            mean += Math.min(value, cap) / DIRECTIONS;
        }
        float[] twice = new float[2 * DIRECTIONS];
        for (int i = 0; i < twice.length; i++) {
            twice[i] = (Math.min(smooth[i % DIRECTIONS], cap) - mean) / cap;
        }
        return twice;
    }

    private static List<Guess> guesses(float[] ridges) {
        List<Guess> all = new ArrayList<>();
        for (Dial dial : Dial.values()) {
            Guess[] byTurn = new Guess[DIRECTIONS];
            for (int a = -STRETCH_STEPS; a <= STRETCH_STEPS; a++) {
                for (int b = -STRETCH_STEPS; b <= STRETCH_STEPS; b++) {
                    turn(ridges, dial, Pose.turned(0, a * STRETCH_STEP, b * STRETCH_STEP), byTurn);
                }
            }
            all.addAll(List.of(byTurn));
        }
        all.sort(Comparator.comparingDouble(guess -> -guess.merit));
        List<Guess> kept = new ArrayList<>();
        for (Guess guess : all) {
            if (kept.size() == TRIED || guess.merit < 1.2) {
                break;
            }
            if (kept.stream()
                    .noneMatch(other -> other.dial == guess.dial
                            && Math.abs(Math.IEEEremainder(other.turn - guess.turn, DIRECTIONS)) < 7)) {
                kept.add(guess);
            }
        }
        return kept;
    }

    /** Keeps for each turn the best stretch so far. */
    private static void turn(float[] ridges, Dial dial, Pose stretch, Guess[] byTurn) {
        float[] unstretched = new float[2 * DIRECTIONS];
        for (int i = 0; i < DIRECTIONS; i++) {
            // To first order, which is enough for so small a stretch.
            double twice = 4 * Math.PI * i / DIRECTIONS;
            double moved = (stretch.a() - 1) * Math.sin(twice) - stretch.b() * Math.cos(twice);
            unstretched[i] =
                    ridges[Math.floorMod(i + (int) Math.round(moved * DIRECTIONS / (2 * Math.PI)), DIRECTIONS)];
            unstretched[i + DIRECTIONS] = unstretched[i];
        }
        float[] sums = new float[DIRECTIONS];
        for (int tick = 0; tick < dial.ticks(); tick++) {
            int at = Math.floorMod((int) Math.round(dial.angle(tick * 10) * DIRECTIONS / (2 * Math.PI)), DIRECTIONS);
            for (int turn = 0; turn < DIRECTIONS; turn++) {
                sums[turn] += unstretched[at + turn];
            }
        }
        for (int turn = 0; turn < DIRECTIONS; turn++) {
            double merit = sums[turn] / Math.sqrt(dial.ticks());
            if (byTurn[turn] == null || merit > byTurn[turn].merit) {
                byTurn[turn] = new Guess(dial, turn, stretch, merit);
            }
        }
    }
}
