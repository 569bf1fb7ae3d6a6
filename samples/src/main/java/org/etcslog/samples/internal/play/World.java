package org.etcslog.samples.internal.play;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.internal.story.Defect;
import org.etcslog.samples.internal.story.Start;
import org.etcslog.samples.internal.story.Story;

/** The parts of the model, which reach one another through it. */
final class World {
    final Start start;
    final Noise noise;
    final Track track;
    final Clock clock = new Clock();
    final StoryLog log = new StoryLog();
    final Set<Defect> defects = EnumSet.noneOf(Defect.class);
    final Fittings fittings;
    final Motion motion;
    final NationalRules national;
    final PacketFilter filter;
    final PlayedSupervision supervision;
    final Modes modes;
    final Brakes brakes;
    final Texts texts;
    final Dmi dmi;
    final Driver driver;
    final BaliseReader balises;
    final Sessions sessions;
    final RadioLink radio;
    final Rbc rbc;
    boolean recording = true;
    boolean powered = true;

    World(Story story, double from, Noise noise, int part) {
        this.start = story.start();
        this.noise = noise;
        this.fittings = new Fittings(story);
        this.track = new Track(story.beats(), from, fittings, noise, part);
        this.motion = new Motion(from, start.speed() * noise.factor(0.9, 1));
        this.national = new NationalRules(this);
        this.filter = new PacketFilter(this);
        this.supervision = new PlayedSupervision(this);
        this.modes = new Modes(this, start.level(), start.mode());
        this.brakes = new Brakes(this);
        this.texts = new Texts(this);
        this.dmi = new Dmi(this);
        this.driver = new Driver(this);
        boolean unknown = start.situation().position() == Start.StoredPosition.UNKNOWN;
        this.balises = new BaliseReader(this, unknown ? null : track.behind(from));
        this.sessions = new Sessions(this, start.mode() != Mode.SB);
        this.radio = new RadioLink(this);
        this.rbc = new Rbc(this);
    }

    void tick() {
        clock.tick();
        double before = motion.position();
        motion.step(supervision.safeSpeed(), brakes.deceleration());
        if (powered) {
            balises.pass(before, motion.position());
            national.step();
            modes.step();
            supervision.step();
            texts.step();
            sessions.step();
            brakes.step();
            dmi.step();
            if (clock.now() % 5000 == Clock.TICK) {
                record(new Item.General());
            }
            if (noise.on() && noise.below(400) == 0) {
                record(new Item.Proprietary());
            }
        }
        rbc.step();
    }

    State state() {
        Group lrbg = balises.lrbg();
        return new State(
                modes.level(), modes.mode(), motion.kmh(), lrbg, lrbg == null ? 0 : motion.position() - lrbg.at());
    }

    boolean has(Defect defect) {
        return defects.contains(defect);
    }

    void record(Item item) {
        if (recording && powered) {
            log.records().add(new StoryLog.Recorded(clock.now(), state(), item));
        }
    }

    void record(Kind kind, String label) {
        record(new Item.Labels(kind, List.of(label)));
    }
}
