package org.etcslog.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.etcslog.samples.internal.play.Item;
import org.etcslog.samples.internal.play.Noise;
import org.etcslog.samples.internal.play.Player;
import org.etcslog.samples.internal.play.StoryLog;
import org.etcslog.samples.internal.story.Story;

/** The first pass of a story as the player logs it, which is far quicker than encoding and decoding it. */
record Played(List<StoryLog.Recorded> records) {
    static Played of(Story story, LineOption... options) {
        return of(story.on(Set.of(options)), 0);
    }

    static Played of(Story story, long seed) {
        return new Played(
                Player.play(story.passes().get(0), 0, new Noise(seed, 0), 0).records());
    }

    /** Each level and mode in turn, such as {@code L2 FS}. */
    List<String> states() {
        return changes(records.stream()
                .map(record -> record.state().level() + " " + record.state().mode())
                .toList());
    }

    /** Each most restrictive speed in turn. */
    List<Integer> ceilings() {
        return changes(items(Item.Speeds.class).stream()
                .filter(speeds -> speeds.now() != null)
                .map(speeds -> speeds.now().ceiling())
                .toList());
    }

    <T extends Item> List<T> items(Class<T> type) {
        return records.stream()
                .map(StoryLog.Recorded::item)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    LongStream times(Class<? extends Item> type) {
        return records.stream().filter(record -> type.isInstance(record.item())).mapToLong(StoryLog.Recorded::time);
    }

    static double place(StoryLog.Recorded record) {
        return record.state().lrbg().at() + record.state().distance();
    }

    private static <T> List<T> changes(List<T> values) {
        List<T> changes = new ArrayList<>();
        for (T value : values) {
            if (changes.isEmpty() || !changes.get(changes.size() - 1).equals(value)) {
                changes.add(value);
            }
        }
        return changes;
    }
}
