package org.etcslog.dmi.internal.film;

import static org.etcslog.dmi.internal.film.FilmBlock.STEP;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.etcslog.dmi.Readout;
import org.etcslog.dmi.Topic;
import org.etcslog.dmi.internal.reading.TextMatcher.Matched;
import org.etcslog.dmi.internal.reading.Value;

/** Turns single frames into what was shown for a time. What only a frame or two say is left out. */
public final class Steadying {
    private static final int FEWEST_FRAMES = 3;

    /** Bad light can look like writing for a while, but not like a known text. */
    private static final int FEWEST_FRAMES_UNREAD = 10;

    /** So short a doubt between two sure frames hides nothing that a driver could have seen. */
    private static final long BRIDGED = 3 * STEP;

    /** No train changes its speed by more between two frames, in km/h. */
    private static final int SMOOTH = 3;

    private static final class Stretch {
        final List<String> shown;
        long from;
        long to;
        int frames;
        int confidences;

        Stretch(List<String> shown, long from) {
            this.shown = shown;
            this.from = from;
        }

        int speed() {
            return shown.isEmpty() ? -100 : Integer.parseInt(shown.get(0));
        }
    }

    private Steadying() {}

    /** In the order of time. A change is dated half way between the frames before and after it. */
    public static List<Readout> of(Topic topic, SortedMap<Integer, FilmBlock> blocks) {
        List<Stretch> raw = new ArrayList<>();
        blocks.forEach((index, block) -> {
            for (int frame = 0; frame < block.frames(); frame++) {
                Value value = block.value(frame, topic);
                List<Matched> texts =
                        topic == Topic.TEXTS && value.shows() ? block.matched().get(value.code()) : null;
                if (value.isKnown() && (texts == null || !texts.isEmpty())) {
                    add(
                            raw,
                            topic,
                            texts == null
                                    ? shown(topic, value)
                                    : texts.stream().map(Matched::text).toList(),
                            (long) index * FilmBlock.MILLIS + (long) frame * STEP,
                            texts == null ? value.confidence() : confidence(texts));
                }
            }
        });
        List<Stretch> sure = new ArrayList<>();
        for (int i = 0; i < raw.size(); i++) {
            if (isSure(topic, raw, i)) {
                join(sure, raw.get(i));
            }
        }
        return sure.stream()
                .map(stretch -> new Readout(
                        topic,
                        Math.max(0, stretch.from),
                        stretch.to,
                        stretch.shown,
                        stretch.confidences / stretch.frames))
                .toList();
    }

    public static List<String> shown(Topic topic, Value value) {
        return !value.shows()
                ? List.of()
                : List.of(
                        topic.isSpeed()
                                ? Integer.toString(value.code())
                                : value.symbol().name());
    }

    /** That of the least sure of the texts that were read. */
    public static int confidence(List<Matched> texts) {
        return texts.stream()
                .filter(text -> !text.equals(Matched.UNREAD))
                .mapToInt(Matched::confidence)
                .min()
                .orElse(50);
    }

    private static void add(List<Stretch> raw, Topic topic, List<String> shown, long time, int confidence) {
        Stretch last = raw.isEmpty() ? null : raw.get(raw.size() - 1);
        boolean wavers = last != null
                && (topic == Topic.PERMITTED || topic == Topic.TARGET)
                && Math.abs(last.speed() - Integer.parseInt(shown.get(0))) <= 1
                && last.frames >= FEWEST_FRAMES;
        if (last == null || time - STEP / 2 - last.to > BRIDGED || !(wavers || last.shown.equals(shown))) {
            last = new Stretch(shown, time - STEP / 2);
            raw.add(last);
        }
        last.to = time + STEP / 2;
        last.frames++;
        last.confidences += confidence;
    }

    private static boolean isSure(Topic topic, List<Stretch> raw, int i) {
        Stretch stretch = raw.get(i);
        if (stretch.frames >= (stretch.shown.equals(List.of(Readout.UNREAD)) ? FEWEST_FRAMES_UNREAD : FEWEST_FRAMES)) {
            return true;
        }
        if (!topic.isSpeed() || topic == Topic.RELEASE || i == 0 || i + 1 == raw.size()) {
            return false;
        }
        // A speed that changes with every frame is sure if it lies between its neighbours.
        int up = stretch.speed() - raw.get(i - 1).speed();
        int on = raw.get(i + 1).speed() - stretch.speed();
        return up * on >= 0 && Math.min(Math.abs(up), Math.abs(on)) <= SMOOTH;
    }

    private static void join(List<Stretch> sure, Stretch next) {
        Stretch last = sure.isEmpty() ? null : sure.get(sure.size() - 1);
        if (last == null || next.from - last.to > BRIDGED) {
            sure.add(next);
        } else if (last.shown.equals(next.shown)) {
            last.to = next.to;
            last.frames += next.frames;
            last.confidences += next.confidences;
        } else {
            last.to = (last.to + next.from) / 2;
            next.from = last.to;
            sure.add(next);
        }
    }
}
