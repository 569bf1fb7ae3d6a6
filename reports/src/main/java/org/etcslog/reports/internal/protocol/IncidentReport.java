package org.etcslog.reports.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.RecordingGap;
import org.etcslog.reports.internal.figure.Journey;
import org.etcslog.reports.internal.text.DocumentWords;
import org.etcslog.reports.internal.text.Templates;

/** The page of one incident: its cause and chain of evidence, with a protocol's charts and event list. */
public final class IncidentReport {
    private static final Allowance ALLOWANCE = Allowance.FULL.halved();

    private IncidentReport() {}

    record IncidentPage(
            String version,
            String style,
            String summary,
            String facts,
            String attempt,
            Analysis.Ranked cause,
            List<String> gaps,
            Pictures pictures,
            EventList events,
            List<Provenance.Input> inputs,
            Scripts scripts) {}

    public static byte[] html(Evaluation evaluation, Incident incident, DocumentWords words) {
        EventList events = new EventList(incident, words, ALLOWANCE);
        List<Journey.Moment> mark = List.of(new Journey.Moment(incident.time(), words.time(incident.time())));
        Journey journey = Journey.of(incident.trace(), incident.events(), List.of(), mark, words, ALLOWANCE.states());
        Cause cause = incident.cause();
        IncidentPage page = new IncidentPage(
                evaluation.version(),
                Scripts.screenStyle(),
                words.of(incident.summary()),
                DocumentWords.dotted(
                        words.dateTime(incident.time()),
                        words.of(incident.place()),
                        incident.engine() == null ? null : "NID_ENGINE " + incident.engine()),
                Objects.toString(incident.attempt(), ""),
                Analysis.Ranked.of(1, cause, words, View.cite(cause.evidence(), words, ALLOWANCE, events::anchor)),
                RecordingGap.in(incident.trace()).stream().map(words::gap).toList(),
                Pictures.of(journey, words, Figure::inline, List.of()),
                events,
                evaluation.inputs().stream()
                        .map(input -> Provenance.input(input, words, ALLOWANCE))
                        .toList(),
                Scripts.of(incident.id(), null, words, journey));
        return Templates.render(out -> JteincidentGenerated.render(out, null, page, words))
                .getBytes(UTF_8);
    }
}
