package org.etcslog.analyzer.internal.cause;

import java.util.List;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Traffic;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Gaps;
import org.etcslog.analyzer.internal.check.IgnoredTelegrams;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Probe;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.traffic.Pairing;
import org.etcslog.analyzer.internal.traffic.Procedure;
import org.etcslog.analyzer.internal.traffic.Transfer;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Lists;
import org.etcslog.decoder.Kind;

/** A radio message, and what became of it. */
record MessageFate(Pattern message, Fate fate) implements Probe {
    /** A delay beyond the clocks' uncertainty that no working link has. */
    private static final long LATE = 2_000;

    /** The values of {@code fate}. */
    enum Fate {
        DELIVERED,
        LOST,
        /** Lost with everything else on its link. */
        OUTAGE,
        LATE,
        /** Rejected, and its sender stamped it no later than the message before. */
        STALE,
        REJECTED,
        UNACKNOWLEDGED;

        boolean needsRbcLog() {
            return this != REJECTED && this != UNACKNOWLEDGED;
        }
    }

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        return message.all(scope, from, to).flatMap(match -> {
            Transfer transfer = Pairing.of(scope.run()).at(match.row());
            List<Fact> more = transfer == null ? List.of() : facts(scope.run(), transfer);
            return more.isEmpty()
                    ? Stream.empty()
                    : Stream.of(new Match(
                            match.time(),
                            match.row(),
                            () -> Lists.concat(match.facts().get(), more)));
        });
    }

    /** Empty if it met another fate. */
    private List<Fact> facts(Run run, Transfer transfer) {
        Telegram received = transfer.received();
        if (received == null) {
            return fate == Fate.LOST && transfer.fate() == Traffic.Fate.LOST
                    ? List.of(absent(run, transfer))
                    : fate == Fate.OUTAGE && transfer.inOutage() ? outage(run, transfer) : List.of();
        }
        long slack = Pairing.of(run).uncertainty();
        return switch (fate) {
            case DELIVERED, LATE ->
                transfer.isPaired() && (transfer.delay() > LATE + slack) == (fate == Fate.LATE)
                        ? List.of(new Fact(
                                Words.of("fate.arrives", Words.seconds(transfer.delay()), Words.seconds(slack)),
                                received.row(),
                                false))
                        : List.of();
            case REJECTED -> rejection(run, received);
            case STALE -> stale(run, transfer, rejection(run, received));
            case UNACKNOWLEDGED ->
                transfer.toTrain() && Procedure.isUnacknowledged(run, received)
                        ? List.of(new Fact(Words.of("fate.unacknowledged"), run.rowAt(received.time() + 10_000), false))
                        : List.of();
            case LOST, OUTAGE -> List.of();
        };
    }

    private static Fact absent(Run run, Transfer lost) {
        Log receiver = lost.toTrain() ? run.recorder() : run.rbc();
        Text words = Words.of(lost.toTrain() ? "fate.not-in-recorder" : "fate.not-in-rbc-log");
        return new Fact(
                words,
                Gaps.closing(receiver, lost.time(), lost.time() + LATE, words).row(),
                false);
    }

    private static List<Fact> outage(Run run, Transfer first) {
        List<Transfer> lost = Pairing.of(run).between(first.time(), run.end()).stream()
                .takeWhile(transfer -> transfer.received() == null)
                .filter(Transfer::inOutage)
                .toList();
        Transfer last = lost.isEmpty() ? first : lost.get(lost.size() - 1);
        long toTrain = lost.stream().filter(Transfer::toTrain).count();
        return List.of(
                absent(run, first),
                new Fact(
                        Words.of("fate.outage", toTrain, lost.size() - toTrain),
                        last.telegram().row(),
                        false));
    }

    private static List<Fact> rejection(Run run, Telegram received) {
        return Stream.ofNullable(IgnoredTelegrams.error(run, received.row())).toList();
    }

    private static List<Fact> stale(Run run, Transfer transfer, List<Fact> rejection) {
        Telegram sent = transfer.sent();
        if (sent == null || rejection.isEmpty()) {
            return List.of();
        }
        List<Telegram> logged = run.rbc().telegrams(Kind.RADIO_TO_TRAIN);
        int index = logged.indexOf(sent) - 1;
        while (index >= 0 && logged.get(index).rbc() != sent.rbc()) {
            index--;
        }
        long older = index < 0 ? -1 : logged.get(index).header("T_TRAIN") - sent.header("T_TRAIN");
        return older < 0
                ? List.of()
                : List.of(
                        new Fact(
                                Words.of("fate.stale", Words.seconds(older * 10)),
                                logged.get(index).row(),
                                false),
                        rejection.get(0));
    }

    @Override
    public Checkpoint.Interface seenAt() {
        return message.seenAt();
    }

    @Override
    public Text describe(Scope scope) {
        return message.describe(scope);
    }
}
