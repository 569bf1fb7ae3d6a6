package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * What a telegram must hold. Empty lists ask nothing.
 *
 * @param messages of which its NID_MESSAGE is one
 * @param packets all of which it carries
 * @param without none of which it carries
 * @param values raw values, each of which some field of the named packets has; without packets, any field
 * @param group the balise group, or a message's LRBG
 * @param accepting true if the RBC must be the one that a transition order named, false if it must not
 */
public record TelegramFilter(
        List<Integer> messages,
        List<Integer> packets,
        List<Integer> without,
        List<Value> values,
        List<Wording> texts,
        @Nullable Integer group,
        @Nullable Boolean accepting) {

    /** A variable against raw values, of which one must fit. */
    public record Value(String variable, Comparison.Relation relation, List<Long> raw) {
        boolean accepts(long actual) {
            return raw.stream().anyMatch(limit -> relation.holds((double) actual, (double) limit));
        }

        String describe() {
            return variable + " " + relation.printed() + " "
                    + raw.stream().map(String::valueOf).collect(Collectors.joining("/"));
        }
    }

    boolean accepts(Run run, Telegram telegram) {
        if ((!messages.isEmpty() && !messages.contains(telegram.number()))
                || (group != null && group != telegram.reference())) {
            return false;
        }
        // By index, since an iterator for each telegram of a long run costs more than the test.
        for (int i = 0; i < packets.size(); i++) {
            if (telegram.packet(packets.get(i)) == null) {
                return false;
            }
        }
        for (int i = 0; i < without.size(); i++) {
            if (telegram.packet(without.get(i)) != null) {
                return false;
            }
        }
        if (accepting != null
                && accepting != Objects.equals(run.radio().acceptingRbc().value(telegram.time()), telegram.rbc())) {
            return false;
        }
        return (texts.isEmpty() || hasText(telegram)) && (values.isEmpty() || hasValues(telegram));
    }

    private boolean hasText(Telegram telegram) {
        for (String text : telegram.texts()) {
            if (Wording.anyMatches(texts, text)) {
                return true;
            }
        }
        return false;
    }

    /** Values asked of one kind of packet must stand in the same one, so two TSRs cannot make up a third. */
    private boolean hasValues(Telegram telegram) {
        List<Packet> asked = telegram.packets().stream()
                .filter(packet -> packets.isEmpty() || packets.contains(packet.number()))
                .toList();
        Stream<List<Packet>> choices = packets.size() == 1 ? asked.stream().map(List::of) : Stream.of(asked);
        return choices.anyMatch(chosen -> values.stream()
                .allMatch(value -> actual(telegram, chosen, value.variable()).anyMatch(value::accepts)));
    }

    private static LongStream actual(Telegram telegram, List<Packet> chosen, String variable) {
        long[] inPackets = chosen.stream()
                .flatMapToLong(packet -> Arrays.stream(packet.all(variable)))
                .toArray();
        long inHeader = telegram.header(variable);
        return inPackets.length > 0 || inHeader == Timeline.ABSENT ? Arrays.stream(inPackets) : LongStream.of(inHeader);
    }

    List<Text> describe() {
        List<Text> parts = new ArrayList<>();
        if (!messages.isEmpty()) {
            parts.add(Words.either(
                    messages.stream().map(number -> numbered("message", number)).toList()));
        }
        if (group != null) {
            parts.add(Words.of("group", (group >> 14) + "/" + (group & 0x3FFF)));
        }
        packets.forEach(number -> parts.add(numbered("packet", number)));
        without.forEach(number -> parts.add(Words.of("without", numbered("packet", number))));
        values.forEach(value -> parts.add(Text.of(value.describe())));
        if (!texts.isEmpty()) {
            parts.add(Words.either(texts.stream().map(Wording::describe).toList()));
        }
        if (accepting != null) {
            parts.add(Words.of(accepting ? "accepting-rbc" : "handing-over-rbc"));
        }
        return parts;
    }

    /** What a telegram holds of that which the filter asks about. */
    List<Text> describe(Telegram telegram) {
        List<Text> parts = new ArrayList<>();
        parts.add(
                telegram.number() == Telegram.BALISE
                        ? Words.of("group", (telegram.reference() >> 14) + "/" + telegram.nidBg())
                        : numbered("message", telegram.number()));
        List<Packet> asked = telegram.packets().stream()
                .filter(packet -> packets.isEmpty() || packets.contains(packet.number()))
                .toList();
        if (!packets.isEmpty() || !without.isEmpty()) {
            telegram.packets().stream()
                    .filter(packet -> packets.contains(packet.number()) || without.contains(packet.number()))
                    .forEach(packet -> parts.add(numbered("packet", packet.number())));
        }
        values.forEach(value -> actual(telegram, asked, value.variable())
                .forEach(raw -> parts.add(Text.of(value.variable() + " = " + raw))));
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

    private static Text numbered(String kind, int number) {
        Text name = Words.label(kind, String.valueOf(number));
        Text plain = Words.of(kind, number);
        return name.en().equals(String.valueOf(number)) ? plain : Words.fill(Text.of("{0} ({1})"), name, plain);
    }
}
