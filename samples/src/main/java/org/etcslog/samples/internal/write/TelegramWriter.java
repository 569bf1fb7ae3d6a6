package org.etcslog.samples.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.layout.Draft;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.samples.LineOption;
import org.etcslog.samples.internal.play.Group;
import org.etcslog.samples.internal.play.Item;
import org.etcslog.samples.internal.play.State;
import org.etcslog.samples.internal.play.StoryLog;
import org.etcslog.samples.internal.play.ToTrack;
import org.etcslog.samples.internal.play.ToTrain;
import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Start;
import org.jspecify.annotations.Nullable;

/** Balise telegrams and radio messages in the line's system version. */
final class TelegramWriter {
    /** The running number as NID_OPERATIONAL: decimal digits, filled with F. */
    static final long TRAIN_NUMBER = Long.parseLong((StoryLog.TRAIN_NUMBER + "FFFFFFFF").substring(0, 8), 16);

    private static final int UNKNOWN_GROUP = 16_777_215;
    private static final int UNKNOWN_SIDE = 2;
    private static final int SHIFT = 150;
    private static final Set<Integer> ANSWERING = Set.of(8, 27, 28);

    private final Start line;
    private final Schema language;
    private final long trainClock;

    /** {@code trainClock} is what the on-board clock shows, in milliseconds, when the story starts. */
    TelegramWriter(Start line, long trainClock) {
        this.line = line;
        this.language = Subset026.schema(line.version());
        this.trainClock = trainClock;
    }

    Start line() {
        return line;
    }

    Schema language() {
        return language;
    }

    Draft balise(Item.Telegram telegram) {
        Group group = telegram.group();
        boolean inconsistent = group.fate() == Beat.Fate.REJECTED;
        Draft draft = Draft.telegram()
                .set("Q_UPDOWN", 1)
                .set("N_PIG", telegram.index())
                .set("N_TOTAL", group.balises() - 1L)
                .set("M_MCOUNT", inconsistent ? 20 + telegram.index() : 255)
                .set("NID_C", line.country())
                .set("NID_BG", group.id())
                .set("Q_LINK", group.linked() ? 1 : 0);
        Packets.Reference reference = new Packets.Reference(group.at(), Packets.Direction.of(group), false);
        if (telegram.index() == group.balises() - 1) {
            Packets.otherDirection(language, line, reference, group.content())
                    .forEach(packet -> draft.add(packet.draft()));
        }
        if (telegram.index() == 0) {
            Packets.of(language, line, reference, group.content(), telegram.linking())
                    .forEach(packet -> draft.add(packet.draft()));
        }
        return draft;
    }

    Draft toTrain(ToTrain message) {
        Group lrbg = message.lrbg();
        boolean shifted = message.number() == 3 && lrbg != null && line.has(LineOption.SHIFTED_REFERENCE);
        Form form = Form.of(language.layout(Section.MESSAGE_TO_TRAIN, shifted ? 33 : message.number()))
                .set("T_TRAIN", stamp(message.stamp()))
                .set("M_ACK", message.ack() ? 1 : 0)
                .set("NID_LRBG", id(message.lrbg()))
                .offer("NID_EM", 1)
                .offer("M_VERSION", line.rbcVersion());
        if (ANSWERING.contains(message.number())) {
            form.set("T_TRAIN", stamp(message.answers()));
        }
        // Without a known LRBG, only packets for both directions are accepted (3.6.3.1.4).
        Packets.Reference reference = lrbg == null
                ? new Packets.Reference(0, Packets.Direction.BOTH, true)
                : new Packets.Reference(lrbg.at() - (shifted ? SHIFT : 0), Packets.Direction.of(lrbg), true);
        if (shifted) {
            // D_REF counts in the nominal direction of the LRBG.
            scaled(
                    form,
                    new Lengths().set("D_REF", reference.direction() == Packets.Direction.REVERSE ? SHIFT : -SHIFT));
        } else if (form.has("D_SR")) {
            scaled(form, new Lengths().set("D_SR", Lengths.NONE));
        }
        List<Form> packets =
                new ArrayList<>(Packets.of(language, line, reference, message.content(), message.linking()));
        packets.addAll(Packets.otherDirection(language, line, reference, message.content()));
        // A request to shorten the MA carries the MA alone.
        (message.number() == 9 ? packets.subList(0, 1) : packets).forEach(form::add);
        return form.draft();
    }

    Draft toTrack(ToTrack message, int engine) {
        Form form = Form.of(language.layout(Section.MESSAGE_TO_TRACK, message.number()))
                .set("T_TRAIN", stamp(message.stamp()))
                .set("NID_ENGINE", engine);
        switch (message.number()) {
            case 137, 146 -> form.set("T_TRAIN", stamp(message.detail()));
            case 132 -> form.offer("Q_MARQSTREASON", message.detail());
            case 147 -> form.set("NID_EM", 1).set("Q_EMERGENCYSTOP", 2);
            case 157 -> form.set("Q_STATUS", message.detail());
            case 159 -> {
                if (line.version() > 32) {
                    form.add(packet(2));
                }
            }
            default -> {}
        }
        if (message.hasPosition()) {
            form.add(positionReport(message.state()));
        }
        if (message.number() == 129) {
            form.add(trainData(packet(11)));
        } else if (message.number() == 136 && message.detail() == ToTrack.TRAIN_NUMBER) {
            form.add(packet(5).set("NID_OPERATIONAL", TRAIN_NUMBER));
        } else if (message.number() == 136 && message.detail() != ToTrack.NO_ERROR) {
            form.add(packet(4).set("M_ERROR", message.detail()));
        }
        return form.draft();
    }

    /** As packet 11 and the recorder's record have them. */
    Form trainData(Form form) {
        new Categories(line).writeTrain(form);
        if (line.train().ntc()) {
            form.offer("NID_NTC", Packets.NID_NTC);
        }
        return form.offer("NID_OPERATIONAL", TRAIN_NUMBER)
                .set("L_TRAIN", line.train().length())
                .set("V_MAXTRAIN", Packets.speed(StoryLog.TRAIN_SPEED));
    }

    /** The position block, as position reports and record headers have it, from the {@code LRBG} or {@code SOLR}. */
    Form position(Form form, State state, String reference) {
        boolean known = state.lrbg() != null;
        long doubt = known ? (long) Math.ceil(state.doubt()) : Lengths.NONE;
        Lengths lengths = new Lengths()
                .set("D_" + reference, known ? Math.round(state.distance()) : Lengths.NONE)
                .set("L_DOUBTOVER", doubt)
                .set("L_DOUBTUNDER", doubt);
        return scaled(form, lengths)
                .set("NID_" + reference, id(state.lrbg()))
                .set("Q_DIR" + reference, side(state))
                .set("Q_D" + reference, side(state));
    }

    private Form scaled(Form form, Lengths lengths) {
        return lengths.writeTo(form, line.has(LineOption.OTHER_SCALES));
    }

    /** The train faces, runs and lies the same way from its LRBG. */
    private static int side(State state) {
        return state.lrbg() == null
                ? UNKNOWN_SIDE
                : Packets.Direction.of(state.lrbg()).code();
    }

    private Form positionReport(State state) {
        Form packet = position(packet(0), state, "LRBG")
                .set("V_TRAIN", Packets.speed(state.kmh()))
                .set("Q_DIRTRAIN", side(state))
                .set("M_MODE", Form.code(language, "M_MODE", state.mode()))
                .set("M_LEVEL", Form.code(language, "M_LEVEL", state.level()));
        return state.level() == Level.LNTC ? packet.set("NID_NTC", Packets.NID_NTC) : packet;
    }

    private long id(@Nullable Group group) {
        return group == null ? UNKNOWN_GROUP : (long) line.country() << 14 | group.id();
    }

    private long stamp(long millis) {
        return (trainClock + millis) / 10 & 0xFFFF_FFFFL;
    }

    private Form packet(int number) {
        return Form.of(language.layout(Section.PACKET_TO_TRACK, number));
    }
}
