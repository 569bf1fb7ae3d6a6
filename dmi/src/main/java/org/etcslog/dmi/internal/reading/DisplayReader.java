package org.etcslog.dmi.internal.reading;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.etcslog.dmi.Mark.Spot;
import org.etcslog.dmi.Symbol;
import org.etcslog.dmi.Topic;
import org.etcslog.dmi.internal.drawing.Dial;
import org.etcslog.dmi.internal.drawing.Zone;
import org.etcslog.dmi.internal.vision.Follower;
import org.etcslog.dmi.internal.vision.Patch;
import org.etcslog.dmi.internal.vision.Photo;
import org.etcslog.dmi.internal.vision.Pose;
import org.etcslog.dmi.internal.vision.Sighting;
import org.jspecify.annotations.Nullable;

/** Reads the frames of one stretch of film in their order, or one picture. It is told nothing about the run. */
public final class DisplayReader {
    private static final int LONGEST_PAUSE = 16;

    /** After so many frames without a level or a mode, the dial may have been taken for another, or turned. */
    private static final int PATIENCE = 5;

    /** In cells. With more blur, symbols and letters look like others, and only the speed has the needle to check it. */
    private static final double MOST_BLUR = 1.95;

    /** With more, one letter or numeral is not told from another. Overexposure makes a picture seem sharper than it is. */
    static final double MOST_BLUR_FOR_DETAIL = 1.62;

    private final List<Spot> corners;
    private final SpeedReader speeds = new SpeedReader();
    private final ClockReader clock = new ClockReader();
    private final TextWatcher texts = new TextWatcher();
    private final Map<Zone, SymbolReader.Read> symbols = new EnumMap<>(Zone.class);
    private @Nullable Sighting last;
    private boolean settled;
    private int barren;
    private int pause;
    private int untilSearch;

    /** The corners are the screen's in the picture, clockwise from its top left, or none. */
    public DisplayReader(List<Spot> corners) {
        this.corners = corners;
    }

    /** Finds the display, and steadies its view by the level and the mode. Null if it is not found. */
    public @Nullable Sighting place(Photo photo) {
        Sighting sighting = locate(photo);
        if (sighting == null) {
            return null;
        }
        Ground ground = Ground.of(sighting);
        List<Sighting.Landmark> landmarks = new ArrayList<>();
        for (Zone zone : List.of(Zone.C8, Zone.B7)) {
            Sighting.Landmark landmark = symbol(ground, zone).landmark();
            if (landmark != null) {
                landmarks.add(landmark);
            }
        }
        last = sighting.steadiedBy(landmarks, !settled);
        settled |= landmarks.size() == 2;
        barren = landmarks.isEmpty() ? barren + 1 : 0;
        pause = landmarks.isEmpty() ? pause : 0;
        texts.lookForSoftKeys(last);
        return last;
    }

    /** What is known of each topic. Empty if the display is not found. */
    public Map<Topic, Value> read(Photo photo, int millis) {
        Map<Topic, Value> values = new EnumMap<>(Topic.class);
        Sighting sighting = place(photo);
        if (sighting == null) {
            return values;
        }
        Ground ground = Ground.of(sighting);
        Dial dial = sighting.dial();
        Value speed = dial == null ? Value.UNKNOWN : speeds.train(ground, dial);
        if (speed.isKnown()) {
            values.put(Topic.TRAIN, speed);
        }
        if (sighting.blur() > MOST_BLUR) {
            return values;
        }
        SymbolReader.Read level = Objects.requireNonNull(symbols.get(Zone.C8));
        SymbolReader.Read mode = Objects.requireNonNull(symbols.get(Zone.B7));
        values.put(Topic.LEVEL, level.value());
        values.put(Topic.MODE, mode.value());
        readSymbols(ground, values);
        if (dial != null) {
            values.put(Topic.RELEASE, speeds.release(ground));
            GaugeReader.Hooks hooks = GaugeReader.read(sighting, dial);
            values.put(Topic.PERMITTED, hooks.permitted());
            values.put(Topic.TARGET, hooks.target());
        }
        values.put(Topic.TEXTS, texts.look(ground));
        clock.look(sighting, millis);
        doubtEmptiness(values, level.landmark() != null, mode.landmark() != null);
        values.values().removeIf(value -> !value.isKnown());
        return values;
    }

    private SymbolReader.Read symbol(Ground ground, Zone zone) {
        return symbols.compute(zone, (same, before) -> SymbolReader.read(ground, zone, before));
    }

    private void readSymbols(Ground ground, Map<Topic, Value> values) {
        for (Topic topic : List.of(Topic.OVERRIDE, Topic.BRAKE, Topic.RADIO, Topic.REVERSING)) {
            values.put(topic, symbol(ground, Zone.of(topic)).value());
        }
        values.put(Topic.LSSMA, symbol(ground, Zone.A1).value());
        Value shared = symbol(ground, Zone.C1).value();
        Topic shown = shared.shows() ? shared.symbol().topic() : null;
        if (shown != null) {
            values.put(shown, shared);
        }
        if (shown == Topic.ANNOUNCEMENT && !shared.symbol().awaitsAcknowledgement()) {
            // A request would hide it.
            values.put(Topic.REQUEST, new Value(Value.NOTHING, shared.confidence()));
        } else if (shared.code() == Value.NOTHING) {
            values.put(Topic.REQUEST, shared);
            values.put(Topic.ANNOUNCEMENT, shared);
        }
        if (shared.code() != Value.NOTHING) {
            // In version 2.3 the override's place is C1, and one request at a time hides a text to acknowledge.
            forgetEmpty(values, Topic.OVERRIDE);
            forgetEmpty(values, Topic.TEXTS);
        }
    }

    /** An empty area says that its symbol is off only on a display that is laid out as the specification says. */
    private static void doubtEmptiness(Map<Topic, Value> values, boolean levelInPlace, boolean modeInPlace) {
        Value mode = values.getOrDefault(Topic.MODE, Value.UNKNOWN);
        boolean national = mode.shows() && mode.symbol() == Symbol.MO19;
        for (Topic topic : Topic.values()) {
            boolean witnessed = topic == Topic.LEVEL
                    ? modeInPlace
                    : topic == Topic.MODE ? levelInPlace : levelInPlace && modeInPlace;
            if (national || !witnessed) {
                forgetEmpty(values, topic);
            }
        }
    }

    private static void forgetEmpty(Map<Topic, Value> values, Topic topic) {
        values.computeIfPresent(topic, (same, value) -> value.shows() ? value : null);
    }

    private @Nullable Sighting locate(Photo photo) {
        Sighting followed = last == null ? null : Follower.follow(last, photo);
        if (followed != null && barren < PATIENCE) {
            return followed;
        }
        // A search costs as much as many frames, so one that finds nothing to read waits longer each time.
        if (untilSearch-- <= 0) {
            untilSearch = pause;
            pause = Math.min(LONGEST_PAUSE, pause + 1 + pause / 2);
            Sighting found = search(photo);
            if (found != null) {
                settled = false;
                return found;
            }
        }
        return followed != null || corners.isEmpty() ? followed : byCornersAlone(photo);
    }

    private @Nullable Sighting search(Photo photo) {
        return corners.isEmpty() ? Follower.find(photo) : Follower.findNear(photo, Pose.ofCorners(corners, Dial.Y));
    }

    /** Without a dial to go by, the layout is the one in which the level or the mode can be read. */
    private @Nullable Sighting byCornersAlone(Photo photo) {
        for (int rise : new int[] {0, Zone.SOFT_KEY_RISE}) {
            Pose pose = Pose.ofCorners(corners, Dial.Y - rise);
            Patch left = new Sighting(photo, pose, null, 1, 1).patch(Photo.Channel.LUMA, 0, 265, 110, 34, 3, 3);
            float contrast = Patch.quantile(left.values, left.values.length, 0.997) - left.quantile(0.5);
            Sighting sighting = new Sighting(photo, pose, null, Math.max(40, contrast), 1);
            Ground ground = Ground.of(sighting);
            if (SymbolReader.read(ground, Zone.C8, null).landmark() != null
                    || SymbolReader.read(ground, Zone.B7, null).landmark() != null) {
                return sighting;
            }
        }
        return null;
    }

    public boolean hasSoftKeys() {
        return texts.hasSoftKeys();
    }

    /** By the numbers that the frames' values for texts give. */
    public List<TextPicture> textPictures() {
        return texts.pictures();
    }

    /** What the display's clock showed at time zero, in milliseconds of its day. */
    public OptionalInt clockAtStart() {
        return clock.atStart();
    }
}
