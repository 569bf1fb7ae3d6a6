package org.etcslog.analyzer.internal.cause;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Probe;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.States;
import org.etcslog.analyzer.internal.check.Truth;
import org.etcslog.analyzer.internal.check.Wording;
import org.etcslog.analyzer.internal.display.SentTexts;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.TrackText;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A plain text from the track, and how the DMI followed its conditions (SUBSET-026 3.12.3.4).
 *
 * @param wanted the texts that the failed checkpoint names; without any, every text counts
 * @param planned the texts that the test case names
 */
record TextOrder(Course course, List<Wording> wanted, List<Wording> planned) implements Probe {
    private static final long REACTION = 3_000;
    private static final long TEXTS_WAIT = 600_000;
    private static final long REACH = 30 * 60_000;
    private static final long ANYWHERE = 32767;
    private static final long ENDLESS = 1023;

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

    /** A text that the train had to take. */
    private record Order(TrackText text, Telegram telegram, Packet packet) {
        Text quoted() {
            return Words.of("quoted", packet.text());
        }

        Fact fact() {
            Text conditions = Text.of(Stream.of("Q_TEXTCONFIRM", "T_TEXTDISPLAY", "D_TEXTDISPLAY", "L_TEXTDISPLAY")
                    .filter(name -> packet.first(name) != (name.startsWith("T") ? ENDLESS : ANYWHERE))
                    .map(name -> name + " = " + packet.first(name))
                    .collect(Collectors.joining(", ")));
            String key = telegram.number() == Telegram.BALISE ? "balise" : "receives";
            return new Fact(Words.of(key, Words.of("text.order", quoted(), conditions)), packet.row(), false);
        }
    }

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        return new OnboardModel(scope.run())
                .texts().stream()
                        .filter(text -> !text.isFixed() && text.received() >= from - REACH && text.received() <= to)
                        .map(text -> new Order(
                                text, text.datum().telegram(), text.datum().packet()))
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
        long due = order.text().due();
        long appears = shown.find(scope, order.telegram().time(), Math.min(run.end(), due + REACTION), Truth::holds);
        if (appears == Signal.NEVER) {
            boolean owed = due < Signal.NEVER
                    && order.text().origin() != Origin.ASSUMED
                    && order.text().ends() > due + REACTION;
            if (course == Course.NOT_SHOWN && owed && shown.blind(scope, due, due + REACTION) == null) {
                Fact lack = new Fact(Words.of("text.not-shown", order.quoted()), run.rowAt(due + REACTION), false);
                return Probe.match(due, order.fact(), lack);
            }
            return course == Course.OBEYED && !owed
                    ? Probe.match(order.telegram().time(), order.fact())
                    : null;
        }
        Fact appeared = shown.facts(scope, appears).get(0);
        long ends = order.text().endsIfShownAt(run, appears);
        long goes = shown.find(scope, appears, run.end(), truth -> !truth.holds());
        boolean overstays = ends + REACTION <= run.end() && goes > ends + REACTION;
        return switch (course) {
            case OVERSTAYS ->
                overstays && !mayBeAcknowledgedUnseen(run, order, ends)
                        ? Probe.match(
                                ends,
                                order.fact(),
                                appeared,
                                new Fact(Words.of("text.ends"), run.rowAt(ends), true),
                                new Fact(Words.of("text.stays", order.quoted()), run.rowAt(ends + REACTION), false))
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

    /** An earlier acknowledgement that fell into a gap would make this one belong to another text. */
    private static boolean mayBeAcknowledgedUnseen(Run run, Order order, long ends) {
        return order.packet().first("Q_TEXTCONFIRM") > 0
                && !run.primary().coverage().isComplete(Math.max(run.start(), ends - TEXTS_WAIT), ends);
    }

    private static @Nullable Match altered(Run run, Order order) {
        long time = order.telegram().time();
        return new SentTexts(run)
                .between(time, time).stream()
                        .filter(sent -> run.timeline().kind(sent.row()) == Kind.TRACKSIDE_EVENT)
                        .map(sent ->
                                new Fact(Words.of("text.entered", Words.of("quoted", sent.words())), sent.row(), false))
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

    @Override
    public Text describe(Scope scope) {
        return Words.of("telegram", Words.of("text", "…"));
    }
}
