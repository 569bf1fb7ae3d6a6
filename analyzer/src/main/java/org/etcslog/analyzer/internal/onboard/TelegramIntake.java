package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.onboard.AcceptanceTables.Medium;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Takes a telegram apart, and drops what never reaches the tables (4.8.2.1): errors, covers, linking, direction. */
final class TelegramIntake {

    private static final int DUPLICATES_PREVIOUS = 2;
    private static final int COVER_MARKER = 0;
    private static final int OLD_COVER_MARKER = 200;
    private static final Set<Mode> CHECKS_LINKING = EnumSet.of(Mode.FS, Mode.AD, Mode.LS, Mode.OS, Mode.SM);

    /** System version 1.1 added these for later on-boards; one of Baseline 2 passes over them (6.5.1.5). */
    private static final Set<Integer> AFTER_BASELINE_2 = Set.of(6, 135, 145, 200, 203, 206, 207, 239);

    private static final Ruling OTHER_DIRECTION = Ruling.ignored(Ruling.Ground.DIRECTION);
    private static final Comparator<Datum> IN_ORDER =
            Comparator.comparing(Datum::isInfill).thenComparing(Datum::information);

    private final Run run;
    private final StoredData stored;
    private final Inconsistencies inconsistencies;
    private final Orientation orientation;
    private final boolean baseline2;
    private int lastGroup = Timeline.ABSENT;

    TelegramIntake(Run run, StoredData stored) {
        this.run = run;
        this.stored = stored;
        inconsistencies = new Inconsistencies(run);
        orientation = new Orientation(run);
        baseline2 = run.isBaseline2();
    }

    boolean hasErrors() {
        return !inconsistencies.isEmpty();
    }

    /** The information that is left, in the order of its evaluation. */
    List<Datum> take(Reception reception, @Nullable Mode mode) {
        Telegram telegram = reception.telegram();
        Kind kind = run.timeline().kind(telegram.row());
        Ruling whole = inconsistencies.of(telegram);
        if (whole == null && kind == Kind.BALISE) {
            whole = unannounced(telegram, mode);
        }
        Information message = AcceptanceTables.ofMessage(telegram.number());
        if (whole != null) {
            reception.rule(whole);
            reception.locate(reference(telegram, Orientation.UNRECORDED));
        }
        if (whole != null || (message == Information.OTHER && telegram.packets().isEmpty())) {
            return List.of();
        }
        int facing = switch (kind) {
            case BALISE -> orientation.ofGroup(telegram, stored.linking());
            case RADIO_TO_TRAIN -> orientation.ofMessage(telegram);
            default -> Orientation.UNRECORDED;
        };
        reception.locate(reference(telegram, facing));
        Medium medium = kind == Kind.RADIO_TO_TRAIN ? Medium.RBC : Medium.TRACK;
        if (message == Information.OTHER) {
            return packets(reception, medium, facing);
        }
        Ruling direction = direction(telegram.header(), facing);
        reception.rule(direction);
        List<Datum> data = direction.isIgnored() ? new ArrayList<>() : packets(reception, medium, facing);
        // The MA in a request to shorten, and the lists in an authorisation, share the fate of their message.
        data.removeIf(datum ->
                datum.information() == Information.MOVEMENT_AUTHORITY || datum.information() == Information.OTHER);
        Packet own = message == Information.REQUEST_TO_SHORTEN ? reception.heeded(15) : telegram.header();
        if (own != null && !direction.isIgnored()) {
            data.add(new Datum(message, reception, own, medium, reception.reference(), direction));
        }
        return data;
    }

    /** While linking is checked, a group that is marked as linked counts only if it was announced (3.4.4.4.2). */
    private @Nullable Ruling unannounced(Telegram passage, @Nullable Mode mode) {
        int group = passage.reference();
        if (mode != null
                && CHECKS_LINKING.contains(mode)
                && group != lastGroup
                && stored.linking().find(group) == null) {
            Linking.Announced expected =
                    stored.linking().expected(lastGroup, run.odometer().interpolate(passage.completed()));
            if (expected != null && !expected.isAnonymous() && passage.header("Q_LINK") == 1) {
                return new Ruling(Ruling.Effect.IGNORED, Ruling.Ground.NOT_LINKED, Text.of(""), expected.row());
            }
        }
        lastGroup = group;
        return null;
    }

    private List<Datum> packets(Reception reception, Medium medium, int facing) {
        List<Datum> data = new ArrayList<>();
        Telegram telegram = reception.telegram();
        Ruling cover = Ruling.ACCEPTED;
        Packet infill = null;
        boolean repeats = false;
        int row = Timeline.ABSENT;
        for (Packet packet : telegram.packets()) {
            if (packet.row() != row) {
                row = packet.row();
                infill = null;
                repeats = telegram.size() > 1 && repeatsAnother(telegram, row);
                boolean marked = !baseline2
                        && medium == Medium.TRACK
                        && (packet.number() == COVER_MARKER || packet.number() == OLD_COVER_MARKER);
                cover = marked ? stored.covers().rule(telegram, packet) : Ruling.ACCEPTED;
            }
            Ruling ruling = baseline2 && AFTER_BASELINE_2.contains(packet.number())
                    ? Ruling.ignored(Ruling.Ground.LATER_VERSION)
                    : cover.isIgnored() ? cover : direction(packet, facing);
            ruling = ruling.effect() == Ruling.Effect.ACCEPTED ? cover : ruling;
            infill = packet.number() == Datum.INFILL_REFERENCE && !ruling.isIgnored() ? packet : infill;
            reception.rule(packet, ruling);
            if (!ruling.isIgnored() && !repeats) {
                add(
                        data,
                        reception,
                        packet,
                        infill == null ? medium : Medium.INFILL,
                        infill == null ? reception.reference() : infillPlace(telegram, infill),
                        ruling);
            }
        }
        data.sort(IN_ORDER);
        return data;
    }

    /** Of two balises that duplicate each other, one counts (3.16.2.4.8). */
    private boolean repeatsAnother(Telegram passage, int row) {
        Payload own = run.timeline().payload(row);
        return own.first("M_DUP") == DUPLICATES_PREVIOUS
                && IntStream.range(0, passage.size())
                        .anyMatch(i -> run.timeline().payload(passage.row(i)).first("N_PIG") == own.first("N_PIG") - 1);
    }

    /** Packet 12 gives two things: the signal's speed, and an MA unless that speed is a trip order (3.11.6.4). */
    private static void add(
            List<Datum> data, Reception reception, Packet packet, Medium medium, double reference, Ruling doubt) {
        if (packet.number() == 12) {
            data.add(new Datum(Information.SIGNAL_SPEED, reception, packet, medium, reference, doubt));
        }
        if (packet.number() != 12 || packet.first("V_MAIN") != 0 || medium == Medium.INFILL) {
            data.add(
                    new Datum(AcceptanceTables.ofPacket(packet.number()), reception, packet, medium, reference, doubt));
        }
    }

    /** Infill counts from the group at the next main signal. NaN unless linking announces that (3.8.4.6.4). */
    private double infillPlace(Telegram telegram, Packet infill) {
        long country = infill.first("Q_NEWCOUNTRY") == 1 ? infill.first("NID_C") : telegram.header("NID_C");
        int group = EtcsId.of(country, infill.first("NID_BG"));
        Linking linking = stored.linking();
        for (Packet packet : telegram.packets()) {
            if (packet.number() == 5
                    && linking.find(group) == null
                    && (packet.row() != infill.row() || packet.from() < infill.from())) {
                double own = run.odometer().group(telegram.reference(), telegram.time());
                linking = linking.with(new Datum(
                        Information.LINKING, new Reception(telegram), packet, Medium.TRACK, own, Ruling.ACCEPTED));
            }
        }
        Linking.Announced link = linking.find(group);
        return link != null
                ? link.place()
                : stored.knowsLinking() ? Double.NaN : run.odometer().nearestPassage(group, telegram.time());
    }

    private static Ruling direction(Packet packet, int facing) {
        long valid = packet.first("Q_DIR");
        if (valid == facing || (valid != Orientation.NOMINAL && valid != Orientation.REVERSE)) {
            return Ruling.ACCEPTED;
        }
        return switch (facing) {
            case Orientation.UNASSIGNED -> Ruling.ignored(Ruling.Ground.NO_DIRECTION);
            case Orientation.UNRECORDED -> Ruling.of(Ruling.Effect.UNKNOWN, Ruling.Ground.DIRECTION_UNRECORDED);
            default -> OTHER_DIRECTION;
        };
    }

    /** D_REF counts in the group's nominal direction, and the odometer the way the train faces (7.5.1.17). */
    private double reference(Telegram telegram, int facing) {
        double group = run.odometer().group(telegram.reference(), telegram.time());
        long shift = telegram.shift();
        if (shift == 0) {
            return group;
        }
        Packet header = telegram.header();
        // Information for one direction is used only by a train that faces that way.
        Packet directed =
                telegram.packets().isEmpty() ? header : telegram.packets().get(0);
        long way = facing <= Orientation.NOMINAL ? facing : directed.first("Q_DIR");
        double sign = way == Orientation.NOMINAL ? 1 : way == Orientation.REVERSE ? -1 : Double.NaN;
        return group + sign * (short) shift * header.metres(1);
    }
}
