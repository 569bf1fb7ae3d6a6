package org.etcslog.analyzer.internal.monitor;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Gaps;
import org.etcslog.analyzer.internal.display.Display;
import org.etcslog.analyzer.internal.display.Supervision;
import org.etcslog.analyzer.internal.onboard.Authorities;
import org.etcslog.analyzer.internal.onboard.Datum;
import org.etcslog.analyzer.internal.onboard.Information;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.Reception;
import org.etcslog.analyzer.internal.onboard.Ruling;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Reactions of the on-board that took longer than SUBSET-041 allows, where a recorder holds both ends. */
final class ReactionTimes {
    /** What comes later than this after a telegram may have another reason. */
    private static final long RELATED = 10_000;

    /** The recorder holds no connection request, only the first message after the set-up (SUBSET-037-2 6.3.2.3). */
    private static final long CONNECTION_SET_UP = 40_000;

    /** A group counts as passed this many metres beyond its last balise. */
    private static final double GROUP_PASSED = 1.3;

    /** The end of the MA on the DMI has moved if it is this many metres further on. */
    private static final double MOVED = 100;

    private static final int NOW = 32767;
    private static final Set<Mode> TRIPPED_BY_RADIO = EnumSet.of(Mode.FS, Mode.AD, Mode.LS, Mode.OS, Mode.SR, Mode.SM);

    /** An event, and the time from which its limit counts. */
    private record Cue(String name, int row, long time) {}

    private final Run run;
    private final Log log;
    private final OnboardModel model;
    private final List<Notice> notices = new ArrayList<>();

    ReactionTimes(Run run) {
        this.run = run;
        this.log = run.recorder();
        this.model = new OnboardModel(run);
    }

    List<Notice> notices() {
        for (Datum order : model.tripOrders()) {
            if (order.information() == Information.UNCONDITIONAL_STOP
                    && order.ruling().effect() == Ruling.Effect.ACCEPTED) {
                emergencyStop(
                        new Cue("emergency-stop", order.row(), order.telegram().time()));
            }
        }
        for (Datum ma : model.heeded(Information.MOVEMENT_AUTHORITY)) {
            Telegram telegram = ma.telegram();
            if (ma.ruling().effect() != Ruling.Effect.ACCEPTED) {
                continue;
            }
            if (run.timeline().kind(telegram.row()) == Kind.RADIO_TO_TRAIN) {
                newAuthority(new Cue("ma", telegram.row(), telegram.time()), "5.2.1.4", 1_500);
            } else if (telegram.header("NID_LOOP") != Timeline.ABSENT) {
                newAuthority(new Cue("loop", telegram.row(), telegram.time()), "5.2.1.5", 3_000);
            }
        }
        for (Signal.Sample<Mode> mode : run.onboard().mode().samples()) {
            if (mode.value() == Mode.TR && run.onboard().mode().at(mode.time() - 1) != null) {
                trip(mode.time());
            }
        }
        run.onboard().level().samples().forEach(this::levelChange);
        Rows texts = log.rows(Kind.TEXT_START);
        IntStream.range(0, texts.size()).forEach(i -> text(texts.row(i), texts.time(i)));
        log.telegrams(Kind.RADIO_TO_TRACK).stream()
                .filter(message -> message.number() == 155)
                .forEach(this::call);
        return notices;
    }

    private void emergencyStop(Cue cue) {
        Mode mode = run.onboard().mode().value(cue.time() - 1);
        if (mode != null && TRIPPED_BY_RADIO.contains(mode)) {
            brake(cue, "5.2.1.6");
            onset(cue, new Display(run).symbol("MO04"), "trip-shown", "5.2.1.6", 1_500);
        }
    }

    /** A trip by a balise group, or at the end of the MA. */
    private void trip(long time) {
        Telegram order = last(time, RELATED, this::ordersTrip);
        if (order != null) {
            if (order.number() == Telegram.BALISE) {
                brake(passed(order), "5.2.1.1");
            }
            return;
        }
        Signal.Sample<Authorities.Given> ma = model.authorities().last().at(time - 1);
        if (ma != null && run.onboard().level().value(time) == Level.L1 && isUnderMa(time - 1)) {
            double beyond = ma.value().ma().end() + run.odometer().doubt(time) + OnboardModel.ANTENNA + GROUP_PASSED;
            if (run.odometer().at(time) > beyond) {
                long passed = run.odometer()
                        .timeAfter(ma.time(), beyond - run.odometer().interpolate(ma.time()));
                brake(new Cue("eoa", run.rowAt(passed), passed), "5.2.1.13");
            }
        }
    }

    private boolean isUnderMa(long time) {
        Mode mode = run.onboard().mode().value(time);
        return mode == Mode.FS || mode == Mode.OS || mode == Mode.LS;
    }

    /** Override takes the force from an order, and then the trip has a later reason. */
    private boolean ordersTrip(Telegram telegram) {
        return model.tripOrders().stream().anyMatch(order -> order.telegram().equals(telegram))
                && (telegram.number() != Telegram.BALISE
                        || !Boolean.TRUE.equals(new Display(run).symbol("MO03").value(telegram.time() - 1)));
    }

    /** The first packet with this number that was not to be ignored. */
    private @Nullable Packet heeded(Telegram telegram, int number) {
        Reception reception = telegram.packet(number) == null ? null : model.reception(telegram.row());
        return reception == null ? null : reception.heeded(number);
    }

    private void brake(Cue cue, String clause) {
        onset(cue, run.onboard().emergencyBrake(), "brake", clause, 1_000);
    }

    private void onset(Cue cue, Signal<Boolean> signal, String reaction, String clause, long limit) {
        for (long time = cue.time(); time <= cue.time() + RELATED; time = signal.nextChange(time)) {
            Signal.Sample<Boolean> sample = signal.at(time);
            if (sample == null || sample.origin() == Signal.Origin.ASSUMED) {
                return;
            }
            if (sample.value()) {
                judge(cue, reaction, sample.row(), time, clause, limit);
                return;
            }
        }
        notices.add(new Notice(
                "reaction-time",
                cue.time(),
                "SUBSET-041 " + clause,
                () -> summary("reaction.none", cue, reaction, RELATED, limit),
                () -> List.of(
                        new Fact(Words.of("cue." + cue.name()), cue.row(), false),
                        Gaps.closing(log, cue.time(), cue.time() + RELATED, Words.of("reaction." + reaction)))));
    }

    /** Seen only where the DMI shows the old end as its target, in a record after the limit, and later no longer. */
    private void newAuthority(Cue cue, String clause, long limit) {
        Signal<Double> distance = new Supervision(run).targetDistance();
        // The start of a mode profile is a target too, and may lie just at the old end.
        if (!Double.valueOf(0).equals(new Supervision(run).target().value(cue.time()))
                || run.timeline().payload(cue.row()).indexOf("M_MAMODE", 0) >= 0) {
            return;
        }
        double old = shownEnd(distance.at(cue.time()));
        long stale = cue.time();
        for (long time = distance.nextChange(stale); time <= cue.time() + RELATED; time = distance.nextChange(time)) {
            Signal.Sample<Double> shown = distance.at(time);
            if (shown == null || Double.isNaN(old)) {
                return;
            }
            if (!(Math.abs(shownEnd(shown) - old) <= MOVED)) {
                Telegram newest =
                        last(time, RELATED, telegram -> heeded(telegram, 15) != null || heeded(telegram, 12) != null);
                if (stale > cue.time() + limit
                        && reachesBeyond(cue, old)
                        && isUnderMa(time)
                        && (newest == null || newest.time() <= cue.time())) {
                    judge(cue, "new-target", shown.row(), time, clause, limit);
                }
                return;
            }
            stale = time;
        }
    }

    /** A loop's MA is not followed, so it is taken to. */
    private boolean reachesBeyond(Cue cue, double place) {
        Authorities.Given ma = model.authorities().last().value(cue.time());
        return run.timeline().kind(cue.row()) == Kind.INFILL
                || (ma != null && ma.ma().end() > place + MOVED);
    }

    private double shownEnd(Signal.@Nullable Sample<Double> distance) {
        return distance == null ? Double.NaN : run.odometer().at(distance.time()) + distance.value();
    }

    private void levelChange(Signal.Sample<Level> level) {
        Telegram order = last(level.time(), RELATED, telegram -> heeded(telegram, 41) != null);
        if (order != null
                && order.number() == Telegram.BALISE
                && Objects.requireNonNull(heeded(order, 41)).first("D_LEVELTR") == NOW
                && Objects.equals(
                        run.onboard().level().at(order.time()),
                        run.onboard().level().at(level.time() - 1))) {
            judge(passed(order), "level-shown", level.row(), level.time(), "5.2.1.3", 1_500);
        }
    }

    private void text(int row, long time) {
        Predicate<Packet> atOnce = packet -> packet.first("D_TEXTDISPLAY") == NOW
                && packet.first("M_MODETEXTDISPLAY") == 15
                && packet.first("M_LEVELTEXTDISPLAY") >= 4
                // A text to be acknowledged waits for its turn.
                && packet.first("Q_TEXTCONFIRM") == 0
                && packet.text().equals(run.timeline().text(row));
        Telegram order = last(
                time,
                RELATED,
                telegram -> telegram.hasText()
                        && Stream.ofNullable(model.reception(telegram.row()))
                                .flatMap(reception -> reception.heeded().stream())
                                .anyMatch(atOnce));
        if (order != null && order.number() == Telegram.BALISE) {
            judge(passed(order), "text-shown", row, time, "5.2.1.3", 1_500);
        }
    }

    private void call(Telegram call) {
        Predicate<Telegram> orders = telegram -> heeded(telegram, 131) != null
                || (heeded(telegram, 42) != null
                        && Objects.requireNonNull(heeded(telegram, 42)).first("Q_RBC") == 1);
        // Any message from that RBC since the order shows that this call is a later one.
        Telegram order = last(
                call.time(),
                3 * CONNECTION_SET_UP,
                telegram -> orders.test(telegram)
                        || (telegram.number() != Telegram.BALISE && telegram.rbc() == call.rbc()));
        if (order == null || !orders.test(order)) {
            return;
        }
        List<Telegram> sent = log.telegrams(Kind.RADIO_TO_TRACK);
        // A train with one radio calls the next RBC only when it has left the first.
        boolean first = sent.subList(Telegram.ceiling(sent, order.time()), Telegram.ceiling(sent, call.time())).stream()
                .noneMatch(message -> message.number() == 155 || message.number() == 156);
        if (first && order.number() == Telegram.BALISE) {
            judge(passed(order), "call", call.row(), call.time(), "5.2.1.2", 1_500 + CONNECTION_SET_UP);
        } else if (first) {
            judge(
                    new Cue("call-order", order.row(), order.time()),
                    "call",
                    call.row(),
                    call.time(),
                    "5.2.1.7",
                    1_000 + CONNECTION_SET_UP);
        }
    }

    private @Nullable Telegram last(long time, long reach, Predicate<Telegram> wanted) {
        List<Telegram> received = run.received();
        for (int i = Telegram.ceiling(received, time + 1) - 1;
                i >= 0 && received.get(i).time() >= time - reach;
                i--) {
            if (wanted.test(received.get(i))) {
                return received.get(i);
            }
        }
        return null;
    }

    private Cue passed(Telegram group) {
        Rows balises = log.rows(Kind.BALISE);
        List<Telegram> groups = log.telegrams(Kind.BALISE);
        int next = Telegram.ceiling(groups, group.time() + 1);
        int last = (next < groups.size() ? balises.ceiling(groups.get(next).time()) : balises.size()) - 1;
        return new Cue("group", balises.row(last), run.odometer().timeAfter(balises.time(last), GROUP_PASSED));
    }

    /** Either stamp may be off by the recorder's resolution, so only more than that beyond the limit counts. */
    private void judge(Cue cue, String reaction, int row, long time, String clause, long limit) {
        long taken = time - cue.time();
        if (taken > limit + run.resolution() && log.coverage().isComplete(cue.time(), time)) {
            notices.add(new Notice(
                    "reaction-time",
                    cue.time(),
                    "SUBSET-041 " + clause,
                    () -> summary("reaction.slow", cue, reaction, taken, limit),
                    () -> List.of(
                            new Fact(Words.of("cue." + cue.name()), cue.row(), false),
                            new Fact(Words.of("reaction." + reaction), row, false))));
        }
    }

    private static Text summary(String key, Cue cue, String reaction, long taken, long limit) {
        return Words.of(
                key,
                Words.of("cue." + cue.name()),
                Words.clock(cue.time()),
                Words.of("reaction." + reaction),
                Words.seconds(taken),
                Words.seconds(limit));
    }
}
