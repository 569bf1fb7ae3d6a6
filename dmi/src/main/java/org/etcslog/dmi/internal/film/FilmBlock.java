package org.etcslog.dmi.internal.film;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.etcslog.dmi.Mark.Spot;
import org.etcslog.dmi.Topic;
import org.etcslog.dmi.internal.reading.DisplayReader;
import org.etcslog.dmi.internal.reading.TextMatcher;
import org.etcslog.dmi.internal.reading.TextMatcher.Matched;
import org.etcslog.dmi.internal.reading.TextPicture;
import org.etcslog.dmi.internal.reading.Value;
import org.etcslog.dmi.internal.vision.Photo;

/**
 * What each frame of 20 s of film shows. A block is read with no knowledge of the others, so it is the same whichever
 * part of the film is asked for.
 *
 * @param values for each frame and topic: the code, shifted left by a byte, and the confidence
 * @param clock what the display's clock showed at the block's start, in milliseconds of its day; or {@link #NO_CLOCK}
 * @param matched the texts in each of the pictures
 */
@SuppressWarnings("ArrayRecordComponent")
public record FilmBlock(int[] values, int clock, List<TextPicture> pictures, List<List<Matched>> matched) {
    public static final int STEP = 200;
    public static final int FRAMES = 100;
    public static final int MILLIS = STEP * FRAMES;
    public static final int NO_CLOCK = -1;

    private static final List<Topic> ORDER = List.of(Topic.values());
    private static final int TOPICS = ORDER.size();

    /** A display's clock moves each second. A picture that stays longer was repeated over a gap in the film. */
    private static final int LONGEST_STILL = 7;

    /** A picture of fewer frames is as likely a streak of light, or a text half drawn. */
    private static final int FEWEST_FOR_A_TEXT = 3;

    public static FilmBlock read(FrameStream stream, List<Spot> corners) throws IOException {
        DisplayReader reader = new DisplayReader(corners);
        int[] values = new int[FRAMES * TOPICS];
        int frame = 0;
        int still = 0;
        for (Photo photo, before = null; frame < FRAMES && (photo = stream.next()) != null; before = photo, frame++) {
            still = before != null && Arrays.equals(before.bytes(), photo.bytes()) ? still + 1 : 0;
            Map<Topic, Value> seen = still > LONGEST_STILL ? Map.of() : reader.read(photo, frame * STEP);
            for (int topic = 0; topic < TOPICS; topic++) {
                Value value = seen.getOrDefault(ORDER.get(topic), Value.UNKNOWN);
                values[frame * TOPICS + topic] = (value.code() << 8) | value.confidence();
            }
        }
        List<TextPicture> pictures = reader.textPictures().stream()
                .map(picture -> picture.frames() < FEWEST_FOR_A_TEXT ? new TextPicture(new byte[0], 0, 0) : picture)
                .toList();
        return new FilmBlock(
                Arrays.copyOf(values, frame * TOPICS), reader.clockAtStart().orElse(NO_CLOCK), pictures, List.of());
    }

    public FilmBlock matchedBy(TextMatcher matcher) {
        return new FilmBlock(
                values,
                clock,
                pictures,
                pictures.stream()
                        .map(picture -> picture.frames() == 0 ? List.<Matched>of() : matcher.match(picture))
                        .toList());
    }

    public FilmBlock withoutPictures() {
        return new FilmBlock(values, clock, List.of(), matched);
    }

    public int frames() {
        return values.length / TOPICS;
    }

    public Value value(int frame, Topic topic) {
        int packed = values[frame * TOPICS + ORDER.indexOf(topic)];
        return new Value(packed >> 8, packed & 255);
    }
}
