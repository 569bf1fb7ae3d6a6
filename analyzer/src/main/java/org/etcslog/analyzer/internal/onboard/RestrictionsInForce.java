package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.internal.run.Onboard;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** All speed restrictions that the mode supervises at a time (4.5.2). */
final class RestrictionsInForce {
    private final Signal<Mode> modes;
    private final Signal<List<Restriction>> profile;
    private final Signal<List<Restriction>> tsrs;
    private final Signal<List<Restriction>> byMode;
    private final List<Signal<List<Restriction>>> underMa;
    private final List<Signal<?>> all = new ArrayList<>();
    private final List<Restriction> others = new ArrayList<>();
    private @Nullable Sample<Mode> mode;
    private List<Restriction> sections = List.of();
    private long until = -Signal.NEVER;

    RestrictionsInForce(Run run) {
        TrackRestrictions track = new TrackRestrictions(run);
        modes = run.onboard().mode();
        profile = track.staticProfile();
        tsrs = track.tsrs();
        byMode = new ModeSpeeds(run).restrictions();
        underMa = List.of(track.axleLoads(), track.levelCrossings(), track.signalSpeeds(), track.brakingDistances());
        all.addAll(List.of(modes, profile, tsrs, byMode));
        all.addAll(underMa);
    }

    /** Times must not fall. */
    void moveTo(long time) {
        if (time < until) {
            return;
        }
        until = Signal.NEVER;
        for (int i = 0; i < all.size(); i++) {
            until = Math.min(until, all.get(i).nextChange(time));
        }
        mode = modes.at(time);
        others.clear();
        sections = needsProfile() ? Objects.requireNonNullElse(profile.value(time), List.of()) : List.of();
        add(byMode, time);
        if (mode != null
                && mode.value() != Mode.SH
                && mode.value() != Mode.RV
                && (needsProfile() || !others.isEmpty())) {
            add(tsrs, time);
        }
        for (int i = 0; i < underMa.size() && needsProfile(); i++) {
            add(underMa.get(i), time);
        }
    }

    private void add(Signal<List<Restriction>> store, long time) {
        List<Restriction> stored = store.value(time);
        if (stored != null && !stored.isEmpty()) {
            others.addAll(stored);
        }
    }

    /** When any of them next changes. */
    long until() {
        return until;
    }

    @Nullable
    Sample<Mode> mode() {
        return mode;
    }

    boolean needsProfile() {
        return mode != null && Onboard.MODES_WITH_MA.contains(mode.value());
    }

    /** The static profile; empty if it is unknown, or the mode supervises none. */
    List<Restriction> sections() {
        return sections;
    }

    List<Restriction> others() {
        return others;
    }
}
