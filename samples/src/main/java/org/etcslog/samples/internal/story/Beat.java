package org.etcslog.samples.internal.story;

import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** One thing that happens in a story. Places are metres, times seconds, speeds km/h. */
public sealed interface Beat {
    /** Drives on until the front is at {@code to}, or the train can go no further. */
    record Drive(double to) implements Beat {}

    /** Sets the speed that the driver aims at. A heedless driver disregards the supervision. */
    record Speed(double kmh, boolean heedless) implements Beat {}

    /** Comes to a stand at a place, or as soon as possible. */
    record Stop(@Nullable Double at) implements Beat {}

    /** The driver does not react, and the on-board's brake, if it comes, stops the train. */
    record Coast(double seconds) implements Beat {}

    record Wait(double seconds) implements Beat {}

    /** Ordinary level 2 driving, in which the MA is extended in good time. */
    record Cruise(double seconds) implements Beat {}

    /** Drives on to a group, which lies there from the start and is named by the linking. */
    record Balise(double at, Content content, Fate fate, Reaction reaction, boolean single) implements Beat {}

    /** The RBC sends a message, which is {@code late} seconds longer on its way than usual. */
    record Send(Message message, Content content, Fate fate, double late, boolean accepting) implements Beat {}

    /** The train asks for an MA. */
    record Request() implements Beat {}

    /** An acknowledgement comes {@code after} seconds from its request, and only if there is one. */
    record Driver(Action action, @Nullable Double after) implements Beat {}

    /** The on-board enters a mode for no reason that the SRS gives. */
    record Onboard(Mode mode) implements Beat {}

    /** The on-board changes to a level, wherever the border may be. */
    record Transition(Level level) implements Beat {}

    /** The on-board brakes the train to a stop, for no reason. */
    record Brake() implements Beat {}

    /** From now on the on-board supervises this speed, for no reason; null ends that. */
    record Limit(@Nullable Double kmh) implements Beat {}

    record Fault(Defect defect) implements Beat {}

    record Trackside(String event, String detail) implements Beat {}

    /** The tester notes in the run sheet that the stimulus of this step is given now. */
    record Stimulus(String step) implements Beat {}

    record Link(boolean up) implements Beat {}

    /** From now on, messages of this number are lost on the radio, or the RBC does not send them. */
    record Block(int message, boolean withheld) implements Beat {}

    record Recorder(boolean on) implements Beat {}

    /** The on-board is switched off, and comes up in SB after this time. */
    record Restart(double seconds) implements Beat {}

    /** After this pause the train stands at metre 0 again, as at the start. */
    record Again(double seconds) implements Beat {}

    /** What becomes of a telegram or message. */
    enum Fate {
        DELIVERED,
        /** A message never arrives; a group is not read. */
        LOST,
        /** A message has an old time stamp; a group's two balises disagree. */
        REJECTED,
        /** The on-board records it and does nothing. */
        IGNORED
    }

    /** What the train does when it misses a group. */
    enum Reaction {
        TRIP,
        BRAKE,
        NONE
    }

    /** The messages that a story can have the RBC send. */
    enum Message {
        SR_AUTHORISATION(2),
        AUTHORITY(3),
        SHORTEN_REQUEST(9),
        EMERGENCY_STOP(16),
        EMERGENCY_REVOCATION(18),
        GENERAL(24),
        SH_REFUSED(27),
        SH_AUTHORISED(28);

        private final int number;

        Message(int number) {
            this.number = number;
        }

        public int number() {
            return number;
        }
    }

    /** What the driver does at the DMI. */
    enum Action {
        ACK_OS,
        ACK_LS,
        ACK_SR,
        ACK_UN,
        ACK_SN,
        ACK_TRIP,
        ACK_LEVEL,
        ACK_PLAIN_TEXT,
        OVERRIDE,
        START,
        SELECT_SH,
        SELECT_LEVEL_0,
        SELECT_LEVEL_NTC,
        SELECT_LEVEL_1,
        SELECT_LEVEL_2,
        /** Asks for the speeds that a Baseline 3 DMI hides. */
        SHOW_LIMITS,
        /** Confirms the RBC's number, upon which the train calls it. */
        CALL_RBC,
        VALIDATE_TRAIN_DATA
    }
}
