package org.etcslog.samples.internal.write;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.samples.internal.play.Group;
import org.etcslog.samples.internal.play.Log;
import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.Content.Order;
import org.etcslog.samples.internal.story.Start;

/** The packets for what a group or message tells the train, with distances in metres from one reference. */
final class Packets {
    static final int METRES = 1;
    static final int NO_DISTANCE = 32_767;
    static final int NID_NTC = 6;
    private static final List<Beat.Reaction> LINK_REACTIONS =
            List.of(Beat.Reaction.TRIP, Beat.Reaction.BRAKE, Beat.Reaction.NONE);
    private static final int NOMINAL = 1;
    private static final int NO_TIME = 1023;
    private static final int NATIONAL_SPEED = 127;
    private static final int ANY_MODE = 15;
    private static final int ANY_LEVEL = 5;
    private static final int BEYOND_MA = 50;
    /** NID_RADIO that stands for the short number. */
    private static final long SHORT_NUMBER = -1;

    private final Schema language;
    private final Start line;
    private final double reference;
    private final List<Form> packets = new ArrayList<>();

    private Packets(Schema language, Start line, double reference) {
        this.language = language;
        this.line = line;
        this.reference = reference;
    }

    static List<Form> of(
            Schema language, Start line, double reference, Content content, List<Group> linking, boolean radio) {
        Packets packets = new Packets(language, line, reference);
        if (content.ma() != null) {
            packets.authority(content.ma(), content.endSpeed(), radio);
            packets.trackDescription(content.ma() + BEYOND_MA);
            packets.linking(linking);
        }
        packets.optional(content);
        content.orders().forEach(order -> packets.order(order, linking));
        return packets.packets;
    }

    static long speed(double kmh) {
        return (long) (kmh / 5);
    }

    private void authority(double end, double endSpeed, boolean radio) {
        Form packet = scaled(radio ? 15 : 12)
                .offer("V_MAIN", speed(line.lineSpeed()))
                .set("V_LOA", speed(endSpeed))
                .set("T_LOA", NO_TIME)
                .set("N_ITER", 0)
                .set("L_ENDSECTION", to(end));
        if (endSpeed == 0) {
            packet.set("Q_DANGERPOINT", 1).set("D_DP", 0).set("V_RELEASEDP", NATIONAL_SPEED);
        }
    }

    private void trackDescription(double end) {
        scaled(27)
                .set("D_STATIC", 0, to(end))
                .set("V_STATIC", speed(line.lineSpeed()), 127)
                .set("N_ITER", 0, 1, 0);
        scaled(21).set("D_GRADIENT", 0, to(end)).set("G_A", 0, 255).set("N_ITER", 1);
    }

    private void linking(List<Group> groups) {
        if (groups.isEmpty()) {
            return;
        }
        Form packet = scaled(5).set("N_ITER", groups.size() - 1);
        long previous = 0;
        for (Group group : groups) {
            packet.set("D_LINK", to(group.at()) - previous)
                    .set("NID_BG", group.id())
                    .set("Q_LINKORIENTATION", NOMINAL)
                    .set("Q_LINKREACTION", LINK_REACTIONS.indexOf(group.reaction()))
                    .set("Q_LOCACC", 5);
            previous = to(group.at());
        }
    }

    private void optional(Content content) {
        Content.Profile profile = content.profile();
        if (profile != null) {
            scaled(80)
                    .set("D_MAMODE", to(profile.from()))
                    .set("M_MAMODE", profile.mode() == Mode.OS ? 0 : 2)
                    .set("V_MAMODE", profile.speed() == null ? NATIONAL_SPEED : speed(profile.speed()))
                    .set("L_MAMODE", to(profile.to()) - to(profile.from()))
                    .set("L_ACKMAMODE", Math.round(profile.window()));
        }
        Content.Tsr tsr = content.tsr();
        if (tsr != null) {
            scaled(65)
                    .set("NID_TSR", tsr.id())
                    .set("D_TSR", to(tsr.from()))
                    .set("L_TSR", to(tsr.to()) - to(tsr.from()))
                    .set("Q_FRONT", tsr.front() ? 1 : 0)
                    .set("V_TSR", speed(tsr.speed()));
        }
        if (content.revoke() != null) {
            packet(66).set("NID_TSR", content.revoke().longValue());
        }
        if (content.text() != null) {
            text(content.text());
        }
        if (content.level() != null) {
            levelOrder(content.level());
        }
        if (content.handover() != null) {
            contact(scaled(131).set("D_RBCTR", to(content.handover())), Log.NEXT_RBC);
        }
    }

    private void text(Content.Text text) {
        long from = text.from() == null ? 0 : to(text.from());
        Form packet = scaled(72)
                .set("Q_TEXTCLASS", text.ack() ? 1 : 0)
                .set("D_TEXTDISPLAY", text.from() == null && text.to() == null ? NO_DISTANCE : from)
                .set(
                        "M_MODETEXTDISPLAY",
                        text.mode() == null ? ANY_MODE : Form.code(language, "M_MODE", text.mode()),
                        ANY_MODE)
                .set("M_LEVELTEXTDISPLAY", ANY_LEVEL, ANY_LEVEL)
                .set("L_TEXTDISPLAY", text.to() == null ? NO_DISTANCE : to(text.to()) - from)
                .set("T_TEXTDISPLAY", text.seconds() == null ? NO_TIME : Math.round(text.seconds()))
                .set("Q_TEXTCONFIRM", !text.ack() ? 0 : text.brake() ? 2 : 1);
        packet.draft().text(text.words());
    }

    private void levelOrder(Content.LevelOrder order) {
        Form packet = scaled(41)
                .set("D_LEVELTR", order.at() == null ? NO_DISTANCE : to(order.at()))
                .set("M_LEVELTR", Form.code(language, "M_LEVEL", order.to()))
                .set("L_ACKLEVELTR", order.at() == null ? 0 : Math.round(order.window()))
                .set("N_ITER", 0);
        if (order.to() == Level.LNTC) {
            packet.set("NID_NTC", NID_NTC);
        }
    }

    private void order(Order order, List<Group> groups) {
        switch (order) {
            case NATIONAL_VALUES -> nationalValues();
            case REPORT_PARAMETERS -> {
                packet(57).set("T_MAR", 60).set("T_TIMEOUTRQST", NO_TIME).set("T_CYCRQST", 255);
                scaled(58)
                        .set("T_CYCLOC", Log.REPORT_SECONDS)
                        .set("D_CYCLOC", NO_DISTANCE)
                        .set("M_LOC", 1);
            }
            case REGISTER_NETWORK -> packet(45).set("NID_MN", 0x00101F);
            case OPEN_SESSION -> contact(packet(42).set("Q_RBC", 1), Log.RBC);
            case CLOSE_SESSION -> contact(packet(42).set("Q_RBC", 0), Log.RBC);
            case STOP -> {
                if (line.level() == Level.L1) {
                    scaled(12).set("V_MAIN", 0).set("T_LOA", NO_TIME).set("N_ITER", 0);
                }
                packet(137).set("Q_SRSTOP", 0);
            }
            case SR_BALISES -> {
                Form packet = packet(63).set("N_ITER", groups.size());
                groups.forEach(group -> packet.set("NID_BG", group.id()));
            }
            case FOREIGN_DATA -> packet(44).set("NID_XUSER", 400).draft().data("1011001110001111");
        }
    }

    private void nationalValues() {
        Form packet = scaled(3).set("NID_C", line.country()).set("D_NVROLL", 2).set("D_NVPOTRP", 200);
        packet.set("D_NVSTFF", NO_DISTANCE).offer("Q_NVLOCACC", 12);
        line.national()
                .forEach((name, value) -> packet.offer(name, name.startsWith("V_") ? speed(value) : Math.round(value)));
    }

    private void contact(Form packet, int rbc) {
        packet.set("NID_C", line.country()).set("NID_RBC", rbc).set("NID_RADIO", SHORT_NUMBER);
    }

    private long to(double place) {
        return Math.max(0, Math.round(place - reference));
    }

    private Form scaled(int number) {
        return packet(number).set("Q_SCALE", METRES);
    }

    private Form packet(int number) {
        Form packet = Form.of(language.layout(Section.PACKET_TO_TRAIN, number)).set("Q_DIR", NOMINAL);
        packets.add(packet);
        return packet;
    }
}
