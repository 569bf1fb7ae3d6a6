package org.etcslog.samples.internal.play;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.Defect;

/** Plain texts from the trackside, with their start and end conditions. */
final class Texts {
    private final World world;
    private final List<Content.Text> waiting = new ArrayList<>();
    private final Map<Content.Text, Long> shownSince = new LinkedHashMap<>();

    Texts(World world) {
        this.world = world;
    }

    void add(Content.Text text) {
        if (!world.has(Defect.NO_TEXT)) {
            waiting.add(text);
        }
    }

    void step() {
        double front = world.motion.position();
        for (Content.Text text : List.copyOf(waiting)) {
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

    private void show(Content.Text text) {
        shownSince.put(text, world.clock.now());
        world.record(new Item.Text(text.words(), text.ack(), true));
        world.dmi.see("text", text.words(), "on");
        if (text.ack()) {
            world.driver.ask(Beat.Action.ACK_PLAIN_TEXT, "ack-plain-text", "DR04", () -> remove(text));
        }
    }

    private void remove(Content.Text text) {
        world.brakes.release(Brakes.Reason.TEXT);
        if (!world.has(Defect.TEXT_STAYS) && shownSince.remove(text) != null) {
            world.record(new Item.Text(text.words(), text.ack(), false));
            world.dmi.see("text", text.words(), "off");
            if (text.ack()) {
                world.driver.forget(Beat.Action.ACK_PLAIN_TEXT);
            }
        }
    }
}
