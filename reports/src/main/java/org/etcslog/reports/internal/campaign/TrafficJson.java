package org.etcslog.reports.internal.campaign;

import java.time.Duration;
import org.etcslog.analyzer.Traffic;
import org.etcslog.decoder.Event;
import org.etcslog.reports.internal.text.Json;
import org.etcslog.reports.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The telegram traffic of one result, as result.json holds it. */
record TrafficJson(Words words) {

    Json of(Traffic traffic) {
        return new Json()
                .put("to_train", direction(traffic.toTrain()))
                .put("to_track", direction(traffic.toTrack()))
                .put("longest_silence_ms", millis(traffic.longestSilence()))
                .put("t_nvcontact_ms", millis(traffic.contactTime()))
                .put("caveats", words.of(traffic.caveats()))
                .put("exchanges", ResultJson.each(traffic.exchanges(), this::exchange))
                .put("messages", ResultJson.each(traffic.messages(), TrafficJson::message));
    }

    private static @Nullable Json direction(Traffic.@Nullable Direction direction) {
        return direction == null
                ? null
                : new Json()
                        .put("paired", direction.paired())
                        .put("lost", direction.lost())
                        .put("duplicates", direction.duplicates())
                        .put("reordered", direction.reordered())
                        .put("median_ms", millis(direction.median()))
                        .put("p95_ms", millis(direction.percentile95()))
                        .put("max_ms", millis(direction.maximum()));
    }

    private Json exchange(Traffic.Exchange exchange) {
        return new Json()
                .put("name", words.of(exchange.name()))
                .put("time_ms", millis(exchange.time()))
                .put("request", record(exchange.request()))
                .put("answer", record(exchange.answer()));
    }

    private static Json message(Traffic.Message message) {
        return new Json()
                .put("nid_message", message.number())
                .put("direction", message.toTrain() ? "to-train" : "to-track")
                .put("rbc", message.rbc())
                .put("fate", ResultJson.id(message.fate()))
                .put("sent", record(message.sent()))
                .put("received", record(message.received()));
    }

    private static @Nullable Json record(@Nullable Event event) {
        return event == null ? null : ResultJson.record(event);
    }

    private static @Nullable Long millis(@Nullable Duration duration) {
        return duration == null ? null : duration.toMillis();
    }
}
