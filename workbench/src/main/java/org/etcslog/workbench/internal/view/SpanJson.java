package org.etcslog.workbench.internal.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import org.etcslog.analyzer.TrainCourse;
import org.etcslog.analyzer.TrainCourse.ChartPoint;
import org.etcslog.analyzer.TrainCourse.TelegramMark;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.reports.DocumentParts;

/** A span of the chart: the protocol's journey, with the most restrictive speed and the radio added. */
final class SpanJson {
    /** About one for each two pixels. */
    private static final int PARTS = 600;

    private static final String SESSION = "#d5ead9";

    private SpanJson() {}

    static ObjectNode of(TrainCourse course, long from, long to, DocumentParts parts) {
        List<ChartPoint> found = course.points(from, to, PARTS);
        List<ChartPoint> points = found.size() > 1 ? found : List.of(found.get(0), found.get(0));
        ObjectNode json = PageJson.MAPPER.valueToTree(
                parts.journey(points.stream().map(ChartPoint::state).toList()));
        ArrayNode time = json.putArray("time");
        ArrayNode distance = json.putArray("distance");
        ArrayNode restrictive = json.putArray("restrictive");
        for (ChartPoint point : points) {
            time.add(point.state().time().toEpochMilli() / 1000.0);
            distance.add(Math.round(point.state().distance() * 100) / 100.0);
            restrictive.add(point.mostRestrictiveKmh());
        }
        sessions(points, json.withArray("lanes").addObject().put("name", parts.word("radio")));
        telegrams(course.telegrams(), from, to, json);
        return json;
    }

    private static void sessions(List<ChartPoint> points, ObjectNode lane) {
        ArrayNode bands = lane.putArray("bands");
        for (int from = 0, i = 1; i <= points.size(); i++) {
            List<Integer> rbcs = points.get(from).sessions();
            if (i == points.size() || !points.get(i).sessions().equals(rbcs)) {
                if (!rbcs.isEmpty()) {
                    String names = rbcs.stream()
                            .filter(rbc -> rbc >= 0)
                            .map(EtcsId::text)
                            .collect(Collectors.joining(" + "));
                    bands.addObject()
                            .put("from", from)
                            .put("to", Math.min(i, points.size() - 1))
                            .put("label", "RBC " + names)
                            .put("brief", "RBC")
                            .put("colour", SESSION);
                }
                from = i;
            }
        }
    }

    /** Of those of a kind that would fall on one another, the first and the lost. The script adds their distance. */
    private static void telegrams(List<TelegramMark> marks, long from, long to, ObjectNode json) {
        for (Kind kind : List.of(Kind.BALISE, Kind.RADIO_TO_TRAIN, Kind.RADIO_TO_TRACK)) {
            ArrayNode list =
                    json.putArray(kind == Kind.BALISE ? "balises" : kind == Kind.RADIO_TO_TRAIN ? "received" : "sent");
            long next = from;
            for (TelegramMark mark : marks) {
                if (mark.kind() == kind && mark.time() >= (mark.lost() ? from : next) && mark.time() <= to) {
                    list.addObject()
                            .put("time", mark.time() / 1000.0)
                            .put("label", Integer.toString(mark.number()))
                            .put("lost", mark.lost());
                    next = mark.time() + (to - from) / PARTS;
                }
            }
        }
    }
}
