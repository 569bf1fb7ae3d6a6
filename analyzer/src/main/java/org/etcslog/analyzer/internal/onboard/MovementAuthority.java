package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.common.Lists;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * An MA with its sections, timers and mode profile (3.8.3, 3.12.4).
 *
 * @param sections at least one; their ends are NaN if the group that they count from is unknown
 * @param endSpeed in km/h; above 0 for a limit of authority
 * @param endSpeedExpires when the limit of authority becomes an end, or {@link Signal#NEVER}
 * @param overlapTimer there whenever the overlap is
 */
public record MovementAuthority(
        List<Section> sections,
        double endSpeed,
        long endSpeedExpires,
        @Nullable Timer endTimer,
        @Nullable Beyond dangerPoint,
        @Nullable Beyond overlap,
        @Nullable Timer overlapTimer,
        List<ModeArea> profile) {
    private static final int ENDLESS_TIME = 1023;
    private static final int ENDLESS_LENGTH = 32767;
    private static final List<Mode> PROFILE_MODES = List.of(Mode.OS, Mode.SH, Mode.LS);

    /** A section, which is withdrawn if the train has not passed {@code timerStop} when its timer expires (3.8.4.2). */
    public record Section(double start, double end, long expires, double timerStop) {}

    /**
     * The timer of the end section or of the overlap, which starts at a place (3.8.4.1, 3.8.4.4).
     *
     * @param millis {@link Signal#NEVER} if it has no time-out
     * @param started when the train gets there, or {@link Signal#NEVER}
     * @param guessed true if it was beyond the place already, and the start is not known
     */
    public record Timer(double start, long millis, long started, boolean guessed) {
        Timer(double start, long millis) {
            this(start, millis, Signal.NEVER, false);
        }

        long expires() {
            return started == Signal.NEVER || millis == Signal.NEVER ? Signal.NEVER : started + millis;
        }

        static @Nullable Timer moved(@Nullable Timer timer, double metres) {
            return timer == null ? null : new Timer(timer.start + metres, timer.millis);
        }
    }

    /**
     * The danger point or the end of the overlap.
     *
     * @param metres from the end of authority
     * @param releaseSpeed in km/h; NaN if it is the national value, or the on-board calculates it
     */
    public record Beyond(double metres, double releaseSpeed) {
        static @Nullable Beyond of(Packet packet, String distance, String speed) {
            long raw = packet.first(distance);
            return raw == Timeline.ABSENT ? null : new Beyond(packet.metres(raw), packet.kmh(speed));
        }

        static @Nullable Beyond within(@Nullable Beyond beyond, double most) {
            return beyond != null && beyond.metres > most ? new Beyond(most, beyond.releaseSpeed) : beyond;
        }
    }

    /**
     * A stretch that is run in another mode than FS.
     *
     * @param speed in km/h; NaN for the national value
     */
    public record ModeArea(Mode mode, double start, double end, double speed, int row) {}

    static boolean isGivenBy(Packet packet) {
        return packet.number() == 12 || packet.number() == 15;
    }

    /** Its timers start with the time stamp of the message, or at the group's first balise (3.8.4.2.1). */
    static MovementAuthority of(Run run, Datum datum) {
        Packet packet = datum.packet();
        double speed = packet.kmh("V_LOA") > 0 ? packet.kmh("V_LOA") : 0;
        boolean timed = speed > 0 || packet.first("T_SECTIONTIMER") != Timeline.ABSENT;
        long started = timed
                ? RadioContact.stamp(run, datum.telegram())
                : datum.telegram().time();
        double unit = packet.metres(1);
        List<Packet> parts = packet.before("L_ENDSECTION").each("L_SECTION");
        parts.addAll(packet.each("L_ENDSECTION"));
        List<Section> sections = new ArrayList<>(parts.size());
        double start = datum.reference();
        for (Packet part : parts) {
            double end = start + unit * (double) part.leading();
            sections.add(new Section(
                    start,
                    end,
                    expiry(started, part.first("T_SECTIONTIMER")),
                    start + unit * (double) part.first("D_SECTIONTIMERSTOPLOC")));
            start = end;
        }
        if (sections.isEmpty()) {
            sections.add(new Section(Double.NaN, Double.NaN, Signal.NEVER, Double.NaN));
        }
        long endTime = expiry(0, packet.first("T_ENDTIMER"));
        Beyond overlap = Beyond.of(packet, "D_OL", "V_RELEASEOL");
        return new MovementAuthority(
                sections,
                speed,
                speed > 0 ? expiry(started, packet.first("T_LOA")) : Signal.NEVER,
                endTime == Signal.NEVER ? null : new Timer(start - packet.metres("D_ENDTIMERSTARTLOC"), endTime),
                Beyond.of(packet, "D_DP", "V_RELEASEDP"),
                overlap,
                overlap == null ? null : new Timer(start - packet.metres("D_STARTOL"), expiry(0, packet.first("T_OL"))),
                profile(datum));
    }

    private static long expiry(long started, long seconds) {
        return seconds == Timeline.ABSENT || seconds == ENDLESS_TIME ? Signal.NEVER : started + seconds * 1000;
    }

    private static List<ModeArea> profile(Datum datum) {
        Packet packet = datum.companion(80);
        if (packet == null) {
            return List.of();
        }
        List<ModeArea> areas = new ArrayList<>();
        double start = datum.reference();
        for (Packet area : packet.each("D_MAMODE")) {
            start += packet.metres(area.first("D_MAMODE"));
            long mode = area.first("M_MAMODE");
            long length = area.first("L_MAMODE");
            if (mode >= 0 && mode < PROFILE_MODES.size()) {
                double end = length == ENDLESS_LENGTH ? Double.POSITIVE_INFINITY : start + packet.metres(length);
                areas.add(new ModeArea(PROFILE_MODES.get((int) mode), start, end, area.kmh("V_MAMODE"), packet.row()));
            }
        }
        return areas;
    }

    /** The end of the overlap, else the danger point, else the end of the MA (3.8.4.5). */
    static double supervisedEnd(Datum datum) {
        Packet packet = datum.packet();
        long beyond = packet.first("V_LOA") > 0 ? 0 : Math.max(0, Math.max(packet.first("D_OL"), packet.first("D_DP")));
        return end(datum) + packet.metres(beyond);
    }

    static double end(Datum datum) {
        Packet packet = datum.packet();
        return datum.reference() + packet.metres(packet.sum("L_SECTION") + packet.first("L_ENDSECTION"));
    }

    /** An end of authority at a place, and nothing else. */
    static MovementAuthority endingAt(double place) {
        return new MovementAuthority(
                List.of(new Section(place, place, Signal.NEVER, Double.NaN)),
                0,
                Signal.NEVER,
                null,
                null,
                null,
                null,
                List.of());
    }

    public double end() {
        return sections.get(sections.size() - 1).end();
    }

    MovementAuthority timedBy(@Nullable Timer ofEndSection, @Nullable Timer ofOverlap) {
        return new MovementAuthority(
                sections,
                endSpeed,
                endSpeedExpires,
                ofEndSection,
                dangerPoint,
                ofOverlap == null ? null : overlap,
                ofOverlap,
                profile);
    }

    /** Its limit of authority has become an end. */
    MovementAuthority withoutEndSpeed() {
        return new MovementAuthority(sections, 0, Signal.NEVER, endTimer, dangerPoint, overlap, overlapTimer, profile);
    }

    /** With an end of authority at this place. One beyond its own cuts only the overlap and the danger point (3.10.2.2). */
    MovementAuthority withdrawnTo(double place) {
        if (place > end()) {
            return new MovementAuthority(
                    sections,
                    endSpeed,
                    endSpeedExpires,
                    endTimer,
                    Beyond.within(dangerPoint, place - end()),
                    Beyond.within(overlap, place - end()),
                    overlapTimer,
                    profile);
        }
        List<Section> kept = new ArrayList<>();
        for (Section section : sections) {
            if (section.start() < place) {
                kept.add(new Section(
                        section.start(), Math.min(section.end(), place), section.expires(), section.timerStop()));
            }
        }
        return new MovementAuthority(
                kept.isEmpty() ? endingAt(place).sections() : kept,
                0,
                Signal.NEVER,
                null,
                null,
                null,
                null,
                profile.stream().filter(area -> !(area.start() >= place)).toList());
    }

    /** An infill MA replaces this one beyond the next main signal (3.8.5.1, 3.12.4.3.1). */
    MovementAuthority continuedBy(MovementAuthority infill) {
        double signal = infill.sections().get(0).start();
        MovementAuthority before = withdrawnTo(signal);
        return new MovementAuthority(
                Lists.concat(before.sections(), infill.sections()),
                infill.endSpeed(),
                infill.endSpeedExpires(),
                infill.endTimer(),
                infill.dangerPoint(),
                infill.overlap(),
                infill.overlapTimer(),
                Stream.concat(
                                before.profile().stream()
                                        .map(area -> new ModeArea(
                                                area.mode(),
                                                area.start(),
                                                Math.min(area.end(), signal),
                                                area.speed(),
                                                area.row())),
                                infill.profile().stream())
                        .toList());
    }

    /** Repositioning gives the section that holds the group a new end, and those after it move along (3.8.5.2). */
    MovementAuthority repositioned(double group, double sectionEnd) {
        List<Section> moved = new ArrayList<>();
        double shift = Double.NaN;
        for (Section section : sections) {
            if (!Double.isNaN(shift)) {
                moved.add(new Section(
                        section.start() + shift,
                        section.end() + shift,
                        section.expires(),
                        section.timerStop() + shift));
            } else if (section.end() > group || moved.size() == sections.size() - 1) {
                shift = sectionEnd - section.end();
                moved.add(new Section(section.start(), sectionEnd, section.expires(), section.timerStop()));
            } else {
                moved.add(section);
            }
        }
        return new MovementAuthority(
                moved,
                endSpeed,
                endSpeedExpires,
                Timer.moved(endTimer, shift),
                dangerPoint,
                overlap,
                Timer.moved(overlapTimer, shift),
                profile);
    }
}
