package org.etcslog.decoder.internal.reading;

import java.util.Arrays;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.fast.Machine;
import org.etcslog.decoder.internal.records.WordReads;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.layout.Section;
import org.jspecify.annotations.Nullable;

/** Takes the radio messages of an RBC log through the fast path, each in the system version of its session. */
final class MessageDecoder {
    private static final int ABSENT = Timeline.ABSENT;

    /** 2.1, 1.1, 2.3 and 3.0: the newest of each family whose packets differ. */
    private static final int[] GUESSES = {33, 17, 35, 48};

    private final Machine machine = new Machine();
    private final SessionVersions sessions = new SessionVersions();
    private final Settings settings;
    private final Tally tally;
    private int guess = GUESSES[0];

    MessageDecoder(Settings settings, Tally tally) {
        this.settings = settings;
        this.tally = tally;
    }

    void decode(long place, long time, boolean toTrain, int logged, int rbc, byte[] message, @Nullable Batch batch) {
        int length = message.length;
        byte[] bytes = Arrays.copyOf(message, length + WordReads.SLACK);
        Section section = toTrain ? Section.MESSAGE_TO_TRAIN : Section.MESSAGE_TO_TRACK;
        Kind kind = toTrain ? Kind.RADIO_TO_TRAIN : Kind.RADIO_TO_TRACK;
        int engine = logged != ABSENT ? logged : SessionVersions.engine(section, bytes, 0, length * Byte.SIZE);
        int version = version(engine, rbc, section, bytes, length);
        if (batch == null) {
            machine.message(section, version, bytes, length, Machine.NOWHERE, Machine.NOWHERE);
        } else {
            batch.begin(place, Batch.Form.MESSAGE, kind, bytes, 0, length);
            batch.state(time);
            int fields = machine.message(section, version, bytes, length, batch.slotsAddress(), batch.valuesAddress());
            batch.end(fields, engine, rbc, version);
        }
        tally.row(kind, machine.count(), machine.sum(), engine);
        if (machine.malformed()) {
            tally.malformed(place);
            if (batch != null) {
                batch.markMalformed();
            }
        }
    }

    /** The session's own, else the user's, else the one that the RBC told another train, else one that fits. */
    private int version(int engine, int rbc, Section section, byte[] bytes, int length) {
        long session = SessionVersions.key(engine, rbc);
        int announced = sessions.see(session, section, bytes, 0, length * Byte.SIZE);
        tally.version(announced);
        if (announced != ABSENT && section == Section.MESSAGE_TO_TRAIN) {
            sessions.put(SessionVersions.key(ABSENT, rbc), announced);
        }
        int version = sessions.version(session);
        version = version != ABSENT ? version : settings.systemVersion();
        version = version != ABSENT ? version : sessions.version(SessionVersions.key(ABSENT, rbc));
        return version != ABSENT ? version : guess(section, bytes, length);
    }

    /** Keeps to the last guess until a message fits only another version. */
    private int guess(Section section, byte[] bytes, int length) {
        if (!fits(guess, section, bytes, length)) {
            for (int other : GUESSES) {
                if (fits(other, section, bytes, length)) {
                    guess = other;
                    break;
                }
            }
        }
        return guess;
    }

    private boolean fits(int version, Section section, byte[] bytes, int length) {
        machine.message(section, version, bytes, length, Machine.NOWHERE, Machine.NOWHERE);
        return !machine.malformed();
    }
}
