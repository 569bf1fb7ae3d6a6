package org.etcslog.analyzer.internal.cause;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.LabelledEvent;
import org.etcslog.analyzer.internal.check.Logic;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Probe;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.States;
import org.etcslog.analyzer.internal.check.Truth;
import org.etcslog.analyzer.internal.check.Wording;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.run.TrackTexts;
import org.etcslog.analyzer.internal.words.Phrases;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/**
 * A plain text from the track, and how the DMI followed its conditions (SUBSET-026 3.12.3.4).
 *
 * @param wanted the texts that the failed checkpoint names; without any, every text counts
 * @param planned the texts that the test case names
 */
record TextOrder(Course course, List<Wording> wanted, List<Wording> planned) implements Probe {
    private static final long REACTION = 3_000;
    private static final long REACH = 30 * 60_000;
    private static final long ANYWHERE = 32767;
    private static final long ENDLESS = 1023;
    private static final long ANY_MODE = 15;
    private static final Map<Long, Mode> MODES = Map.of(
            0L, Mode.FS, 1L, Mode.OS, 2L, Mode.SR, 4L, Mode.UN, 6L, Mode.SB, 7L, Mode.TR, 8L, Mode.PT, 12L, Mode.LS,
            14L, Mode.RV);
    private static final Map<Long, Level> LEVELS = Map.of(0L, Level.L0, 1L, Level.LNTC, 2L, Level.L1, 3L, Level.L2);
    private static final Pattern ACKNOWLEDGEMENT =
            new LabelledEvent(Kind.DRIVER_ACTION, List.of("ack-plain-text"), List.of());

    /** The values of {@code text-order}. */
    enum Course {
        /** Due, and not shown. */
        NOT_SHOWN,
        /** Still shown after its end. */
        OVERSTAYS,
        /** Shown, and waiting for the driver. Its time is when it appeared. */
        ASKS,
        /** Shown and removed as ordered, or never due. */
        OBEYED,
        /** Received, whatever became of it. */
        SENT,
        /** Not in the words that the RBC log has from the operator. */
        ALTERED,
        /** Not the text of the checkpoint, nor of any other. */
        OTHER
    }

    /** A text packet, and the telegram that brought it. */
    private record Order(Telegram telegram, Packet packet) {
        Text quoted() {
            return Words.of("quoted", packet.text());
        }

        Fact fact() {
            Text conditions = Text.of(Stream.of("Q_TEXTCONFIRM", "T_TEXTDISPLAY", "D_TEXTDISPLAY", "L_TEXTDISPLAY")
                    .filter(name -> packet.first(name) != (name.startsWith("T") ? ENDLESS : ANYWHERE))
                    .map(name -> name + " = " + packet.first(name))
                    .collect(Collectors.joining(", ")));
            String key = telegram.number() == Telegram.BALISE ? "balise" : "receives";
            return new Fact(Words.of(key, Phrases.of("text.order", quoted(), conditions)), packet.row(), false);
        }
    }

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        List<Telegram> received = scope.run().received();
        return received.subList(Telegram.ceiling(received, from - REACH), Telegram.ceiling(received, to + 1)).stream()
                .flatMap(telegram -> telegram.packets().stream()
                        .filter(packet -> !packet.text().isEmpty())
                        .map(packet -> new Order(telegram, packet)))
                .flatMap(order -> Stream.ofNullable(match(scope, order)));
    }

    private @Nullable Match match(Scope scope, Order order) {
        boolean named = wanted.isEmpty() || is(order, wanted);
        if (course == Course.OTHER || !named) {
            return course == Course.OTHER && !named && !is(order, others())
                    ? Probe.match(order.telegram().time(), order.fact())
                    : null;
        }
        Run run = scope.run();
        if (course == Course.SENT || course == Course.ALTERED) {
            return course == Course.SENT ? Probe.match(order.telegram().time(), order.fact()) : altered(run, order);
        }
        Condition shown = States.text(List.of(Wording.of(order.packet().text())), true);
        long due = due(scope, order);
        long appears = shown.find(scope, order.telegram().time(), Math.min(run.end(), due + REACTION), Truth::holds);
        if (appears == Signal.NEVER) {
            boolean owed = due < Signal.NEVER && end(scope, order, due) > due + REACTION;
            if (course == Course.NOT_SHOWN && owed && shown.blind(scope, due, due + REACTION) == null) {
                Fact lack = new Fact(Phrases.of("text.not-shown", order.quoted()), run.rowAt(due + REACTION), false);
                return Probe.match(due, order.fact(), lack);
            }
            return course == Course.OBEYED && !owed
                    ? Probe.match(order.telegram().time(), order.fact())
                    : null;
        }
        Fact appeared = shown.facts(scope, appears).get(0);
        long ends = end(scope, order, appears);
        long goes = shown.find(scope, appears, run.end(), truth -> !truth.holds());
        boolean overstays = ends + REACTION <= run.end() && goes > ends + REACTION;
        return switch (course) {
            case OVERSTAYS ->
                overstays
                        ? Probe.match(
                                ends,
                                order.fact(),
                                appeared,
                                new Fact(Phrases.of("text.ends"), run.rowAt(ends), true),
                                new Fact(Phrases.of("text.stays", order.quoted()), run.rowAt(ends + REACTION), false))
                        : null;
            case ASKS ->
                order.packet().first("Q_TEXTCONFIRM") > 0 ? Probe.match(appears, appeared, order.fact()) : null;
            case OBEYED ->
                !overstays && (goes == Signal.NEVER || goes >= ends - REACTION)
                        ? Probe.match(order.telegram().time(), order.fact(), appeared)
                        : null;
            default -> null;
        };
    }

    private static @Nullable Match altered(Run run, Order order) {
        long time = order.telegram().time();
        return new TrackTexts(run)
                .between(time, time).stream()
                        .filter(sent -> run.timeline().kind(sent.row()) == Kind.TRACKSIDE_EVENT)
                        .map(sent -> new Fact(
                                Phrases.of("text.entered", Words.of("quoted", sent.words())), sent.row(), false))
                        .map(entered -> Probe.match(time, order.fact(), entered))
                        .findFirst()
                        .orElse(null);
    }

    /** A wording that also fits the checkpoint's text only serves to find that, and names no text of its own. */
    private List<Wording> others() {
        return planned.stream()
                .filter(wording ->
                        wanted.stream().noneMatch(own -> Wording.anyMatches(List.of(wording), own.written())))
                .toList();
    }

    private static boolean is(Order order, List<Wording> wordings) {
        return Wording.anyMatches(wordings, order.packet().text());
    }

    /** When all its start conditions hold, which is when it is due at the latest; else never. */
    private static long due(Scope scope, Order order) {
        long from = reaches(scope.run(), order, order.packet().first("D_TEXTDISPLAY"), 0);
        List<Condition> states = states(order, 0);
        return states.isEmpty() || from == Signal.NEVER
                ? from
                : Logic.all(states).find(scope, from, scope.run().end(), Truth::holds);
    }

    /** When it must go. One that asks for an acknowledgement stays until then, and perhaps until its end conditions. */
    private static long end(Scope scope, Order order, long appears) {
        Packet packet = order.packet();
        List<Long> ends = new ArrayList<>();
        if (packet.first("T_TEXTDISPLAY") != ENDLESS) {
            ends.add(appears + packet.first("T_TEXTDISPLAY") * 1000);
        }
        if (packet.first("L_TEXTDISPLAY") != ANYWHERE) {
            long start = packet.first("D_TEXTDISPLAY") == ANYWHERE ? 0 : packet.first("D_TEXTDISPLAY");
            ends.add(reaches(scope.run(), order, start, packet.first("L_TEXTDISPLAY")));
        }
        for (Condition state : states(order, 1)) {
            long held = state.find(scope, appears, scope.run().end(), Truth::holds);
            ends.add(state.find(scope, held, scope.run().end(), Truth.FALSE::equals));
        }
        long conditions = ends.isEmpty()
                ? Signal.NEVER
                : packet.first("Q_TEXTDISPLAY") == 1 ? Collections.max(ends) : Collections.min(ends);
        if (packet.first("Q_TEXTCONFIRM") <= 0) {
            return conditions;
        }
        Match ack = ACKNOWLEDGEMENT.first(scope, appears, scope.run().end());
        return ack == null
                ? Signal.NEVER
                : packet.first("Q_CONFTEXTDISPLAY") == 1 ? Math.max(ack.time(), conditions) : ack.time();
    }

    private static long reaches(Run run, Order order, long start, long length) {
        long now = order.telegram().time();
        if (start == ANYWHERE) {
            return now;
        }
        double ahead = run.odometer().reference(order.telegram())
                + order.packet().metres(start + length)
                - run.odometer().interpolate(now);
        return ahead <= 0 ? now : run.odometer().timeAfter(now, ahead);
    }

    /** The mode and the level of its start (0) or its end (1). */
    private static List<Condition> states(Order order, int which) {
        long[] modes = order.packet().all("M_MODETEXTDISPLAY");
        long[] levels = order.packet().all("M_LEVELTEXTDISPLAY");
        List<Condition> states = new ArrayList<>();
        if (which < modes.length && modes[which] != ANY_MODE) {
            states.add(States.mode(Stream.ofNullable(MODES.get(modes[which])).toList()));
        }
        if (which < levels.length && LEVELS.containsKey(levels[which])) {
            states.add(States.level(Stream.ofNullable(LEVELS.get(levels[which])).toList()));
        }
        return states;
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of("telegram", Words.of("text", "…"));
    }
}
