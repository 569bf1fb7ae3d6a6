package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The national values (3.18.2). Until a set is received the train may hold any, so they are unknown. */
public record NationalValues(Run run) {
    /** The values that are speeds (V_), distances (D_) or times (T_). */
    public static final List<String> NAMES = List.of(
            "V_NVSHUNT",
            "V_NVSTFF",
            "V_NVONSIGHT",
            "V_NVLIMSUPERV",
            "V_NVUNFIT",
            "V_NVREL",
            "V_NVALLOWOVTRP",
            "V_NVSUPOVTRP",
            "D_NVROLL",
            "D_NVOVTRP",
            "D_NVPOTRP",
            "D_NVSTFF",
            "T_NVOVTRP",
            "T_NVCONTACT");

    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** Those of A.3.2, in the order of the names. */
    private static final double[] DEFAULT_VALUES = {30, 40, 30, 100, 100, 40, 0, 30, 2, 200, 200, ENDLESS, 60, ENDLESS};

    private static final int ENDLESS_DISTANCE = 32767;
    private static final int ENDLESS_CONTACT = 255;

    static final InForce DEFAULTS = new InForce(null);

    /** One set: that of a packet 3, or without one the defaults. */
    public record InForce(@Nullable Packet packet) {
        RadioContact.Reaction contactReaction() {
            long code = packet == null ? Timeline.ABSENT : packet.first("M_NVCONTACT");
            return code == 0
                    ? RadioContact.Reaction.TRIP
                    : code == 1 ? RadioContact.Reaction.SERVICE_BRAKE : RadioContact.Reaction.NONE;
        }

        /** In km/h, metres or seconds; infinite where the value says so, and NaN where its version lacks it. */
        public double get(String name) {
            if (packet == null) {
                return DEFAULT_VALUES[NAMES.indexOf(name)];
            }
            long raw = packet.first(name);
            return raw == Timeline.ABSENT
                    ? Double.NaN
                    : switch (name.charAt(0)) {
                        case 'V' -> packet.kmh(name);
                        case 'D' -> raw == ENDLESS_DISTANCE ? ENDLESS : packet.metres(raw);
                        default -> name.equals("T_NVCONTACT") && raw == ENDLESS_CONTACT ? ENDLESS : (double) raw;
                    };
        }
    }

    /** A set holds from D_VALIDNV on, unless another comes first, and up to a group of a country that it does not name. */
    public Signal<InForce> inForce() {
        return run.once("national-values", () -> {
            Signal.Builder<InForce> signal =
                    new Signal.Builder<InForce>(run.primary().coverage()).retaining();
            List<Journal.Taken> applied = new ArrayList<>();
            List<Journal.Entry> sets = OnboardModel.journal(run).of(Information.NATIONAL_VALUES);
            sets.removeIf(entry -> ((Journal.Taken) entry).datum().packet().number() != 3);
            for (int i = 0; i < sets.size(); i++) {
                Journal.Taken set = (Journal.Taken) sets.get(i);
                long from = validFrom(set);
                if (from <= (i + 1 < sets.size() ? sets.get(i + 1).time() : run.end())) {
                    applied.add(new Journal.Taken(from, set.datum(), set.origin()));
                }
            }
            for (int i = 0; i < applied.size(); i++) {
                Journal.Taken set = applied.get(i);
                if (Double.isNaN(start(set))) {
                    signal.unknown(set.time());
                    continue;
                }
                signal.set(
                        set.time(),
                        new InForce(set.datum().packet()),
                        set.datum().row(),
                        set.origin());
                Telegram foreign = foreignGroup(
                        set, i + 1 < applied.size() ? applied.get(i + 1).time() : Signal.NEVER);
                if (foreign != null) {
                    signal.set(
                            foreign.time(),
                            DEFAULTS,
                            foreign.row(),
                            set.origin().and(Origin.INFERRED));
                }
            }
            return signal.build();
        });
    }

    /** When the last set arrived that has applied by a time; that time itself if there is none. */
    long receivedBy(long time) {
        return inForce().samples().stream()
                .filter(set -> set.time() <= time && set.value().packet() != null)
                .reduce((earlier, later) -> later)
                .map(set -> run.timeline().time(set.row()))
                .orElse(time);
    }

    private long validFrom(Journal.Taken set) {
        return Double.isNaN(start(set)) ? set.time() : run.odometer().timeAt(start(set), set.time());
    }

    /** Baseline 2 has no value for “now”, and takes that one for a distance. */
    private double start(Journal.Taken set) {
        long distance = set.datum().packet().first("D_VALIDNV");
        return (distance == LevelOrder.NOW && !run.isBaseline2()) || distance == 0
                ? Double.NEGATIVE_INFINITY
                : set.datum().place("D_VALIDNV");
    }

    private @Nullable Telegram foreignGroup(Journal.Taken set, long until) {
        long[] countries = set.datum().packet().all("NID_C");
        List<Telegram> groups = run.recorder().telegrams(Kind.BALISE);
        int checked = Timeline.ABSENT;
        for (int i = Telegram.ceiling(groups, set.time() + 1);
                countries.length > 0 && i < groups.size() && groups.get(i).time() < until;
                i++) {
            int country = EtcsId.country(groups.get(i).reference());
            if (country != checked && Arrays.stream(countries).noneMatch(named -> named == country)) {
                Reception reception =
                        new OnboardModel(run).reception(groups.get(i).row());
                if (reception != null && !reception.ruling().isIgnored()) {
                    return groups.get(i);
                }
            } else {
                checked = country;
            }
        }
        return null;
    }

    /** One of {@link #NAMES}. */
    public Signal<Double> value(String name) {
        return run.once(
                "national " + name,
                () -> Signal.derive(List.of(inForce()), time -> {
                    Sample<InForce> set = inForce().at(time);
                    double value = set == null ? Double.NaN : set.value().get(name);
                    return set == null || Double.isNaN(value)
                            ? null
                            : new Sample<>(time, value, set.row(), set.origin());
                }));
    }
}
