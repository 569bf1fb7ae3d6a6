package org.etcslog.samples.internal.play;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.Start;
import org.etcslog.samples.internal.story.TrackInformation;
import org.jspecify.annotations.Nullable;

/** The trackside's routine answers and life signs, and its log. All else that it sends is in the story. */
final class Rbc {
    private static final long REACTION = 200;
    private static final long LIFE_SIGN = 7000;
    private static final long LOSS_NOTICED = 13_000;
    private static final long OTHER_TRAINS_CYCLE = 11_000;
    private static final double SR_REACH = 1200;
    private static final long STALE = 30_000;

    private static final class Session {
        boolean established;
        boolean registered;
        long lastSent;

        @Nullable
        Group lrbg;

        /** The group of a position that the RBC could not confirm. */
        @Nullable
        Group doubted;

        Mode mode = Mode.SB;
        boolean nationalValuesDue;
    }

    private final World world;
    private final Map<Integer, Session> sessions = new TreeMap<>();
    private final Set<Integer> withheld = new HashSet<>();
    private boolean failed;
    private long lastStamp;
    private long requested;

    Rbc(World world) {
        this.world = world;
    }

    void withhold(int message) {
        withheld.add(message);
    }

    /** Logs an event of the story. A failure of the RBC also silences it. */
    void event(String event, String detail) {
        boolean forTrain = Set.of("text-sent", "emergency-stop-ordered", "position-assigned")
                .contains(event);
        if (event.equals("rbc-recovery")) {
            failed = false;
        }
        log(forTrain ? Integer.valueOf(StoryLog.ENGINE) : null, StoryLog.RBC, event, detail);
        if (event.equals("rbc-failure")) {
            failed = true;
        }
    }

    void connect(int rbc) {
        sessions.put(rbc, new Session());
        log(StoryLog.ENGINE, rbc, "session-up", "");
    }

    /** The train is silent for good, and the RBC gives it up after a while. */
    void trainGone() {
        world.clock.after(
                LOSS_NOTICED,
                () -> List.copyOf(sessions.keySet()).forEach(rbc -> {
                    sessions.remove(rbc);
                    log(StoryLog.ENGINE, rbc, "session-down", "connection lost");
                }));
    }

    /** Gives the milliseconds until the message arrives. */
    long send(Beat.Send beat) {
        int rbc = beat.accepting() ? StoryLog.NEXT_RBC : StoryLog.RBC;
        Content content = world.fittings.message(beat.content(), world.motion.position());
        Session session = sessions.get(rbc);
        if (session != null && session.nationalValuesDue && beat.message() == Beat.Message.AUTHORITY) {
            session.nationalValuesDue = false;
            content = content.plus(TrackInformation.Order.NATIONAL_VALUES);
        }
        return send(rbc, beat.message().number(), content, beat.fate(), Clock.millis(beat.late()));
    }

    void step() {
        long now = world.clock.now();
        sessions.forEach((rbc, session) -> {
            if (session.established && now - session.lastSent >= LIFE_SIGN) {
                send(rbc, 24, Content.of(), Beat.Fate.DELIVERED, 0);
            }
        });
        // The other train speaks the line's version, so it has no session with an RBC that announces another.
        if (now % OTHER_TRAINS_CYCLE == 3000 && !failed && world.start.rbcVersion() == world.start.version()) {
            logOtherTrain(now);
        }
    }

    void receive(int rbc, ToTrack message) {
        Session session = sessions.get(rbc);
        if (session == null || failed) {
            return;
        }
        world.log.lines().add(new StoryLog.Line(world.clock.now(), StoryLog.ENGINE, rbc, "message", "", null, message));
        if (message.hasPosition()) {
            locate(session, message);
            if (message.state().mode() == Mode.PT && session.mode != Mode.PT) {
                answer(rbc, 6, Content.of(), message);
            }
            session.mode = message.state().mode();
        }
        switch (message.number()) {
            case 155 -> answer(rbc, 32, Content.of(), message);
            case 159 -> {
                session.established = true;
                session.lastSent = world.clock.now();
            }
            case 157 -> {
                if (session.lrbg == null) {
                    answer(rbc, 41, Content.of(), message);
                } else if (message.detail() == ToTrack.INVALID_POSITION) {
                    answer(rbc, 43, Content.of(), message);
                }
            }
            case 129 -> {
                answer(rbc, 8, Content.of(), message);
                // Outside level 2 a train rejects national values by radio (4.8.3), so they wait for the MA.
                session.nationalValuesDue = message.state().level() != Level.L2;
                Content values =
                        session.nationalValuesDue ? Content.of() : Content.of(TrackInformation.Order.NATIONAL_VALUES);
                answer(rbc, 24, values.plus(TrackInformation.Order.REPORT_PARAMETERS), message);
            }
            case 156 -> end(rbc, session, message);
            default -> {}
        }
        // In a start of mission, the operator's list shows the train only once its driver has pressed Start.
        if (!session.registered && (message.number() == 132 || (message.number() == 129 && session.mode != Mode.SB))) {
            session.registered = true;
            log(StoryLog.ENGINE, rbc, "train-registered", String.valueOf(StoryLog.TRAIN_NUMBER));
        }
        if (message.number() == 130 || message.number() == 132) {
            requested = message.stamp();
        }
    }

    private void locate(Session session, ToTrack message) {
        Group reported = message.state().lrbg();
        if (message.number() == 157 && world.start.situation().position() == Start.StoredPosition.INVALID) {
            session.doubted = reported;
        }
        session.lrbg = Objects.equals(reported, session.doubted) ? null : reported;
    }

    private void end(int rbc, Session session, ToTrack message) {
        session.established = false;
        answer(rbc, 39, Content.of(), message);
        world.clock.after(1200, () -> {
            sessions.remove(rbc);
            log(StoryLog.ENGINE, rbc, "session-down", "");
            if (session.registered) {
                log(StoryLog.ENGINE, rbc, "train-removed", "");
            }
        });
    }

    private void answer(int rbc, int number, Content content, ToTrack to) {
        world.clock.after(REACTION, () -> {
            requested = to.stamp();
            send(rbc, number, content, Beat.Fate.DELIVERED, 0);
        });
    }

    private long send(int rbc, int number, Content content, Beat.Fate fate, long late) {
        Session session = sessions.get(rbc);
        if (session == null
                || failed
                || withheld.contains(number)
                || (number != 32 && number != 39 && !session.established)) {
            return 0;
        }
        long now = world.clock.now();
        session.lastSent = now;
        lastStamp = Math.max(lastStamp + 10, now);
        Group lrbg = session.lrbg;
        ToTrain message = new ToTrain(
                number,
                fate == Beat.Fate.REJECTED ? now - STALE : lastStamp,
                number == 3 || (number == 24 && !content.equals(Content.of())),
                lrbg,
                content,
                linking(lrbg == null ? world.motion.position() : lrbg.at(), content),
                requested);
        world.log.lines().add(new StoryLog.Line(now, StoryLog.ENGINE, rbc, "message", "", message, null));
        return world.radio.toTrain(rbc, message, fate, late);
    }

    private List<Group> linking(double from, Content content) {
        TrackInformation.Authority authority = content.first(TrackInformation.Authority.class);
        double reach = authority != null
                ? authority.end()
                : content.has(TrackInformation.Order.SR_BALISES) ? from + SR_REACH : from;
        return world.track.linking(from, reach);
    }

    /** A train that stands in a siding, so that readers of the log have to tell trains apart. */
    private void logOtherTrain(long now) {
        Group group = new Group(17, 0, true, false, Content.of(), Beat.Fate.DELIVERED, Beat.Reaction.NONE, 2);
        long stamp = now + 7_200_000;
        ToTrack report = new ToTrack(136, stamp, new State(Level.L2, Mode.FS, 0, group, 85), ToTrack.NO_ERROR);
        ToTrain lifeSign = new ToTrain(24, stamp + 550, false, group, Content.of(), List.of(), 0);
        world.log.lines().add(new StoryLog.Line(now, StoryLog.OTHER_ENGINE, StoryLog.RBC, "message", "", null, report));
        world.log
                .lines()
                .add(new StoryLog.Line(now, StoryLog.OTHER_ENGINE, StoryLog.RBC, "message", "", lifeSign, null));
    }

    private void log(@Nullable Integer engine, int rbc, String event, String detail) {
        if (!failed) {
            world.log.lines().add(new StoryLog.Line(world.clock.now(), engine, rbc, event, detail, null, null));
        }
    }
}
