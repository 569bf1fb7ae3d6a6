package org.etcslog.samples.internal.play;

import java.util.HashSet;
import java.util.Set;
import org.etcslog.samples.internal.story.Beat;

/** The way between train and RBC: it delays messages, keeps their order, and loses those it is told to. */
final class RadioLink {
    private static final long DELAY = 500;
    private static final int SCATTER = 100;

    private final World world;
    private final Set<Integer> losing = new HashSet<>();
    private boolean up = true;
    private long trainFreeAt;
    private long trackFreeAt;

    RadioLink(World world) {
        this.world = world;
    }

    boolean up() {
        return up;
    }

    void link(boolean up) {
        this.up = up;
    }

    void lose(int message) {
        losing.add(message);
    }

    /** Gives the milliseconds until the message arrives, or would have. */
    long toTrain(int rbc, ToTrain message, Beat.Fate fate, long late) {
        trainFreeAt = arrival(trainFreeAt, late);
        long delay = trainFreeAt - world.clock.now();
        if (up && fate != Beat.Fate.LOST && !losing.contains(message.number())) {
            world.clock.after(delay, () -> world.sessions.receive(rbc, message, fate));
        }
        return delay;
    }

    void toTrack(int rbc, ToTrack message) {
        trackFreeAt = arrival(trackFreeAt, 0);
        if (up && !losing.contains(message.number())) {
            world.clock.after(trackFreeAt - world.clock.now(), () -> world.rbc.receive(rbc, message));
        }
    }

    private long arrival(long freeAt, long late) {
        long delay = Math.round(DELAY * world.noise.factor(0.7, 1.5)) + world.noise.below(SCATTER);
        return Math.max(freeAt + 20, world.clock.now() + delay + late);
    }
}
