package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * What a telegram must hold. Empty lists ask nothing.
 *
 * @param messages of which its NID_MESSAGE is one
 * @param packets all of which it carries
 * @param without none of which it carries
 * @param values each of which some field of the named packets has; without packets, any field
 * @param group the balise group, or a message's LRBG: itself, or a site parameter that names it
 * @param accepting true if the RBC must be the one that a transition order named, false if it must not
 */
public record TelegramFilter(
        List<Integer> messages,
        List<Integer> packets,
        List<Integer> without,
        List<Value> values,
        List<Wording> texts,
        @Nullable Expression group,
        @Nullable Boolean accepting) {
    /** A variable against values of which one must fit: raw numbers, or figures with a unit such as site parameters. */
    public record Value(String variable, Comparison.Relation relation, List<Expression> limits) {
        boolean isAmong(Scope scope, long time, Packet fields) {
            for (long raw : fields.all(variable)) {
                for (Expression limit : limits) {
                    Amount bound = limit.at(scope, time);
                    if (bound != null && relation.holds(scaled(raw, fields, limit.dimension()), bound.value())) {
                        return true;
                    }
                }
            }
            return false;
        }

        private static double scaled(long raw, Packet fields, Dimension dimension) {
            return switch (dimension) {
                case SPEED -> Packet.kmh(raw);
                case LENGTH -> fields.metres(raw);
                default -> (double) raw;
            };
        }

        Text describe(Scope scope) {
            return Words.fill(
                    Text.of(variable + " " + relation.printed() + " {0}"),
                    Words.join(
                            "/",
                            limits.stream().map(limit -> limit.describe(scope)).toList()));
        }
    }

    /** Tells whether a telegram is of the right kind. Most of a long run are not, so it holds plain numbers. */
    final class Sieve {
        private final int[] numbers = plain(messages);
        private final int[] carried = plain(packets);
        private final boolean text = !texts.isEmpty();

        boolean passes(Telegram telegram) {
            boolean fits = numbers.length == 0;
            for (int number : numbers) {
                fits |= number == telegram.number();
            }
            for (int i = 0; fits && i < carried.length; i++) {
                fits = telegram.packet(carried[i]) != null;
            }
            return fits && (!text || telegram.hasText());
        }
    }

    Sieve sieve() {
        return new Sieve();
    }

    private static int[] plain(List<Integer> numbers) {
        int[] plain = new int[numbers.size()];
        for (int i = 0; i < plain.length; i++) {
            plain[i] = numbers.get(i);
        }
        return plain;
    }

    /** @param counted those of its packets that count */
    boolean accepts(Scope scope, Telegram telegram, List<Packet> counted) {
        for (int i = 0; i < packets.size(); i++) {
            if (!has(counted, packets.get(i))) {
                return false;
            }
        }
        for (int i = 0; i < without.size(); i++) {
            if (has(counted, without.get(i))) {
                return false;
            }
        }
        if ((group != null && group.group(scope) != telegram.reference())
                || (accepting != null && accepting != isFromAcceptingRbc(scope.run(), telegram))) {
            return false;
        }
        return (texts.isEmpty() || counted.stream().anyMatch(this::hasText))
                && (values.isEmpty() || hasValues(scope, telegram, counted));
    }

    private static boolean has(List<Packet> packets, int number) {
        for (int i = 0; i < packets.size(); i++) {
            if (packets.get(i).number() == number) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFromAcceptingRbc(Run run, Telegram telegram) {
        return Objects.equals(
                new OnboardModel(run).transitions().acceptingRbc().value(telegram.time()), telegram.rbc());
    }

    private boolean hasText(Packet packet) {
        String text = packet.text();
        return !text.isEmpty() && Wording.anyMatches(texts, text);
    }

    /** Values asked of one kind of packet must stand in the same one, so two TSRs cannot make up a third. */
    private boolean hasValues(Scope scope, Telegram telegram, List<Packet> counted) {
        List<Packet> asked = asked(counted);
        if (packets.size() != 1) {
            return hasValuesIn(scope, telegram, asked);
        }
        for (int i = 0; i < asked.size(); i++) {
            if (hasValuesIn(scope, telegram, List.of(asked.get(i)))) {
                return true;
            }
        }
        return false;
    }

    private boolean hasValuesIn(Scope scope, Telegram telegram, List<Packet> chosen) {
        // Nor does another text lend its conditions to the one that is named.
        List<Packet> own = texts.isEmpty()
                ? chosen
                : chosen.stream()
                        .filter(packet -> packet.text().isEmpty() || hasText(packet))
                        .toList();
        boolean found = true;
        for (int i = 0; found && i < values.size(); i++) {
            Value value = values.get(i);
            List<Packet> holding = holding(telegram, own, value.variable());
            found = false;
            for (int j = 0; !found && j < holding.size(); j++) {
                found = value.isAmong(scope, telegram.time(), holding.get(j));
            }
        }
        return found;
    }

    /** Those of these packets that it asks about. */
    List<Packet> asked(List<Packet> counted) {
        if (packets.isEmpty() && (texts.isEmpty() || !values.isEmpty())) {
            return counted;
        }
        List<Packet> asked = new ArrayList<>(2);
        for (int i = 0; i < counted.size(); i++) {
            Packet packet = counted.get(i);
            if (packets.isEmpty() ? hasText(packet) : packets.contains(packet.number())) {
                asked.add(packet);
            }
        }
        return asked;
    }

    private static List<Packet> holding(Telegram telegram, List<Packet> chosen, String variable) {
        List<Packet> found = new ArrayList<>(2);
        for (int i = 0; i < chosen.size(); i++) {
            if (chosen.get(i).first(variable) != Timeline.ABSENT) {
                found.add(chosen.get(i));
            }
        }
        return found.isEmpty() ? List.of(telegram.header()) : found;
    }

    /** Why no telegram can be told to fit: a site parameter is missing. Null if none is. */
    @Nullable
    BlindSpot lacks(Scope scope, long time) {
        if (group != null && group.group(scope) == Timeline.ABSENT) {
            return BlindSpot.of(
                    Checkpoint.Doubt.PARAMETER,
                    "lacks.parameter",
                    group.source().replace("$", ""));
        }
        for (Value value : values) {
            for (Expression limit : value.limits()) {
                if (limit.at(scope, time) == null) {
                    return limit.lacks(scope, time);
                }
            }
        }
        return null;
    }

    List<Text> describe(Scope scope) {
        List<Text> parts = new ArrayList<>();
        if (!messages.isEmpty()) {
            parts.add(Words.either(messages.stream()
                    .map(number -> Words.numbered("message", number))
                    .toList()));
        }
        if (group != null) {
            parts.add(group.describe(scope));
        }
        packets.forEach(number -> parts.add(Words.numbered("packet", number)));
        without.forEach(number -> parts.add(Words.of("without", Words.numbered("packet", number))));
        values.forEach(value -> parts.add(value.describe(scope)));
        if (!texts.isEmpty()) {
            parts.add(Words.either(texts.stream().map(Wording::describe).toList()));
        }
        if (accepting != null) {
            parts.add(Words.of(accepting ? "accepting-rbc" : "handing-over-rbc"));
        }
        return parts;
    }

    /** What a telegram holds of that which the filter asks about. */
    List<Text> describe(Telegram telegram, List<Packet> counted) {
        List<Text> parts = new ArrayList<>();
        parts.add(
                telegram.number() == Telegram.BALISE
                        ? Words.of("group", EtcsId.text(telegram.reference()))
                        : Words.numbered("message", telegram.number()));
        List<Packet> asked = counted.stream()
                .filter(packet -> packets.isEmpty() || packets.contains(packet.number()))
                .toList();
        counted.stream()
                .filter(packet -> packets.contains(packet.number()) || without.contains(packet.number()))
                .forEach(packet -> parts.add(Words.numbered("packet", packet.number())));
        for (Value value : values) {
            holding(telegram, asked, value.variable()).stream()
                    .flatMapToLong(fields -> Arrays.stream(fields.all(value.variable())))
                    .forEach(raw -> parts.add(Text.of(value.variable() + " = " + raw)));
        }
        asked.stream()
                .map(Packet::text)
                .filter(text -> !text.isEmpty())
                .forEach(text -> parts.add(Words.of("quoted", text)));
        return parts;
    }

    /** The same kind of telegram with any content, to show what came instead. */
    TelegramFilter loosened() {
        return new TelegramFilter(
                messages, messages.isEmpty() ? packets : List.of(), List.of(), List.of(), List.of(), null, null);
    }
}
