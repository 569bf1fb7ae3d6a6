package org.etcslog.analyzer.internal.incident;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;

/** The record with which an incident begins. */
record IncidentSign(Incident.Type type, long time, int row) {
    /** What one reaction of the on-board writes lies within this. */
    static final long TOGETHER = 2_000;

    /** Modes in which a brake command on a standing train is the normal state, or a test of the brake. */
    private static final Set<Mode> AT_REST = EnumSet.of(Mode.SB, Mode.PT, Mode.SL, Mode.NL, Mode.IS);

    /** Trips, failures and brakes, in order of time. The brakes of a trip or failure belong to it. */
    static List<IncidentSign> reactions(Run run) {
        List<IncidentSign> signs = new ArrayList<>();
        Signal<Mode> mode = run.onboard().mode();
        signs.addAll(onsets(mode, Mode.SF::equals, Incident.Type.SYSTEM_FAILURE));
        signs.addAll(onsets(mode, Mode.TR::equals, Incident.Type.TRIP));
        for (Incident.Type type : List.of(Incident.Type.EMERGENCY_BRAKE, Incident.Type.SERVICE_BRAKE)) {
            Signal<Boolean> brake = type == Incident.Type.SERVICE_BRAKE
                    ? run.onboard().serviceBrake()
                    : run.onboard().emergencyBrake();
            NavigableSet<Long> graver =
                    signs.stream().map(IncidentSign::time).collect(Collectors.toCollection(TreeSet::new));
            onsets(brake, applied -> applied, type).stream()
                    .filter(sign -> graver.subSet(sign.time - TOGETHER / 4, true, sign.time + TOGETHER / 4, true)
                                    .isEmpty()
                            && isIntervention(run, sign.time))
                    .forEach(signs::add);
        }
        signs.sort(Comparator.comparingLong(IncidentSign::time));
        return signs;
    }

    private static boolean isIntervention(Run run, long time) {
        Signal<Mode> modes = run.onboard().mode();
        Mode mode = modes.value(time);
        boolean stopped =
                Stream.of(mode, modes.value(time + TOGETHER / 2)).anyMatch(now -> now == Mode.TR || now == Mode.SF);
        return !stopped
                && !(AT_REST.contains(mode)
                        && Objects.equals(run.onboard().speed().value(time), 0.0));
    }

    /** What holds when the recording begins has not begun in it. What holds after a gap has, unless it held before. */
    private static <T> List<IncidentSign> onsets(Signal<T> signal, Predicate<T> holds, Incident.Type type) {
        List<IncidentSign> signs = new ArrayList<>();
        boolean held = true;
        for (Signal.Sample<T> sample : signal.samples()) {
            boolean now = holds.test(sample.value());
            if (now && !held) {
                signs.add(new IncidentSign(type, sample.time(), sample.row()));
            }
            held = now;
        }
        return signs;
    }

    /** Each balise error, and each sign of a lost connection, in order of time. */
    static List<IncidentSign> errors(Run run) {
        List<IncidentSign> signs = new ArrayList<>();
        Rows rows = run.recorder().rows(Kind.BALISE_ERROR, Kind.RADIO_ERROR, Kind.DMI_SYMBOLS);
        boolean shownLost = false;
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.row(i);
            Kind kind = run.timeline().kind(row);
            List<String> labels = run.timeline().labels(row);
            boolean lost = labels.contains(kind == Kind.DMI_SYMBOLS ? "ST04" : "safe-connection-error");
            if (kind == Kind.BALISE_ERROR || (lost && !(kind == Kind.DMI_SYMBOLS && shownLost))) {
                signs.add(new IncidentSign(
                        lost && kind != Kind.BALISE_ERROR ? Incident.Type.RADIO_LOSS : Incident.Type.BALISE_ERROR,
                        rows.time(i),
                        row));
            }
            shownLost = kind == Kind.DMI_SYMBOLS ? lost : shownLost;
        }
        return signs;
    }
}
