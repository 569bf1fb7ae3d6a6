package org.etcslog.reports.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.etcslog.analyzer.EventText;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.Result;
import org.etcslog.decoder.Event;
import org.etcslog.reports.internal.figure.Drawing;
import org.etcslog.reports.internal.text.DocumentWords;
import org.etcslog.reports.internal.text.RecordPlaces;
import org.jspecify.annotations.Nullable;

/**
 * One result on one medium: what every part of a protocol is made from.
 *
 * @param originalTexts by step, the document's own words
 * @param frames by step, the moments of videos that show it
 * @param anchors gives the id of a record in the event list, or an empty text
 */
record View(
        Result result,
        Map<String, String> originalTexts,
        Map<String, List<Frame>> frames,
        DocumentWords words,
        Allowance allowance,
        Function<Event, String> anchors,
        Function<Drawing, Figure> figures) {

    /** A piece of evidence. Only the statement is there in the last one, if that counts those left out. */
    record Cited(
            String statement,
            String time,
            String place,
            String summary,
            String anchor,
            @Nullable Integer field) {}

    List<Cited> cite(List<Evidence> evidence) {
        return cite(evidence, words, allowance, anchors);
    }

    static List<Cited> cite(
            List<Evidence> evidence, DocumentWords words, Allowance allowance, Function<Event, String> anchors) {
        List<Cited> cited = new ArrayList<>();
        for (Evidence item : evidence.subList(0, Math.min(evidence.size(), allowance.items()))) {
            Event event = item.event();
            cited.add(new Cited(
                    words.of(item.statement()),
                    words.clock(event.time()),
                    RecordPlaces.place(event, words),
                    EventText.in(words.language(), event),
                    anchors.apply(event),
                    item.decidingField().stream().boxed().findFirst().orElse(null)));
        }
        if (cited.size() < evidence.size()) {
            cited.add(new Cited(words.get("more", evidence.size() - cited.size()), "", "", "", "", null));
        }
        return cited;
    }

    /** Ids in the page are made of positions, since a pack's own may hold any character. */
    static String stepAnchor(int step) {
        return "step-" + step;
    }

    static String checkpointAnchor(int step, int checkpoint) {
        return "check-" + step + "-" + checkpoint;
    }
}
