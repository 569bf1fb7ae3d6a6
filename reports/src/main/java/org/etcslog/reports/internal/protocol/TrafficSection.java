package org.etcslog.reports.internal.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Traffic;
import org.etcslog.decoder.Event;
import org.etcslog.reports.internal.figure.SequenceChart;
import org.etcslog.reports.internal.text.DocumentWords;
import org.jspecify.annotations.Nullable;

/** The telegram traffic: its figures, and the sequence chart. */
record TrafficSection(
        List<Way> directions,
        String silence,
        List<Exchange> exchanges,
        String moreExchanges,
        List<String> caveats,
        List<Figure> sequence,
        String omitted) {
    /** General message, position report and acknowledgement: the first to go when there are too many. */
    private static final Set<Integer> ROUTINE = Set.of(24, 136, 146);

    record Way(String name, Traffic.Direction counts, String median, String percentile95, String maximum) {}

    /** All exchanges of one kind. */
    record Exchange(
            String name, int count, long unanswered, String shortest, String longest, String anchor, String at) {}

    static @Nullable TrafficSection of(View view) {
        Traffic traffic = view.result().diagnosis().traffic();
        if (traffic == null) {
            return null;
        }
        DocumentWords words = view.words();
        List<Way> ways = new ArrayList<>();
        add(ways, "to_train", traffic.toTrain(), words);
        add(ways, "to_track", traffic.toTrack(), words);
        Map<String, List<Traffic.Exchange>> kinds = new LinkedHashMap<>();
        traffic.exchanges()
                .forEach(exchange -> kinds.computeIfAbsent(words.of(exchange.name()), name -> new ArrayList<>())
                        .add(exchange));
        List<Traffic.Message> shown = shown(traffic.messages(), view.allowance());
        int omitted = traffic.messages().size() - shown.size();
        int items = view.allowance().items();
        return new TrafficSection(
                ways,
                silence(traffic, words),
                kinds.entrySet().stream()
                        .limit(items)
                        .map(kind -> exchange(kind.getKey(), kind.getValue(), view))
                        .toList(),
                kinds.size() > items ? words.get("more", kinds.size() - items) : "",
                words.of(traffic.caveats()),
                SequenceChart.of(shown, words, view.anchors()).stream()
                        .map(view.figures())
                        .toList(),
                omitted == 0 ? "" : words.get("messages_omitted", omitted));
    }

    /** The messages that the chart has room for, in order: first the disturbed ones, last the routine. */
    private static List<Traffic.Message> shown(List<Traffic.Message> messages, Allowance allowance) {
        return IntStream.range(0, messages.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> rank(messages.get(i))))
                .limit(allowance.messages())
                .sorted()
                .map(messages::get)
                .toList();
    }

    private static int rank(Traffic.Message message) {
        return switch (message.fate()) {
            case LOST, DUPLICATE, REORDERED -> 0;
            case DELIVERED, ONE_SIDED -> ROUTINE.contains(message.number()) ? 2 : 1;
        };
    }

    private static void add(List<Way> ways, String key, Traffic.@Nullable Direction direction, DocumentWords words) {
        if (direction != null) {
            ways.add(new Way(
                    words.get(key),
                    direction,
                    words.seconds(direction.median()),
                    words.seconds(direction.percentile95()),
                    words.seconds(direction.maximum())));
        }
    }

    private static String silence(Traffic traffic, DocumentWords words) {
        if (traffic.longestSilence() == null) {
            return "";
        }
        return words.get("longest_silence", words.seconds(traffic.longestSilence()))
                + (traffic.contactTime() == null ? "" : " (T_NVCONTACT " + words.seconds(traffic.contactTime()) + ")");
    }

    private static Exchange exchange(String name, List<Traffic.Exchange> exchanges, View view) {
        List<Duration> times = exchanges.stream()
                .map(Traffic.Exchange::time)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        Event worst = Collections.max(
                        exchanges,
                        Comparator.comparingLong(exchange -> exchange.time() == null
                                ? Long.MAX_VALUE
                                : exchange.time().toMillis()))
                .request();
        return new Exchange(
                name,
                exchanges.size(),
                exchanges.stream().filter(exchange -> exchange.answer() == null).count(),
                times.isEmpty() ? "" : view.words().seconds(times.get(0)),
                times.isEmpty() ? "" : view.words().seconds(times.get(times.size() - 1)),
                view.anchors().apply(worst),
                view.words().clock(worst.time()));
    }
}
