package org.etcslog.samples.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.samples.LineOption;
import org.etcslog.samples.internal.play.Group;
import org.etcslog.samples.internal.play.StoryLog;
import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.Start;
import org.etcslog.samples.internal.story.TrackInformation;
import org.etcslog.samples.internal.story.TrackInformation.Order;

/** The packets for what a group or message tells the train, with distances from one reference. */
final class Packets {
    static final int NID_NTC = 6;
    private static final int FOREIGN_NTC = 20;
    private static final List<Beat.Reaction> LINK_REACTIONS =
            List.of(Beat.Reaction.TRIP, Beat.Reaction.BRAKE, Beat.Reaction.NONE);
    private static final int NO_TIME = 1023;
    private static final int NATIONAL_SPEED = 127;
    private static final int ANY_MODE = 15;
    private static final int ANY_LEVEL = 5;
    /** NID_RADIO that stands for the short number. */
    private static final long SHORT_NUMBER = -1;

    /** In the order of their values in Q_DIR. */
    enum Direction {
        REVERSE,
        NOMINAL,
        BOTH;

        static Direction of(Group group) {
            return group.reverse() ? REVERSE : NOMINAL;
        }

        Direction opposite() {
            return this == REVERSE ? NOMINAL : REVERSE;
        }

        int code() {
            return List.of(values()).indexOf(this);
        }
    }

    /** Where distances count from, for which direction, and whether the packets go by radio. */
    record Reference(double at, Direction direction, boolean radio) {}

    private final Schema language;
    private final Start line;
    private final Reference reference;
    private final List<Group> linking;
    private final List<Form> packets = new ArrayList<>();

    private Packets(Schema language, Start line, Reference reference, List<Group> linking) {
        this.language = language;
        this.line = line;
        this.reference = reference;
        this.linking = linking;
    }

    /** The packets for the train's direction. */
    static List<Form> of(Schema language, Start line, Reference reference, Content content, List<Group> linking) {
        Packets packets = new Packets(language, line, reference, linking);
        content.parts().forEach(packets::add);
        // All that follows packet 136 is infill.
        for (TrackInformation.Authority authority : content.all(TrackInformation.Authority.class)) {
            if (authority.infill() != null) {
                packets.infill(authority, authority.infill());
            }
        }
        return packets.packets;
    }

    static List<Form> otherDirection(Schema language, Start line, Reference reference, Content content) {
        Reference turned = new Reference(reference.at(), reference.direction().opposite(), reference.radio());
        return content.all(TrackInformation.OtherDirection.class).stream()
                .flatMap(other -> of(language, line, turned, other.content(), List.of()).stream())
                .toList();
    }

    static long speed(double kmh) {
        return (long) (kmh / 5);
    }

    private void add(TrackInformation part) {
        if (part instanceof TrackInformation.Authority authority && authority.infill() == null) {
            authority(authority);
        } else if (part instanceof TrackInformation.Profile profile) {
            profile(profile);
        } else if (part instanceof TrackInformation.Tsr tsr) {
            scaled(65, new Lengths().set("D_TSR", to(tsr.from())).set("L_TSR", to(tsr.to()) - to(tsr.from())))
                    .set("NID_TSR", tsr.id())
                    .set("Q_FRONT", tsr.front() ? 1 : 0)
                    .set("V_TSR", speed(tsr.speed()));
        } else if (part instanceof TrackInformation.Revocation revocation) {
            packet(66).set("NID_TSR", revocation.tsr());
        } else if (part instanceof TrackInformation.Text text) {
            text(text);
        } else if (part instanceof TrackInformation.LevelOrder order) {
            levelOrder(order);
        } else if (part instanceof TrackInformation.Handover handover) {
            contact(scaled(131, new Lengths().set("D_RBCTR", to(handover.at()))), StoryLog.NEXT_RBC);
        } else if (part instanceof TrackInformation.NationalValues values) {
            nationalValues(to(values.from()), values.changes());
        } else if (part instanceof Order order) {
            order(order);
        }
    }

    private void infill(TrackInformation.Authority authority, double signal) {
        Group group = linking.stream()
                .filter(linked -> linked.at() == signal)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no group lies ahead at its infill's place"));
        packet(136).set("NID_BG", group.id());
        Packets infill = new Packets(
                language,
                line,
                new Reference(signal, reference.direction(), false),
                linking.subList(linking.indexOf(group) + 1, linking.size()));
        infill.authority(authority);
        packets.addAll(infill.packets);
    }

    private void authority(TrackInformation.Authority authority) {
        Lengths lengths = new Lengths().set("L_ENDSECTION", to(authority.end()));
        Form packet = scaled(reference.radio() ? 15 : 12, lengths)
                .offer("V_MAIN", speed(line.lineSpeed()))
                .set("V_LOA", speed(authority.endSpeed()))
                .set("T_LOA", NO_TIME)
                .set("N_ITER", 0);
        if (authority.endSpeed() == 0) {
            packet.set("Q_DANGERPOINT", 1).set("D_DP", 0).set("V_RELEASEDP", NATIONAL_SPEED);
        }
        long described = to(authority.described());
        new Categories(line).writeProfile(scaled(27, new Lengths().set("D_STATIC", 0, described)));
        scaled(21, new Lengths().set("D_GRADIENT", 0, described))
                .set("G_A", 0, 255)
                .set("N_ITER", 1);
        linking();
        if (authority.profile() != null) {
            profile(authority.profile());
        }
    }

    private void linking() {
        if (linking.isEmpty()) {
            return;
        }
        Form packet = packet(5).set("N_ITER", linking.size() - 1);
        Lengths lengths = new Lengths();
        long previous = 0;
        for (Group group : linking) {
            lengths.set("D_LINK", to(group.at()) - previous);
            packet.set("NID_BG", group.id())
                    .set("Q_LINKORIENTATION", Direction.of(group).code())
                    .set("Q_LINKREACTION", LINK_REACTIONS.indexOf(group.reaction()))
                    .set("Q_LOCACC", 5);
            previous = to(group.at());
        }
        lengths.writeTo(packet, line.has(LineOption.OTHER_SCALES));
    }

    private void profile(TrackInformation.Profile profile) {
        Lengths lengths = new Lengths()
                .set("D_MAMODE", to(profile.from()))
                .set("L_MAMODE", to(profile.to()) - to(profile.from()))
                .set("L_ACKMAMODE", Math.round(profile.window()));
        scaled(80, lengths)
                .set("M_MAMODE", profile.mode() == Mode.OS ? 0 : 2)
                .set("V_MAMODE", profile.speed() == null ? NATIONAL_SPEED : speed(profile.speed()));
    }

    private void text(TrackInformation.Text text) {
        long from = text.from() == null ? 0 : to(text.from());
        Lengths lengths = new Lengths()
                .set("D_TEXTDISPLAY", text.from() == null && text.to() == null ? Lengths.NONE : from)
                .set("L_TEXTDISPLAY", text.to() == null ? Lengths.NONE : to(text.to()) - from);
        Form packet = scaled(72, lengths)
                .set("Q_TEXTCLASS", text.ack() ? 1 : 0)
                .set(
                        "M_MODETEXTDISPLAY",
                        text.mode() == null ? ANY_MODE : Form.code(language, "M_MODE", text.mode()),
                        ANY_MODE)
                .set("M_LEVELTEXTDISPLAY", ANY_LEVEL, ANY_LEVEL)
                .set("T_TEXTDISPLAY", text.seconds() == null ? NO_TIME : Math.round(text.seconds()))
                .set("Q_TEXTCONFIRM", !text.ack() ? 0 : text.brake() ? 2 : 1);
        packet.draft().text(text.words());
    }

    private void levelOrder(TrackInformation.LevelOrder order) {
        List<Level> table = order.table() ? List.of(Level.LNTC, order.to()) : List.of(order.to());
        Form packet = packet(41).set("N_ITER", table.size() - 1L);
        Lengths lengths = new Lengths().set("D_LEVELTR", order.at() == null ? Lengths.NONE : to(order.at()));
        for (Level level : table) {
            packet.set("M_LEVELTR", Form.code(language, "M_LEVEL", level));
            lengths.set("L_ACKLEVELTR", order.at() == null ? 0 : Math.round(order.window()));
        }
        if (order.table()) {
            packet.set("NID_NTC", FOREIGN_NTC);
        }
        if (order.to() == Level.LNTC) {
            packet.set("NID_NTC", NID_NTC);
        }
        lengths.writeTo(packet, line.has(LineOption.OTHER_SCALES));
    }

    private void order(Order order) {
        switch (order) {
            case NATIONAL_VALUES -> nationalValues(0, Map.of());
            case REPORT_PARAMETERS -> {
                packet(57).set("T_MAR", 60).set("T_TIMEOUTRQST", NO_TIME).set("T_CYCRQST", 255);
                scaled(58, new Lengths().set("D_CYCLOC", Lengths.NONE))
                        .set("T_CYCLOC", StoryLog.REPORT_SECONDS)
                        .set("M_LOC", 1);
            }
            case REGISTER_NETWORK -> packet(45).set("NID_MN", 0x00101F);
            case OPEN_SESSION -> contact(packet(42).set("Q_RBC", 1), StoryLog.RBC);
            case CLOSE_SESSION -> contact(packet(42).set("Q_RBC", 0), StoryLog.RBC);
            case STOP -> {
                if (line.level() == Level.L1) {
                    scaled(12, new Lengths())
                            .set("V_MAIN", 0)
                            .set("T_LOA", NO_TIME)
                            .set("N_ITER", 0);
                }
                packet(137).set("Q_SRSTOP", 0);
            }
            case SR_BALISES -> {
                Form packet = packet(63).set("N_ITER", linking.size());
                linking.forEach(group -> packet.set("NID_BG", group.id()));
            }
            case FOREIGN_DATA -> packet(44).set("NID_XUSER", 400).draft().data("1011001110001111");
        }
    }

    private void nationalValues(long from, Map<String, Double> changes) {
        Map<String, Double> values = new HashMap<>(line.national());
        values.putAll(changes);
        Form packet = packet(3).set("NID_C", line.country()).offer("Q_NVLOCACC", 12);
        Lengths lengths = new Lengths()
                .set("D_VALIDNV", from)
                .set("D_NVROLL", 2)
                .set("D_NVPOTRP", 200)
                .set("D_NVSTFF", Lengths.NONE);
        values.forEach((name, value) -> {
            if (name.startsWith("D_")) {
                lengths.set(name, Math.round(value));
            } else {
                packet.offer(name, name.startsWith("V_") ? speed(value) : Math.round(value));
            }
        });
        lengths.writeTo(packet, line.has(LineOption.OTHER_SCALES));
    }

    private void contact(Form packet, int rbc) {
        packet.set("NID_C", line.country()).set("NID_RBC", rbc).set("NID_RADIO", SHORT_NUMBER);
    }

    private long to(double place) {
        return Math.max(0, Math.round(place - reference.at()));
    }

    private Form scaled(int number, Lengths lengths) {
        return lengths.writeTo(packet(number), line.has(LineOption.OTHER_SCALES));
    }

    private Form packet(int number) {
        Form packet = Form.of(language.layout(Section.PACKET_TO_TRAIN, number))
                .set("Q_DIR", reference.direction().code());
        packets.add(packet);
        return packet;
    }
}
