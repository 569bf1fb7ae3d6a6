package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.common.Sorted;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * One radio message, found again on the other side by its number and time stamp. At least one side has it.
 *
 * @param repeated true if it arrived once more than it was sent
 */
public record Delivery(
        boolean toTrain, @Nullable Telegram sent, @Nullable Telegram received, boolean repeated) {
    /** A working link delivers within this time. */
    static final long PROMPT = 10_000;

    /** T_TRAIN starts again with the on-board, so equal stamps further apart belong to different messages. */
    private static final long LONGEST_DELAY = 5 * 60_000;

    static List<Delivery> between(Log recorder, Log rbc) {
        long[] calls = Stream.of(recorder, rbc)
                .flatMap(log -> log.telegrams(Kind.RADIO_TO_TRACK).stream())
                .filter(message -> message.number() == Radio.INITIATE_SESSION)
                .mapToLong(Telegram::time)
                .sorted()
                .toArray();
        List<Delivery> all =
                pair(rbc.telegrams(Kind.RADIO_TO_TRAIN), recorder.telegrams(Kind.RADIO_TO_TRAIN), true, calls);
        all.addAll(pair(recorder.telegrams(Kind.RADIO_TO_TRACK), rbc.telegrams(Kind.RADIO_TO_TRACK), false, calls));
        return all;
    }

    public boolean isPaired() {
        return sent != null && received != null;
    }

    private static List<Delivery> pair(List<Telegram> sent, List<Telegram> received, boolean toTrain, long[] calls) {
        // Some exports name a message without its fields.
        boolean stamped = Stream.of(sent, received)
                .allMatch(side -> side.stream().anyMatch(message -> message.header("T_TRAIN") != Timeline.ABSENT));
        long reach = stamped ? LONGEST_DELAY : PROMPT;
        Map<Long, List<Telegram>> byKey = new HashMap<>();
        sent.forEach(message -> byKey.computeIfAbsent(key(message, stamped), key -> new ArrayList<>(1))
                .add(message));
        Set<Telegram> arrived = new HashSet<>();
        List<Delivery> deliveries = new ArrayList<>();
        for (Telegram message : received) {
            List<Telegram> same = byKey.getOrDefault(key(message, stamped), List.of());
            List<Telegram> near = same
                    .subList(
                            Telegram.ceiling(same, message.time() - reach),
                            Telegram.ceiling(same, message.time() + reach))
                    .stream()
                    .filter(other -> isOneSession(other.time(), message.time(), calls))
                    .toList();
            Telegram origin = near.stream()
                    .filter(other -> !arrived.contains(other))
                    .min(Comparator.comparing((Telegram other) -> other.rbc() != message.rbc())
                            .thenComparingLong(other -> Math.abs(message.time() - other.time())))
                    .orElse(null);
            if (origin != null) {
                arrived.add(origin);
            }
            boolean again =
                    origin == null && stamped && near.stream().anyMatch(other -> Radio.mayShareRbc(other, message));
            deliveries.add(new Delivery(toTrain, origin, message, again));
        }
        sent.stream()
                .filter(message -> !arrived.contains(message))
                .forEach(message -> deliveries.add(new Delivery(toTrain, message, null, false)));
        return deliveries;
    }

    /** No message outlives the train's next call. A prompt one may overlap its call to the next RBC of a handover. */
    private static boolean isOneSession(long one, long other, long[] calls) {
        return Math.abs(one - other) <= PROMPT
                || Sorted.floor(calls, calls.length, one, 0) == Sorted.floor(calls, calls.length, other, 0);
    }

    private static long key(Telegram message, boolean stamped) {
        return (stamped ? message.header("T_TRAIN") << 8 : 0) + message.number();
    }
}
