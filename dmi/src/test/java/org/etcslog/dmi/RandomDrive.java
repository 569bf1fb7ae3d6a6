package org.etcslog.dmi;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/** A display on which something changes every three seconds, with no regard for what ETCS would do. */
final class RandomDrive implements LongFunction<Screen> {
    static final int SCENE = 3_000;
    static final LocalTime START = LocalTime.of(9, 58, 47);

    /** Some differ in little, and a display also shows the last three, which the reader is not told. */
    static final List<String> TEXTS = List.of(
            "PZB fehlt!",
            "PZB fehlt - Befehl anfordern",
            "Żądanie MA otrzymane",
            "Ograniczenie prędkości: roboty torowe",
            "Entering FS",
            "Entering OS",
            "Emergency stop",
            "Bahnübergang nicht gesichert",
            "Emergency exit",
            "PZB fehlt - Befehl abwarten",
            "Entering FS now");

    static final List<String> KNOWN = TEXTS.subList(0, TEXTS.size() - 3);

    private final long seed;

    RandomDrive(long seed) {
        this.seed = seed;
    }

    @Override
    public Screen apply(long time) {
        int range = List.of(140, 180, 250, 400).get((int) (seed / 2 % 4));
        long scene = time / SCENE;
        List<Symbol> symbols = new ArrayList<>();
        pick(symbols, scene / 2, 1, Topic.MODE);
        pick(symbols, (scene + 1) / 2, 1, Topic.LEVEL);
        pick(symbols, scene, 0.5, scene % 4 == 0 ? Topic.REQUEST : Topic.ANNOUNCEMENT);
        pick(symbols, scene / 2, 0.5, Topic.BRAKE);
        pick(symbols, (scene + 1) / 2, 0.7, Topic.RADIO);
        pick(symbols, scene / 3, 0.4, Topic.OVERRIDE);
        // In SN nothing counts as off, since the national system lays out the screen.
        symbols.replaceAll(symbol -> symbol == Symbol.MO19 ? Symbol.MO11 : symbol);
        SplittableRandom random = random(scene / 2, 99);
        List<Screen.TextMessage> messages = random.nextInt(4) == 0
                ? List.of()
                : List.of(new Screen.TextMessage(START, TEXTS.get(random.nextInt(TEXTS.size()))));
        int speed = (int) (range * (0.4 + 0.35 * Math.sin(time / 40.0 / range + seed)));
        int permitted = random.nextInt(range / 10, range / 5) * 5;
        Integer target = random.nextBoolean() ? permitted / 10 * 5 : null;
        Integer release = random.nextInt(3) == 0 ? 5 * random.nextInt(1, 10) : null;
        return new Screen(
                range,
                seed % 2 == 1,
                new Screen.Speeds(speed, permitted, target, release, null),
                symbols,
                messages,
                START.plusNanos(time * 1_000_000));
    }

    private void pick(List<Symbol> symbols, long scene, double chance, Topic topic) {
        SplittableRandom random = random(scene, List.of(Topic.values()).indexOf(topic));
        List<Symbol> choices = Arrays.stream(Symbol.values())
                .filter(symbol -> symbol.topic() == topic)
                .toList();
        if (random.nextDouble() < chance) {
            symbols.add(choices.get(random.nextInt(choices.size())));
        }
    }

    private SplittableRandom random(long scene, int purpose) {
        return new SplittableRandom((seed * 1000 + scene) * 100 + purpose);
    }
}
