package org.etcslog.analyzer.internal.traffic;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Traffic;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/** The figures of a run's radio traffic over some time. */
public final class TrafficReport {
    /** Beyond this many messages, only the disturbed ones are listed. The figures count all. */
    private static final int MOST_LISTED = 2_000;

    private static final Set<Integer> SESSION_ENDS = Set.of(39, 154, 156);

    private final Run run;
    private final long from;
    private final long to;
    private final Pairing pairing;
    private final List<Transfer> transfers;

    private TrafficReport(Run run, long from, long to) {
        this.run = run;
        this.from = from;
        this.to = to;
        this.pairing = Pairing.of(run);
        this.transfers = pairing.between(from, to);
    }

    /** Null if there is no radio message in that time. */
    public static @Nullable Traffic of(Run run, long from, long to) {
        TrafficReport report = new TrafficReport(run, from, to);
        return report.transfers.isEmpty() ? null : report.traffic();
    }

    private Traffic traffic() {
        Double contact =
                new OnboardModel(run).nationalValues().value("T_NVCONTACT").value(Math.min(to, run.end()));
        return new Traffic(
                messages(),
                direction(true),
                direction(false),
                longestSilence(),
                contact == null || contact.isInfinite() ? null : Duration.ofSeconds(contact.longValue()),
                Arrays.stream(Procedure.values())
                        .flatMap(procedure -> procedure.exchanges(run, from, to).stream())
                        .toList(),
                caveats(contact));
    }

    private List<Traffic.Message> messages() {
        return IntStream.range(0, transfers.size())
                .filter(i -> i < MOST_LISTED || isDisturbed(transfers.get(i)))
                .limit(2L * MOST_LISTED)
                .mapToObj(i -> message(transfers.get(i)))
                .toList();
    }

    private static boolean isDisturbed(Transfer transfer) {
        return transfer.fate() != Traffic.Fate.DELIVERED && transfer.fate() != Traffic.Fate.ONE_SIDED;
    }

    private Traffic.Message message(Transfer transfer) {
        Event sent = event(transfer.sent());
        Event received = event(transfer.received());
        String rbc = sent == null ? null : sent.rbc();
        return new Traffic.Message(
                transfer.telegram().number(),
                transfer.toTrain(),
                rbc != null || received == null ? rbc : received.rbc(),
                sent,
                received,
                transfer.fate());
    }

    private @Nullable Event event(@Nullable Telegram message) {
        return message == null ? null : run.timeline().event(message.row());
    }

    private Traffic.@Nullable Direction direction(boolean toTrain) {
        if (!pairing.isTied()) {
            return null;
        }
        List<Transfer> own = transfers.stream()
                .filter(transfer -> transfer.toTrain() == toTrain)
                .toList();
        long[] delays = own.stream()
                .filter(Transfer::isPaired)
                .mapToLong(Transfer::delay)
                .sorted()
                .toArray();
        return new Traffic.Direction(
                delays.length,
                count(own, Traffic.Fate.LOST),
                count(own, Traffic.Fate.DUPLICATE),
                count(own, Traffic.Fate.REORDERED),
                percentile(delays, 50),
                percentile(delays, 95),
                percentile(delays, 100));
    }

    private static int count(List<Transfer> some, Traffic.Fate fate) {
        return (int) some.stream().filter(transfer -> transfer.fate() == fate).count();
    }

    /** By nearest rank, so that it is a delay that occurred. */
    private static @Nullable Duration percentile(long[] sorted, int percent) {
        return sorted.length == 0 ? null : Duration.ofMillis(sorted[(sorted.length * percent + 99) / 100 - 1]);
    }

    /** From each message to the next, or to the end; not over a gap, nor after the session has ended. */
    private @Nullable Duration longestSilence() {
        Log log = run.primary();
        List<Telegram> heard = log.telegrams(Kind.RADIO_TO_TRAIN);
        long longest = -1;
        for (int i = Math.max(0, Telegram.ceiling(heard, from) - 1);
                i < heard.size() && heard.get(i).time() <= to;
                i++) {
            long begins = heard.get(i).time();
            long ends = i + 1 < heard.size() ? heard.get(i + 1).time() : run.end();
            Coverage.Gap gap = log.coverage().gapIn(begins, ends);
            ends = Math.min(sessionEnd(begins, Math.min(ends, to)), gap == null ? ends : gap.from());
            if (!SESSION_ENDS.contains(heard.get(i).number()) && ends >= from) {
                longest = Math.max(longest, ends - begins);
            }
        }
        return longest < 0 ? null : Duration.ofMillis(longest);
    }

    private long sessionEnd(long begins, long ends) {
        List<Telegram> sent = run.primary().telegrams(Kind.RADIO_TO_TRACK);
        for (int i = Telegram.ceiling(sent, begins);
                i < sent.size() && sent.get(i).time() < ends;
                i++) {
            if (SESSION_ENDS.contains(sent.get(i).number())) {
                return sent.get(i).time();
            }
        }
        return ends;
    }

    private List<Text> caveats(@Nullable Double contact) {
        List<Text> caveats = new ArrayList<>();
        if (run.rbc().isEmpty() || run.recorder().isEmpty()) {
            caveats.add(Words.of(run.rbc().isEmpty() ? "traffic.recorder-only" : "traffic.rbc-only"));
        } else if (!pairing.isTied()) {
            caveats.add(Words.of("traffic.untied"));
        } else {
            Source.Clock clock = run.sourceOf(run.rbc().rows().row(0)).clock();
            caveats.add(Words.of(
                    clock.basis() == Source.Clock.Basis.MATCHED ? "traffic.clock-matched" : "traffic.clock-unmeasured",
                    Words.seconds(clock.aheadMillis()),
                    Words.seconds(pairing.uncertainty())));
            int oneSided = count(transfers, Traffic.Fate.ONE_SIDED);
            if (oneSided > 0) {
                caveats.add(Words.of("traffic.one-sided", oneSided));
            }
        }
        if (contact == null) {
            caveats.add(Words.of("traffic.no-contact-time"));
        }
        if (transfers.size() > MOST_LISTED) {
            caveats.add(Words.of("traffic.shortened", MOST_LISTED, transfers.size()));
        }
        return List.copyOf(caveats);
    }
}
