package org.etcslog.analyzer.internal.onboard;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.etcslog.analyzer.OnboardState;
import org.etcslog.analyzer.OnboardState.Basis;
import org.etcslog.analyzer.OnboardState.Stored;
import org.etcslog.analyzer.internal.run.Onboard;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.EnumSpelling;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Lists what was in force at one time. */
public final class Inventory {
    private static final List<String> SHOWN_VALUES = List.of(
            "V_NVSHUNT", "V_NVSTFF", "V_NVONSIGHT", "V_NVUNFIT", "V_NVREL", "D_NVOVTRP", "T_NVOVTRP", "T_NVCONTACT");

    private static final double NONE = Double.NaN;

    private final Run run;
    private final OnboardModel model;
    private final long time;
    private final double front;
    private final List<Stored> stored = new ArrayList<>();

    public Inventory(Run run, long time) {
        this.run = run;
        this.time = time;
        model = new OnboardModel(run);
        front = run.odometer().at(time);
    }

    public OnboardState state() {
        Sample<SpeedLimit> limit = model.speedLimit().at(time);
        Restriction cause = limit == null ? null : limit.value().cause();
        if (limit == null || Double.isNaN(limit.value().speed())) {
            unknown("most-restrictive-speed");
        } else if (cause != null) {
            add(
                    "most-restrictive-speed",
                    limit.value().speed(),
                    NONE,
                    NONE,
                    cause.category().words().en(),
                    limit);
        }
        double end = list();
        int engine = run.timeline().engine(run.rowAt(time));
        return new OnboardState(
                Instant.ofEpochMilli(time),
                engine == Timeline.ABSENT ? null : engine,
                run.onboard().level().value(time),
                run.onboard().mode().value(time),
                run.onboard().speed().value(time),
                limit == null ? null : finite(limit.value().speed()),
                cause != null && limit != null && limit.origin() == Origin.ASSUMED,
                ahead(end),
                List.copyOf(stored));
    }

    /** The time of the oldest record that anything in force comes from; its own time if there is none. */
    public long oldest() {
        list();
        return stored.stream()
                .filter(one -> one.row() != Timeline.ABSENT)
                .mapToLong(one -> run.timeline().time(one.row()))
                .reduce(model.nationalValues().receivedBy(time), Math::min);
    }

    /** Gives the nearest end of authority. */
    private double list() {
        double end = authority();
        restrictions();
        transitions();
        values();
        texts();
        return end;
    }

    private double authority() {
        Sample<Optional<MovementAuthority>> held = model.authorities().inForce().at(time);
        Mode mode = run.onboard().mode().value(time);
        if (held == null && (mode == null || Onboard.MODES_WITH_MA.contains(mode))) {
            unknown("ma");
        }
        if (held == null || held.value().isEmpty()) {
            return NONE;
        }
        MovementAuthority ma = held.value().get();
        String end =
                held.origin() == Origin.INFERRED ? "shortened on board" : ma.endSpeed() > 0 ? "limit of authority" : "";
        add(
                "ma",
                ma.endSpeed() > 0 ? ma.endSpeed() : NONE,
                NONE,
                ma.end(),
                end + expiry(", its speed expires at ", ma.endSpeedExpires()),
                held);
        for (MovementAuthority.Section section : ma.sections()) {
            if (section.end() > front && (ma.sections().size() > 1 || section.expires() < Signal.NEVER)) {
                add(
                        "ma-section",
                        NONE,
                        section.start(),
                        section.end(),
                        section.timerStop() > front ? expiry("expires at ", section.expires()) : "",
                        held);
            }
        }
        timer("end-section-timer", ma.endTimer(), held);
        beyond("danger-point", ma, ma.dangerPoint(), null, held);
        beyond("overlap", ma, ma.overlap(), ma.overlapTimer(), held);
        timer("overlap-timer", ma.overlapTimer(), held);
        double nearest = ma.end();
        for (MovementAuthority.ModeArea area : ma.profile()) {
            // Until the train is in that mode, its area begins with a temporary end of authority (3.12.4.7).
            nearest = area.mode() != mode && area.start() > front ? Math.min(nearest, area.start()) : nearest;
            if (!(area.end() < front)) {
                add(
                        "mode-profile",
                        area.speed(),
                        area.start(),
                        area.end(),
                        area.mode().name(),
                        held);
            }
        }
        return nearest;
    }

    private void beyond(
            String kind,
            MovementAuthority ma,
            MovementAuthority.@Nullable Beyond beyond,
            MovementAuthority.@Nullable Timer timer,
            Sample<?> held) {
        if (beyond != null) {
            String release = Double.isNaN(beyond.releaseSpeed())
                    ? ""
                    : "release speed "
                            + Words.number(beyond.releaseSpeed(), "km/h").en();
            add(kind, NONE, NONE, ma.end() + beyond.metres(), release, guessedBy(timer, held));
        }
    }

    private void timer(String kind, MovementAuthority.@Nullable Timer timer, Sample<?> held) {
        if (timer != null) {
            String length = timer.millis() == Signal.NEVER ? "no time-out" : timer.millis() / 1000 + " s";
            String running = timer.started() > time ? "" : ", running" + expiry(" until ", timer.expires());
            add(kind, NONE, timer.start(), NONE, length + running, guessedBy(timer, held));
        }
    }

    private Sample<?> guessedBy(MovementAuthority.@Nullable Timer timer, Sample<?> held) {
        return timer != null && timer.guessed() ? new Sample<>(time, timer, held.row(), Origin.ASSUMED) : held;
    }

    private void restrictions() {
        TrackRestrictions track = model.restrictions();
        Mode mode = run.onboard().mode().value(time);
        if (track.staticProfile().at(time) == null && (mode == null || Onboard.MODES_WITH_MA.contains(mode))) {
            unknown("static-profile");
        }
        TrainData train = model.trainData().value(time);
        double length = train == null || Double.isNaN(train.length()) ? SpeedLimits.LONGEST_TRAIN : train.length();
        for (Signal<List<Restriction>> store : List.of(
                track.staticProfile(),
                track.axleLoads(),
                track.tsrs(),
                track.levelCrossings(),
                track.signalSpeeds(),
                track.brakingDistances())) {
            for (Restriction one : Objects.requireNonNullElse(store.value(time), List.<Restriction>of())) {
                if (!(one.end() + (one.untilRearPassed() ? length : 0) < front)) {
                    stored.add(new Stored(
                            EnumSpelling.of(one.category()),
                            one.id() == Timeline.ABSENT ? null : one.id(),
                            finite(one.speed()),
                            ahead(one.start()),
                            ahead(one.end()),
                            Double.isNaN(one.speed())
                                    ? "its speed depends on train data that are not recorded"
                                    : one.untilRearPassed() ? "until the rear has passed" : "",
                            one.isCertainAt(run, time) ? Basis.KNOWN : Basis.ASSUMED,
                            one.row()));
                }
            }
        }
    }

    private void transitions() {
        Sample<Optional<LevelOrder>> pending = model.transitions().pending().at(time);
        if (pending != null && pending.value().isPresent()) {
            LevelOrder order = pending.value().get();
            String levels = order.candidates().stream().map(Level::name).collect(Collectors.joining(" or "));
            add(
                    "level-order",
                    NONE,
                    order.location(),
                    NONE,
                    levels + (order.system() == Timeline.ABSENT ? "" : " " + order.system()),
                    pending);
        }
        Sample<Double> border = model.transitions().rbcBorder().at(time);
        if (border != null
                && border.origin() != Origin.INFERRED
                && border.value() > front
                && border.row() <= run.rowAt(time)) {
            add("rbc-transition", NONE, border.value(), NONE, "", border);
        }
        Sample<Linking> linking = model.linking().at(time);
        Linking.Announced next =
                linking == null ? null : linking.value().expected(run.timeline().lrbg(run.rowAt(time)), front);
        if (linking != null && next != null) {
            add("linking", NONE, next.place(), NONE, "expects group " + EtcsId.text(next.group()), linking);
        }
    }

    private void values() {
        Sample<TrainData> train = model.trainData().at(time);
        if (train == null) {
            unknown("train-data");
        } else {
            add(
                    "train-data",
                    train.value().maximumSpeed(),
                    NONE,
                    NONE,
                    Words.number(train.value().length(), "m long").en(),
                    train);
        }
        Sample<NationalValues.InForce> national =
                model.nationalValues().inForce().at(time);
        if (national == null) {
            unknown("national-values");
            return;
        }
        add(
                "national-values",
                NONE,
                NONE,
                NONE,
                run.once("national-values " + national.row(), () -> describe(national.value())),
                national);
        Telegram last = model.contact().lastMessage(time);
        Level level = run.onboard().level().value(time);
        Mode mode = run.onboard().mode().value(time);
        double limit = national.value().get("T_NVCONTACT");
        if (last != null
                && Double.isFinite(limit)
                && level != null
                && OnboardModel.hasRbc(level)
                && mode != null
                && Onboard.MODES_WITH_MA.contains(mode)) {
            long expires = RadioContact.stamp(run, last) + Math.round(limit * 1000);
            add(
                    "radio-contact",
                    NONE,
                    NONE,
                    NONE,
                    expiry(expires < time ? "T_NVCONTACT ran out at " : "T_NVCONTACT runs out at ", expires),
                    new Sample<>(time, last, last.row(), national.origin()));
        }
    }

    private static String describe(NationalValues.InForce values) {
        return SHOWN_VALUES.stream()
                .map(name -> name + " " + Words.number(values.get(name), "").en())
                .collect(Collectors.joining(", ", values.packet() == null ? "defaults: " : "", ""));
    }

    private void texts() {
        for (TrackText text : model.texts()) {
            if (text.received() <= time && time < text.ends()) {
                String words = "“" + text.words() + "”"
                        + (time < text.due()
                                ? ", not yet due"
                                : text.asksForAcknowledgement() ? ", to be acknowledged" : "");
                add("text", NONE, NONE, text.endPlace(), words, new Sample<>(time, text, text.row(), text.origin()));
            }
        }
        for (Overrides.Episode episode : model.overrides().episodes()) {
            if (episode.from() <= time && time < episode.to()) {
                String limits =
                        "for at most " + Words.number(episode.seconds(), "s").en() + " and "
                                + Words.number(episode.metres(), "m").en();
                add("override", NONE, NONE, NONE, limits, new Sample<>(time, episode, episode.row(), episode.origin()));
            }
        }
    }

    private static String expiry(String words, long expires) {
        return expires == Signal.NEVER ? "" : words + Instant.ofEpochMilli(expires);
    }

    private void add(String kind, double speed, double from, double to, String detail, Sample<?> source) {
        Basis basis = source.origin() == Origin.ASSUMED ? Basis.ASSUMED : Basis.KNOWN;
        stored.add(new Stored(kind, null, finite(speed), ahead(from), ahead(to), detail, basis, source.row()));
    }

    private void unknown(String kind) {
        stored.add(new Stored(kind, null, null, null, null, "", Basis.UNKNOWN, Timeline.ABSENT));
    }

    /** To a tenth of a metre, the finest scale of a position. */
    private @Nullable Double ahead(double place) {
        return finite(Math.rint((place - front) * 10) / 10);
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
