package org.etcslog.analyzer.internal.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.etcslog.analyzer.Traffic;
import org.etcslog.analyzer.internal.run.Delivery;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** What became of every radio message of a run. */
public final class Pairing {
    /** A message counts as lost only if the receiver's file is complete for this long after it. */
    private static final long PATIENCE = 10_000;

    /** So many losses in a row, over so long, are no single mishap. */
    private static final int OUTAGE_LOSSES = 3;

    private static final long OUTAGE_TIME = 3_000;

    private final Run run;
    private final List<Transfer> transfers = new ArrayList<>();
    private final Map<Integer, Transfer> byRow = new HashMap<>();
    private final boolean tied;

    private Pairing(Run run) {
        this.run = run;
        for (Delivery delivery : run.deliveries()) {
            Traffic.Fate fate = delivery.isPaired()
                    ? Traffic.Fate.DELIVERED
                    : delivery.repeated() ? Traffic.Fate.DUPLICATE : Traffic.Fate.ONE_SIDED;
            transfers.add(new Transfer(delivery.toTrain(), delivery.sent(), delivery.received(), fate, false));
        }
        transfers.sort(Comparator.comparingLong(Transfer::time));
        tied = transfers.stream().anyMatch(Transfer::isPaired);
        if (tied) {
            markLosses();
            markOvertaken();
            markOutages();
        }
        for (Transfer transfer : transfers) {
            if (transfer.sent() != null) {
                byRow.put(transfer.sent().row(), transfer);
            }
            if (transfer.received() != null) {
                byRow.put(transfer.received().row(), transfer);
            }
        }
    }

    public static Pairing of(Run run) {
        return run.once("pairing", () -> new Pairing(run));
    }

    /** Whether some message is in both files. Otherwise the log may be of another train or day, and proves nothing. */
    public boolean isTied() {
        return tied;
    }

    /** In order of sending. */
    public List<Transfer> between(long from, long to) {
        return transfers.stream()
                .filter(transfer -> transfer.time() >= from && transfer.time() <= to)
                .toList();
    }

    /** Null for a row that is no radio message of this run. */
    public @Nullable Transfer at(int row) {
        return byRow.get(row);
    }

    /** How far the RBC log's times may be off against the recorder's. */
    public long uncertainty() {
        Rows rows = run.rbc().rows();
        return rows.isEmpty() || run.recorder().isEmpty()
                ? 0
                : Math.max(run.uncertainty(rows.row(0)), run.uncertainty(rows.row(rows.size() - 1))) + run.coarseness();
    }

    /** A message that arrived and that its sender's file lacks, which is then no proof that others were not sent. */
    public @Nullable Transfer unlogged(boolean toTrain, long from, long to) {
        return between(from, to).stream()
                .filter(transfer -> transfer.toTrain() == toTrain && transfer.sent() == null)
                .filter(transfer -> transfer.fate() != Traffic.Fate.DUPLICATE)
                .findFirst()
                .orElse(null);
    }

    private void markLosses() {
        Set<Integer> logged = run.rbc().messages().stream().map(Telegram::rbc).collect(Collectors.toSet());
        // Where a recorder names no RBC, only messages that the log lacks betray a second one.
        boolean wholeLog = unlogged(true, run.start(), run.end()) == null;
        long slack = uncertainty();
        transfers.replaceAll(transfer -> {
            if (transfer.received() != null) {
                return transfer;
            }
            Log receiver = transfer.toTrain() ? run.recorder() : run.rbc();
            int rbc = transfer.telegram().rbc();
            boolean listening = transfer.toTrain()
                    || (((rbc == Timeline.ABSENT || logged.contains(Timeline.ABSENT)) ? wholeLog : logged.contains(rbc))
                            && !Boolean.TRUE.equals(run.panel().failed("rbc").value(transfer.time() + PATIENCE / 2))
                            && !Boolean.TRUE.equals(run.panel().failed("rbc").value(transfer.time())));
            boolean lost = listening
                    && receiver.canHold(transfer.toTrain() ? Kind.RADIO_TO_TRAIN : Kind.RADIO_TO_TRACK)
                    && receiver.coverage().isComplete(transfer.time() - slack, transfer.time() + PATIENCE);
            return lost ? transfer.as(Traffic.Fate.LOST, false) : transfer;
        });
    }

    private void markOvertaken() {
        Map<List<?>, Transfer> earliest = new HashMap<>();
        for (int i = transfers.size() - 1; i >= 0; i--) {
            Transfer transfer = transfers.get(i);
            if (transfer.isPaired()) {
                List<?> link = List.of(transfer.toTrain(), transfer.telegram().rbc());
                Transfer later = earliest.get(link);
                if (later == null || later.time() + later.delay() >= transfer.time() + transfer.delay()) {
                    earliest.put(link, transfer);
                } else if (later.time() > transfer.time()) {
                    transfers.set(i, transfer.as(Traffic.Fate.REORDERED, false));
                }
            }
        }
    }

    /** Losses towards the RBC alone could also be an RBC that has stopped, so one must be towards the train. */
    private void markOutages() {
        for (int from = 0, to; from < transfers.size(); from = to + 1) {
            to = from;
            while (to < transfers.size() && transfers.get(to).received() == null) {
                to++;
            }
            List<Transfer> series = transfers.subList(from, to);
            List<Transfer> lost = series.stream()
                    .filter(transfer -> transfer.fate() == Traffic.Fate.LOST)
                    .toList();
            if (lost.size() >= OUTAGE_LOSSES
                    && lost.get(lost.size() - 1).time() - lost.get(0).time() >= OUTAGE_TIME
                    && lost.stream().anyMatch(Transfer::toTrain)) {
                series.replaceAll(transfer -> transfer.as(transfer.fate(), transfer.fate() == Traffic.Fate.LOST));
            }
        }
    }
}
