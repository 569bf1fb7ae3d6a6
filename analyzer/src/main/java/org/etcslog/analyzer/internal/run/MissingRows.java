package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;

/**
 * The gaps that radio messages prove. What arrived was sent, so a sender's file that lacks it has lost rows there. A
 * message that only its sender has proves nothing, as the radio may have lost it, unless the other side answers it.
 */
final class MissingRows {
    /** The train's messages, and those that an RBC sends only in answer to them. */
    private static final Map<Integer, Set<Integer>> ANSWERS =
            Map.of(155, Set.of(32), 129, Set.of(8), 130, Set.of(27, 28), 156, Set.of(39), 157, Set.of(40, 41, 43));

    private static final long USUAL_DELAY = 1_000;

    private final Run run;
    private final List<Coverage.Gap> ofRecorder = new ArrayList<>();
    private final List<Coverage.Gap> ofRbc = new ArrayList<>();

    /** Files that share no message may be of different trains or days, and prove nothing about each other. */
    MissingRows(Run run) {
        this.run = run;
        if (run.deliveries().stream().anyMatch(Delivery::isPaired)) {
            run.deliveries().forEach(this::examine);
        }
        if (run.rbc().isGleaned()) {
            notBorneOut();
        }
    }

    /** A log that was read with no format is complete only from the first to the last message that the recorder has too. */
    private void notBorneOut() {
        Rows rows = run.rbc().rows();
        LongSummaryStatistics shared = run.deliveries().stream()
                .filter(Delivery::isPaired)
                .mapToLong(
                        delivery -> Objects.requireNonNull(delivery.toTrain() ? delivery.sent() : delivery.received())
                                .time())
                .summaryStatistics();
        if (shared.getCount() == 0) {
            ofRbc.addAll(Coverage.around(rows, -Signal.NEVER, Signal.NEVER));
            return;
        }
        ofRbc.addAll(Coverage.around(rows, -Signal.NEVER, shared.getMin() - 1));
        ofRbc.addAll(Coverage.around(rows, shared.getMax() + 1, Signal.NEVER));
        for (Coverage.Gap gap : run.recorder().coverage().inner().gaps()) {
            ofRbc.addAll(Coverage.around(rows, gap.from(), gap.to()));
        }
    }

    List<Coverage.Gap> ofRecorder() {
        return ofRecorder;
    }

    List<Coverage.Gap> ofRbc() {
        return ofRbc;
    }

    private void examine(Delivery delivery) {
        Telegram sent = delivery.sent();
        Telegram received = delivery.received();
        long slack = run.uncertainty(run.rbc().rows().row(0)) + run.coarseness();
        if (sent == null && received != null && !delivery.repeated()) {
            Log sender = delivery.toTrain() ? run.rbc() : run.recorder();
            if (sender.canHold(delivery.toTrain() ? Kind.RADIO_TO_TRAIN : Kind.RADIO_TO_TRACK)) {
                long age = Math.min(Math.max(run.radio().age(received.row()), USUAL_DELAY), Radio.QUIET_SESSION);
                (delivery.toTrain() ? ofRbc : ofRecorder)
                        .addAll(Coverage.around(sender.rows(), received.time() - age - slack, received.time() + slack));
            }
        } else if (sent != null
                && received == null
                && !delivery.toTrain()
                && run.rbc().canHold(Kind.RADIO_TO_TRACK)) {
            List<Telegram> replies = run.rbc().telegrams(Kind.RADIO_TO_TRAIN);
            during(replies, sent.time() - slack, sent.time() + Delivery.PROMPT).stream()
                    .filter(reply -> answersOnly(reply, sent))
                    .findFirst()
                    .ifPresent(reply ->
                            ofRbc.addAll(Coverage.around(run.rbc().rows(), sent.time() - slack, reply.time())));
        }
    }

    /** Whether a reply answers the request, and cannot be meant for a like one that the log holds. */
    private boolean answersOnly(Telegram reply, Telegram request) {
        return ANSWERS.getOrDefault(request.number(), Set.of()).contains(reply.number())
                && Radio.mayShareRbc(reply, request)
                && request.header("T_TRAIN") != Timeline.ABSENT
                && reply.mayAnswer(request.header("T_TRAIN"))
                && during(run.rbc().telegrams(Kind.RADIO_TO_TRACK), reply.time() - Radio.QUIET_SESSION, reply.time())
                        .stream()
                        .noneMatch(other ->
                                other.number() == request.number() && reply.mayAnswer(other.header("T_TRAIN")));
    }

    private static List<Telegram> during(List<Telegram> messages, long from, long to) {
        return messages.subList(Telegram.ceiling(messages, from), Telegram.ceiling(messages, to + 1));
    }
}
