package org.etcslog.samples.internal.story;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.internal.story.Beat.Action;
import org.etcslog.samples.internal.story.TrackInformation.Authority;
import org.etcslog.samples.internal.story.TrackInformation.Profile;

/** Puts a start of mission (SUBSET-026 5.4) before a story, and drives the train to the state in which that begins. */
final class MissionStart {
    private static final double SHORT_RUN = 900;
    private static final double ACCELERATION = 0.6 * 3.6 * 3.6;
    private static final double CREEPING = 12;

    private final Start start;
    private final List<Beat> beats = new ArrayList<>();

    private MissionStart(Start start) {
        this.start = start;
    }

    static Story before(Story story) {
        Start start = story.start();
        if (start.mode() == Mode.SB) {
            return story;
        }
        double runUp = Math.ceil(start.speed() * start.speed() / (2 * ACCELERATION) / 100) * 100;
        double from = -(SHORT_RUN + runUp);
        MissionStart mission = new MissionStart(start);
        mission.enterData();
        mission.authorise(from);
        mission.driveToMetre0();
        mission.beats.addAll(story.beats());
        return new Story(story.caseId(), start.inStandBy(from), List.copyOf(mission.beats), story.site());
    }

    private void enterData() {
        beats.add(new Beat.Wait(5));
        act(
                switch (start.level()) {
                    case L0 -> Action.SELECT_LEVEL_0;
                    case LNTC -> Action.SELECT_LEVEL_NTC;
                    case L1 -> Action.SELECT_LEVEL_1;
                    default -> Action.SELECT_LEVEL_2;
                });
        if (start.level() == Level.L2) {
            act(Action.CALL_RBC);
        }
        act(Action.VALIDATE_TRAIN_DATA);
        act(Action.START);
    }

    private void authorise(double from) {
        Double end = start.ma();
        if (start.level() == Level.L0 || start.level() == Level.LNTC) {
            act(start.level() == Level.L0 ? Action.ACK_UN : Action.ACK_SN);
            return;
        }
        if (start.level() == Level.L2 && end == null) {
            send(Beat.Message.SR_AUTHORISATION, Content.of());
        }
        if (start.level() != Level.L2 || end == null) {
            act(Action.ACK_SR);
        }
        if (end == null) {
            return;
        }
        Profile profile = start.mode() == Mode.LS ? new Profile(Mode.LS, from, end, null, 0, false) : null;
        Content authority = Content.of(Authority.to(end, profile));
        if (start.level() == Level.L2) {
            send(Beat.Message.AUTHORITY, authority);
        } else {
            beats.add(new Beat.Speed(30, false));
            beats.add(new Beat.Balise(from + 100, authority, Beat.Fate.DELIVERED, Beat.Reaction.BRAKE, false));
        }
        if (profile != null) {
            act(Action.ACK_LS);
        }
    }

    private void driveToMetre0() {
        if (start.speed() > 0) {
            beats.add(new Beat.Speed(start.speed(), false));
            beats.add(new Beat.Drive(0));
            return;
        }
        // A careful driver would stop short of metre 0 where the MA ends just beyond it.
        beats.addAll(List.of(
                new Beat.Speed(60, false),
                new Beat.Drive(-350),
                new Beat.Speed(CREEPING, true),
                new Beat.Stop(0.0),
                new Beat.Speed(0, false),
                new Beat.Wait(60)));
    }

    private void act(Action action) {
        beats.add(new Beat.Driver(action, 3.0));
    }

    private void send(Beat.Message message, Content content) {
        beats.add(new Beat.Send(message, content, Beat.Fate.DELIVERED, 0, false));
    }
}
