package org.etcslog.samples.internal.play;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Defect;
import org.etcslog.samples.internal.story.TrackInformation;

/** Plain texts from the trackside, with their start and end conditions. */
final class Texts {
    private static final long NEXT_REQUEST = 1000;

    private final World world;
    private final List<TrackInformation.Text> unacknowledged = new ArrayList<>();
    private final List<TrackInformation.Text> waiting = new ArrayList<>();
    private final Map<TrackInformation.Text, Long> shownSince = new LinkedHashMap<>();

    Texts(World world) {
        this.world = world;
    }

    void add(TrackInformation.Text text) {
        if (!world.has(Defect.NO_TEXT)) {
            waiting.add(text);
        }
    }

    void clear() {
        waiting.clear();
        List.copyOf(shownSince.keySet()).forEach(this::remove);
    }

    void step() {
        double front = world.motion.position();
        for (TrackInformation.Text text : List.copyOf(waiting)) {
            if ((text.from() == null || front >= text.from())
                    && (text.mode() == null || text.mode() == world.modes.mode())) {
                waiting.remove(text);
                show(text);
            }
        }
        new LinkedHashMap<>(shownSince).forEach((text, since) -> {
            boolean over = (text.to() != null && front >= text.to())
                    || (text.seconds() != null && world.clock.now() - since >= Clock.millis(text.seconds()));
            if (over && text.brake()) {
                world.brakes.apply(Brakes.Reason.TEXT);
            } else if (over) {
                remove(text);
            }
        });
    }

    private void show(TrackInformation.Text text) {
        if (shownSince.put(text, world.clock.now()) != null) {
            return;
        }
        world.record(new Item.Text(text.words(), text.ack(), true));
        world.dmi.see("text", text.words(), "on");
        if (text.ack()) {
            unacknowledged.add(text);
            askForTheOldest();
        }
    }

    /** The DMI asks for one acknowledgement at a time. */
    private void askForTheOldest() {
        if (!unacknowledged.isEmpty()) {
            TrackInformation.Text text = unacknowledged.get(0);
            world.driver.ask(Beat.Action.ACK_PLAIN_TEXT, "ack-plain-text", "DR04", () -> remove(text));
        }
    }

    private void remove(TrackInformation.Text text) {
        if (text.brake()) {
            world.brakes.release(Brakes.Reason.TEXT);
        }
        if (unacknowledged.indexOf(text) == 0) {
            world.driver.forget(Beat.Action.ACK_PLAIN_TEXT);
            world.clock.after(NEXT_REQUEST, this::askForTheOldest);
        }
        unacknowledged.remove(text);
        if (!world.has(Defect.TEXT_STAYS) && shownSince.remove(text) != null) {
            world.record(new Item.Text(text.words(), text.ack(), false));
            world.dmi.see("text", text.words(), "off");
        }
    }
}
