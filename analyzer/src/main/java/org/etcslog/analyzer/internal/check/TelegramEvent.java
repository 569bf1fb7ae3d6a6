package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.Reception;
import org.etcslog.analyzer.internal.onboard.Ruling;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.EnumSpelling;
import org.etcslog.common.Lists;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;

/** A balise group read, or a radio message sent or received. */
public record TelegramEvent(Channel channel, TelegramFilter filter) implements Pattern {
    /** The arrival of a message that is older than this does not show when the RBC sent it. */
    private static final long PROMPT = 10_000;

    /** Who gets the telegram from whom, and whose file shows it. */
    public enum Channel {
        BALISE,
        RECEIVES,
        SENDS,
        RBC_SENDS,
        RBC_RECEIVES,
        /** From a balise group or by radio. */
        TELEGRAM;

        public String key() {
            return EnumSpelling.of(this);
        }

        boolean isTrackside() {
            return this == RBC_SENDS || this == RBC_RECEIVES;
        }
    }

    @Override
    public @Nullable Match first(Scope scope, long from, long to) {
        Run run = scope.run();
        Match own = first(scope, own(run), from, to, filter);
        // Where the own side's file is missing, the other side's stands in. What arrived was sent, but not the reverse.
        boolean arrived = channel == Channel.RBC_SENDS || channel == Channel.SENDS;
        if (own != null || channel == Channel.BALISE || (!arrived && hasOwn(run))) {
            return own;
        }
        Log other = channel.isTrackside() ? run.recorder() : run.rbc();
        Match standIn = other.isEmpty() ? null : firstUnrecorded(scope, other, from, to);
        if (standIn == null) {
            return null;
        }
        return new Match(
                standIn.time(),
                standIn.row(),
                () -> standIn.facts().get().stream()
                        .map(fact -> secondHand(run, standIn, fact))
                        .toList());
    }

    /** The first that the other side has at a time when the own side's file could have missed it. */
    private @Nullable Match firstUnrecorded(Scope scope, Log other, long from, long to) {
        Run run = scope.run();
        Match match = first(scope, other, from, to, filter);
        while (match != null
                && hasOwn(run)
                && own(run).coverage().isComplete(match.time() - Run.REPORT_LAG, match.time())) {
            match = first(scope, other, match.time() + 1, to, filter);
        }
        return match;
    }

    private Fact secondHand(Run run, Match match, Fact fact) {
        long age = channel == Channel.RBC_SENDS ? run.radio().age(match.row()) : 0;
        if (age > PROMPT) {
            return fact.asUnproven(Words.of("lacks.sending", Words.seconds(age)));
        }
        boolean mayBeLost = (channel == Channel.RECEIVES || channel == Channel.TELEGRAM)
                && !run.radio().isAnswered(match.row());
        return mayBeLost ? fact.asUnproven(Words.of("lacks.arrival")) : fact.asInferred();
    }

    private @Nullable Match first(Scope scope, Log log, long from, long to, TelegramFilter wanted) {
        List<Telegram> telegrams = telegrams(scope.run(), log);
        TelegramFilter.Sieve sieve = wanted.sieve();
        for (int i = Telegram.ceiling(telegrams, from), end = Telegram.ceiling(telegrams, to + 1); i < end; i++) {
            Telegram telegram = telegrams.get(i);
            if (!sieve.passes(telegram)) {
                continue;
            }
            Reception reception = reception(scope.run(), log, telegram);
            List<Packet> counted = reception == null ? telegram.packets() : reception.heeded();
            if ((reception == null || !isLeftOut(reception, wanted)) && wanted.accepts(scope, telegram, counted)) {
                return new Match(
                        telegram.time(),
                        telegram.row(),
                        () -> List.of(fact(scope.run(), log, telegram, counted, reception)));
            }
        }
        return null;
    }

    private List<Telegram> telegrams(Run run, Log log) {
        return switch (channel) {
            case BALISE -> log.telegrams(Kind.BALISE);
            case RECEIVES, RBC_SENDS -> log.telegrams(Kind.RADIO_TO_TRAIN);
            case SENDS, RBC_RECEIVES -> log.telegrams(Kind.RADIO_TO_TRACK);
            case TELEGRAM -> log == run.primary() ? run.received() : List.of();
        };
    }

    /**
     * Null where all of a telegram counts. What the RBC sends is sent, whatever becomes of it. A telegram that the
     * on-board finds inconsistent is still the testers' stimulus, and {@link AcceptedEvent} keeps it from being a response.
     */
    private @Nullable Reception reception(Run run, Log log, Telegram telegram) {
        boolean onBoard = !channel.isTrackside() && channel != Channel.SENDS && log == run.primary();
        Reception reception = onBoard ? new OnboardModel(run).reception(telegram.row()) : null;
        return reception == null || reception.isPlain() || reception.ruling().isError() ? null : reception;
    }

    /** Where only packets are asked for, those beside an MA that is ignored still count. */
    private static boolean isLeftOut(Reception reception, TelegramFilter wanted) {
        return reception.ruling().isIgnored()
                && (!wanted.messages().isEmpty()
                        || (wanted.packets().isEmpty()
                                && wanted.texts().isEmpty()
                                && reception.telegram().number() == Telegram.BALISE));
    }

    /** The telegrams in a window that would fit, had the on-board not had to ignore them by one of these rulings. */
    public Stream<Match> ignored(Scope scope, long from, long to, Predicate<Ruling> counts) {
        Run run = scope.run();
        List<Telegram> telegrams = telegrams(run, run.primary());
        List<Match> found = new ArrayList<>();
        TelegramFilter.Sieve sieve = filter.sieve();
        for (int i = Telegram.ceiling(telegrams, from);
                i < telegrams.size() && telegrams.get(i).time() <= to;
                i++) {
            Telegram telegram = telegrams.get(i);
            Reception reception = sieve.passes(telegram) ? reception(run, run.primary(), telegram) : null;
            if (reception != null
                    && filter.accepts(scope, telegram, telegram.packets())
                    && (isLeftOut(reception, filter) || !filter.accepts(scope, telegram, reception.heeded()))) {
                Packet packet = reception.ruling().isIgnored()
                        ? null
                        : Lists.first(
                                filter.asked(telegram.packets()),
                                one -> reception.ruling(one).isIgnored());
                if (counts.test(packet == null ? reception.ruling() : reception.ruling(packet))) {
                    found.add(Probe.match(telegram.time(), IgnoredTelegrams.fact(reception, packet)));
                }
            }
        }
        return found.stream();
    }

    private Fact fact(Run run, Log log, Telegram telegram, List<Packet> counted, @Nullable Reception reception) {
        boolean toTrack = run.timeline().kind(telegram.row()) == Kind.RADIO_TO_TRACK;
        Channel seen = log == run.rbc()
                ? (toTrack ? Channel.RBC_RECEIVES : Channel.RBC_SENDS)
                : (toTrack ? Channel.SENDS : Channel.RECEIVES);
        Packet packet = filter.packets().isEmpty() && filter.texts().isEmpty()
                ? null
                : filter.asked(counted).stream().findFirst().orElse(null);
        Fact fact = new Fact(
                Words.of(seen.key(), Words.join(", ", filter.describe(telegram, counted))),
                packet != null ? packet.row() : telegram.row(),
                false);
        boolean doubtful = reception != null
                && (packet == null ? reception.ruling() : reception.ruling(packet)).effect() == Ruling.Effect.UNKNOWN;
        return reception != null && doubtful ? fact.asUnproven(reception.words(packet)) : fact;
    }

    private Log own(Run run) {
        return channel.isTrackside() ? run.rbc() : run.recorder();
    }

    /** Whether the own side's file is there, and is not a log that leaves such messages out. */
    private boolean hasOwn(Run run) {
        Kind kind = channel == Channel.RBC_SENDS ? Kind.RADIO_TO_TRAIN : Kind.RADIO_TO_TRACK;
        return !own(run).isEmpty() && (!channel.isTrackside() || own(run).canHold(kind));
    }

    @Override
    public boolean isRecordable(Scope scope) {
        return hasOwn(scope.run()) || first(scope, -Signal.NEVER, Signal.NEVER) != null;
    }

    @Override
    public @Nullable BlindSpot blind(Scope scope, long from, long to) {
        Run run = scope.run();
        BlindSpot parameter = filter.lacks(scope, from);
        if (parameter != null) {
            return parameter;
        }
        if (hasOwn(run)) {
            return Gaps.in(own(run), from, to);
        }
        // What was never sent cannot have been received.
        if (channel == Channel.RECEIVES || channel == Channel.RBC_RECEIVES) {
            return Gaps.in(run.primary(), from, to);
        }
        return BlindSpot.noSource(channel.isTrackside() ? "lacks.rbc" : "lacks.recorder");
    }

    @Override
    public List<Fact> instead(Scope scope, long from, long to) {
        Run run = scope.run();
        Log log = hasOwn(run) ? own(run) : run.primary();
        Match ignored = ignored(scope, from, to, ruling -> true).findFirst().orElse(null);
        Match similar = ignored != null
                        || (filter.messages().isEmpty() && filter.packets().isEmpty())
                ? ignored
                : first(scope, log, from, to, filter.loosened());
        Fact closing = Gaps.closing(log, from, to, describe(scope));
        return similar == null
                ? List.of(closing)
                : List.of(similar.facts().get().get(0), closing);
    }

    @Override
    public Text describe(Scope scope) {
        List<Text> parts = filter.describe(scope);
        return Words.of(
                channel.key(),
                parts.isEmpty()
                        ? Words.of(channel == Channel.BALISE ? "any.group" : "any.message")
                        : Words.join(", ", parts));
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return channel.isTrackside()
                ? Checkpoint.Interface.RBC
                : channel == Channel.BALISE ? Checkpoint.Interface.TRACK : Checkpoint.Interface.EVC;
    }
}
