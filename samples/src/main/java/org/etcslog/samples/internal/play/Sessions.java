package org.etcslog.samples.internal.play;

import java.util.Set;
import java.util.TreeSet;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.Defect;
import org.etcslog.samples.internal.story.Start;
import org.etcslog.samples.internal.story.TrackInformation;

/** The train's side of the radio: sessions, position reports, acknowledgements and T_NVCONTACT. */
final class Sessions {
    private static final long CALL_TIME = 500;
    private static final long REACTION = 250;
    private static final long LOSS_NOTICED = 6000;
    private static final int SEQUENCE_ERROR = 4;
    private static final int CONNECTION_ERROR = 5;
    private static final int VERSION_2 = 32;
    private static final int NEWEST_KNOWN_VERSION = 47;

    private final World world;
    private final Set<Integer> called = new TreeSet<>();
    private final Set<Integer> established = new TreeSet<>();
    private boolean lost;
    private boolean trainData;
    private boolean contactExpired;
    private long lastHeard;
    private long lastReport;
    private long lastStamp;
    private boolean wasStanding = true;
    private int supervising = StoryLog.RBC;
    private double handover = Double.POSITIVE_INFINITY;
    private double border = Double.POSITIVE_INFINITY;

    Sessions(World world, boolean trainData) {
        this.world = world;
        this.trainData = trainData;
    }

    boolean connected() {
        return !called.isEmpty() && !lost;
    }

    boolean lost() {
        return lost;
    }

    void accept(Content content) {
        if (content.has(TrackInformation.Order.OPEN_SESSION)) {
            open(StoryLog.RBC);
        }
        for (TrackInformation.Handover order : content.all(TrackInformation.Handover.class)) {
            handover = order.at();
            open(StoryLog.NEXT_RBC);
        }
    }

    void open(int rbc) {
        if (world.has(Defect.NO_SESSION) || called.contains(rbc)) {
            return;
        }
        world.clock.after(CALL_TIME, () -> {
            lost = !world.radio.up();
            if (!lost) {
                called.add(rbc);
                lastHeard = world.clock.now();
                world.rbc.connect(rbc);
                send(rbc, 155, 0);
            }
        });
    }

    void linkChanged() {
        world.clock.after(LOSS_NOTICED, () -> lost = !world.radio.up() && !called.isEmpty());
    }

    void switchOff() {
        called.clear();
        established.clear();
        trainData = false;
    }

    void trainDataValidated() {
        trainData = true;
        world.record(new Item.TrainData());
        send(129, 0);
    }

    /** The train reports again when its rear has passed this place. */
    void borderAt(double place) {
        border = place;
    }

    void report() {
        reportError(ToTrack.NO_ERROR);
    }

    void reportError(long error) {
        lastReport = world.clock.now();
        if (!world.has(Defect.NO_POSITION_REPORT)) {
            established.forEach(rbc -> send(rbc, 136, error));
        }
    }

    /** Sends to the supervising RBC, if there is a session with it. */
    void send(int number, long detail) {
        if (established.contains(supervising)) {
            send(supervising, number, detail);
        }
    }

    void step() {
        double front = world.motion.position();
        boolean due = world.clock.now() - lastReport >= StoryLog.REPORT_SECONDS * 1000L
                || (world.motion.standing() && !wasStanding);
        wasStanding = world.motion.standing();
        if (front + world.state().doubt() >= handover) {
            supervising = StoryLog.NEXT_RBC;
            border = handover;
            handover = Double.POSITIVE_INFINITY;
            world.filter.handedOver();
            due = true;
        }
        if (front - world.start.train().length() - world.state().doubt() >= border) {
            border = Double.POSITIVE_INFINITY;
            due = true;
        }
        if (due) {
            report();
        }
        superviseContact();
    }

    void receive(int rbc, ToTrain message, Beat.Fate fate) {
        if (!called.contains(rbc)) {
            return;
        }
        world.record(new Item.Received(rbc, message));
        if (fate == Beat.Fate.REJECTED) {
            world.clock.after(Clock.TICK, () -> fail(rbc, SEQUENCE_ERROR));
            return;
        }
        lastHeard = Math.max(lastHeard, world.has(Defect.CONTACT_FROM_ARRIVAL) ? world.clock.now() : message.stamp());
        contactExpired = false;
        if (fate == Beat.Fate.DELIVERED) {
            world.clock.after(REACTION, () -> obey(rbc, message));
        }
    }

    private void obey(int rbc, ToTrain message) {
        if (message.ack() && !world.has(Defect.NO_MESSAGE_ACK)) {
            send(rbc, 146, message.stamp());
        }
        switch (message.number()) {
            case 2 -> world.driver.askForSr();
            case 9 -> send(rbc, 137, message.stamp());
            case 16 -> emergencyStop(rbc);
            case 27 -> world.dmi.status("sh-refused");
            case 28 -> enterShunting();
            case 32 -> agreeOnVersion(rbc);
            case 39 -> called.remove(rbc);
            case 41 -> world.balises.forgetPosition();
            default -> {}
        }
        boolean early = rbc == StoryLog.NEXT_RBC && supervising != rbc;
        world.filter.take(message.content(), early ? PacketFilter.Origin.ACCEPTING_RBC : PacketFilter.Origin.RBC);
        if (message.content().has(TrackInformation.Order.CLOSE_SESSION) && !world.has(Defect.NO_SESSION_END)) {
            established.remove(rbc);
            send(rbc, 156, 0);
        }
    }

    private void emergencyStop(int rbc) {
        world.modes.trip("emergency-stop");
        if (!world.has(Defect.NO_MESSAGE_ACK)) {
            send(rbc, 147, 0);
        }
    }

    private void enterShunting() {
        world.modes.change(Mode.SH);
        if (world.modes.mode() == Mode.SH && !world.has(Defect.NO_END_OF_MISSION)) {
            world.clock.after(2 * REACTION, () -> send(150, 0));
        }
    }

    private void agreeOnVersion(int rbc) {
        if (world.start.rbcVersion() > NEWEST_KNOWN_VERSION) {
            send(rbc, 154, 0);
            world.dmi.status("trackside-not-compatible");
            world.clock.after(REACTION, () -> send(rbc, 156, 0));
            return;
        }
        established.add(rbc);
        lastReport = world.clock.now();
        send(rbc, 159, 0);
        if (world.modes.mode() == Mode.SB) {
            world.clock.after(REACTION, () -> send(rbc, 157, positionStatus()));
        }
        if (trainData) {
            world.clock.after(2 * REACTION, () -> send(rbc, 129, 0));
        }
        // Before version 2.0 the running number is part of the train data.
        if (world.start.version() >= VERSION_2) {
            world.clock.after(3 * REACTION, () -> send(rbc, 136, ToTrack.TRAIN_NUMBER));
        }
    }

    private int positionStatus() {
        if (world.balises.lrbg() == null) {
            return ToTrack.UNKNOWN_POSITION;
        }
        return world.start.situation().position() == Start.StoredPosition.KNOWN
                ? ToTrack.VALID_POSITION
                : ToTrack.INVALID_POSITION;
    }

    private void superviseContact() {
        double limit = world.national.value("T_NVCONTACT");
        Mode mode = world.modes.mode();
        if (contactExpired
                || limit >= 255
                || world.modes.level() != Level.L2
                || (mode != Mode.FS && mode != Mode.OS)
                || world.clock.now() - lastHeard < Clock.millis(limit)
                || world.has(Defect.NO_CONTACT_SUPERVISION)) {
            return;
        }
        contactExpired = true;
        fail(supervising, CONNECTION_ERROR);
        double reaction = world.national.value("M_NVCONTACT");
        if (reaction == 0) {
            world.modes.trip("communication-error");
        } else if (reaction == 1) {
            world.brakes.apply(Brakes.Reason.UNTIL_STANDSTILL);
            world.dmi.status("communication-error");
        }
    }

    private void fail(int rbc, int error) {
        world.record(new Item.Failure(Kind.RADIO_ERROR, rbc, error));
        reportError(error);
    }

    private void send(int rbc, int number, long detail) {
        if (!lost && called.contains(rbc)) {
            lastStamp = Math.max(lastStamp + 10, world.clock.now());
            ToTrack message = new ToTrack(number, lastStamp, world.state(), detail);
            world.record(new Item.Sent(rbc, message));
            world.radio.toTrack(rbc, message);
        }
    }
}
