package org.etcslog.dmi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;

/** Readouts against what the display showed. */
final class Scorecard {
    private static final long TOLERANCE = 500;
    private static final int STEP = 50;

    final Share changes = new Share();
    final Share speeds = new Share();
    final Share limits = new Share();
    final Share texts = new Share();

    /** Symbols and texts that were read for a time in which the display never showed them, and their lack likewise. */
    final List<String> wrong = new ArrayList<>();

    final List<String> missed = new ArrayList<>();
    long millis;

    static final class Share {
        int right;
        int all;

        boolean count(boolean isRight) {
            right += isRight ? 1 : 0;
            all++;
            return isRight;
        }

        double percent() {
            return all == 0 ? 100 : 100.0 * right / all;
        }

        @Override
        public String toString() {
            return right + "/" + all;
        }
    }

    /** What happens under a hand is not counted as missed. */
    Scorecard add(
            List<Readout> readouts, long length, LongFunction<Screen> truth, List<String> known, LongPredicate hand) {
        millis += length;
        List<Screen> screens = new ArrayList<>();
        for (long time = 0; time < length; time += STEP) {
            screens.add(truth.apply(time));
        }
        for (int i = 1; i < screens.size() - 1000 / STEP; i++) {
            long time = (long) i * STEP;
            for (Topic topic : Topic.values()) {
                List<String> now = shown(screens.get(i), topic, known);
                List<String> before = shown(screens.get(i - 1), topic, known);
                if (hand.test(time) || hand.test(time - TOLERANCE) || hand.test(time + TOLERANCE)) {
                    continue;
                }
                if (topic == Topic.TRAIN && time % 1000 == 0) {
                    speeds.count(at(readouts, topic, time).equals(List.of(now)));
                } else if (topic.isSpeed() && topic != Topic.TRAIN && time % 1000 == 500 && !now.isEmpty()) {
                    limits.count(at(readouts, topic, time).stream().anyMatch(read -> near(read, now, 2)));
                } else if (topic == Topic.TEXTS
                        && !now.equals(before)
                        && !now.isEmpty()
                        && !now.contains(Readout.UNREAD)) {
                    note(
                            texts.count(at(readouts, topic, time + 2000).contains(now)
                                    || at(readouts, topic, time + 600).contains(now)),
                            now,
                            time);
                } else if (!topic.isSpeed()
                        && topic != Topic.TEXTS
                        && !now.equals(before)
                        && !isHidden(screens.get(i), topic, now)) {
                    boolean seen = readouts.stream()
                            .anyMatch(read -> read.topic() == topic
                                    && read.shown().equals(now)
                                    && Math.abs(read.from() - time) <= TOLERANCE);
                    note(changes.count(seen), topic + " " + now, time);
                }
            }
        }
        for (Readout read : readouts) {
            if (read.topic() != Topic.TRAIN && !read.shown().contains(Readout.UNREAD)) {
                for (long time = read.from() + TOLERANCE;
                        time < Math.min(length, read.to() - TOLERANCE) || time == read.from() + TOLERANCE;
                        time += STEP) {
                    List<String> really = shown(
                            screens.get((int) Math.min(
                                    screens.size() - 1,
                                    Math.min(time, (read.from() + read.to()) / 2 + (time - read.from() - TOLERANCE))
                                            / STEP)),
                            read.topic(),
                            known);
                    if (!(read.topic().isSpeed()
                            ? near(read.shown(), really, 5)
                            : read.shown().equals(really))) {
                        wrong.add(read + " for " + really);
                        break;
                    }
                }
            }
        }
        return this;
    }

    private void note(boolean found, Object what, long time) {
        if (!found) {
            missed.add(what + " at " + time);
        }
    }

    /** While another symbol takes C1, the lack of one that shares it cannot be seen. */
    private static boolean isHidden(Screen screen, Topic topic, List<String> shown) {
        return shown.isEmpty()
                && List.of(Topic.ANNOUNCEMENT, Topic.REQUEST, Topic.OVERRIDE).contains(topic)
                && screen.symbols().stream()
                        .anyMatch(symbol -> symbol.topic() == Topic.ANNOUNCEMENT || symbol.topic() == Topic.REQUEST);
    }

    private static boolean near(List<String> one, List<String> other, int tolerance) {
        return one.equals(other)
                || (!one.isEmpty()
                        && !other.isEmpty()
                        && Math.abs(Integer.parseInt(one.get(0)) - Integer.parseInt(other.get(0))) <= tolerance);
    }

    private static List<List<String>> at(List<Readout> readouts, Topic topic, long time) {
        return readouts.stream()
                .filter(read -> read.topic() == topic && read.from() <= time && time < read.to())
                .map(Readout::shown)
                .toList();
    }

    private static List<String> shown(Screen screen, Topic topic, List<String> known) {
        return switch (topic) {
            case TRAIN -> number(screen.speeds().train());
            case PERMITTED -> number(screen.speeds().permitted());
            case TARGET -> number(screen.speeds().target());
            case RELEASE -> number(screen.speeds().release());
            case TEXTS ->
                screen.messages().stream()
                        .map(message -> known.contains(message.text()) ? message.text() : Readout.UNREAD)
                        .toList();
            default ->
                screen.symbols().stream()
                        .filter(symbol -> symbol.topic() == topic)
                        .map(Symbol::name)
                        .toList();
        };
    }

    private static List<String> number(Integer value) {
        return value == null ? List.of() : List.of(value.toString());
    }

    @Override
    public String toString() {
        return "%d s: symbol changes %s, speeds %s, other speeds %s, texts %s, wrong %d"
                .formatted(millis / 1000, changes, speeds, limits, texts, wrong.size());
    }
}
