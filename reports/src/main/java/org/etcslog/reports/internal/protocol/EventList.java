package org.etcslog.reports.internal.protocol;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.EventText;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.RecordingGap;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Step;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Kind;
import org.etcslog.reports.internal.text.DocumentWords;
import org.etcslog.reports.internal.text.RecordKinds;
import org.etcslog.reports.internal.text.RecordPlaces;
import org.jspecify.annotations.Nullable;

/**
 * The attempt's records, each decoded once: evidence and the sequence chart point here. If not all fit, those cited as
 * evidence come first and the periodic ones last.
 */
final class EventList {
    /** The markup around one row's texts, roughly. */
    private static final int ROW_BYTES = 330;

    private final DocumentWords words;
    private final List<Step> steps;
    private final Map<Event, Set<Integer>> cited = new LinkedHashMap<>();
    private final Map<Event, String> anchors = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final int total;

    /**
     * One record.
     *
     * @param steps the positions of the step that it lies in, and of those that cite it
     */
    record Row(
            String anchor,
            String time,
            String step,
            String steps,
            Option kind,
            String state,
            String summary,
            String place,
            boolean cited,
            String fields) {}

    /** A choice of a filter. */
    record Option(String value, String label) {}

    EventList(Result result, DocumentWords words, Allowance allowance) {
        this(
                result.steps(),
                analysis(result.diagnosis(), allowance.items()),
                result.events(),
                result.gaps(),
                words,
                allowance);
    }

    EventList(Incident incident, DocumentWords words, Allowance allowance) {
        this(
                List.of(),
                List.of(incident.cause().evidence()),
                incident.events(),
                RecordingGap.in(incident.trace()),
                words,
                allowance);
    }

    private EventList(
            List<Step> steps,
            List<List<Evidence>> analysis,
            List<Event> own,
            List<RecordingGap> allGaps,
            DocumentWords words,
            Allowance allowance) {
        this.words = words;
        this.steps = steps;
        collectCitations(analysis, allowance.items());
        List<Event> events = withCited(own);
        total = events.size() + allGaps.size();
        Map<Event, String> kept = fit(events, allowance.eventBytes());
        Deque<RecordingGap> gaps = new ArrayDeque<>(allGaps);
        for (Event event : events) {
            while (!gaps.isEmpty() && isAfter(event.time(), gaps.getFirst().from())) {
                rows.add(gapRow(gaps.removeFirst()));
            }
            String fields = kept.get(event);
            if (fields != null) {
                String anchor = "record-" + rows.size();
                anchors.putIfAbsent(event, anchor);
                rows.add(row(anchor, event, fields));
            }
        }
    }

    String anchor(Event event) {
        return anchors.getOrDefault(event, "");
    }

    List<Row> rows() {
        return rows;
    }

    String omitted() {
        return rows.size() == total ? "" : words.get("events_omitted", total - rows.size());
    }

    List<Option> stepOptions() {
        return IntStream.range(0, steps.size())
                .mapToObj(i ->
                        new Option(Integer.toString(i), words.step(steps.get(i).id())))
                .toList();
    }

    List<Option> kindOptions() {
        return rows.stream()
                .map(Row::kind)
                .distinct()
                .sorted(Comparator.comparing(Option::label))
                .toList();
    }

    private static List<List<Evidence>> analysis(Diagnosis diagnosis, int items) {
        List<List<Evidence>> lists = new ArrayList<>();
        diagnosis.causes().forEach(cause -> lists.add(cause.evidence()));
        lists.add(diagnosis.consequences());
        diagnosis.findings().stream().limit(items).forEach(finding -> lists.add(finding.evidence()));
        if (diagnosis.comparison() != null) {
            lists.add(diagnosis.comparison().evidence());
        }
        return lists;
    }

    private void collectCitations(List<List<Evidence>> lists, int items) {
        lists.forEach(list -> list.stream().limit(items).forEach(item -> citers(item.event())));
        for (int i = 0; i < steps.size(); i++) {
            int step = i;
            for (Checkpoint checkpoint : steps.get(i).checkpoints()) {
                checkpoint.evidence().stream()
                        .limit(items)
                        .forEach(item -> citers(item.event()).add(step));
            }
        }
    }

    private Set<Integer> citers(Event event) {
        return cited.computeIfAbsent(event, key -> new TreeSet<>());
    }

    /** Evidence may lie outside the attempt's own time, such as national values that came long before. */
    private List<Event> withCited(List<Event> own) {
        List<Event> events = new ArrayList<>(own);
        Set<Event> present = new HashSet<>(own);
        for (Event event : cited.keySet()) {
            if (!present.contains(event)) {
                int at = 0;
                while (at < events.size() && !isAfter(events.get(at).time(), event.time())) {
                    at++;
                }
                events.add(at, event);
            }
        }
        return events;
    }

    /** The events that there is room for, each with its decoded fields if there is room for them too. */
    private Map<Event, String> fit(List<Event> events, int bytes) {
        List<Event> others = events.stream()
                .filter(event -> !cited.containsKey(event))
                .sorted(Comparator.comparing(event -> isPeriodic(event)))
                .toList();
        Map<Event, String> kept = new HashMap<>();
        int room = bytes;
        for (Collection<Event> group : List.of(cited.keySet(), others)) {
            List<Event> listed = new ArrayList<>();
            for (Event event : group) {
                int size = ROW_BYTES + event.summary().length() + event.source().length();
                if (size <= room) {
                    room -= size;
                    listed.add(event);
                }
            }
            for (Event event : listed) {
                String fields = room > 0 ? RecordText.of(event, words) : "";
                room -= fields.length();
                kept.put(event, fields);
            }
        }
        return kept;
    }

    private Row gapRow(RecordingGap gap) {
        String text = words.gap(gap);
        return new Row(
                "record-" + rows.size(),
                words.clock(gap.from()),
                "",
                "",
                new Option("gap", words.get("kind_gap")),
                "",
                text,
                "",
                true,
                text);
    }

    private Row row(String anchor, Event event, String fields) {
        int during = -1;
        for (int i = 0; i < steps.size(); i++) {
            Instant time = steps.get(i).time();
            if (time != null
                    && event.time() != null
                    && !time.isAfter(event.time())
                    && (during < 0 || !isAfter(steps.get(during).time(), time))) {
                during = i;
            }
        }
        Set<Integer> related = new TreeSet<>(cited.getOrDefault(event, Set.of()));
        if (during >= 0) {
            related.add(during);
        }
        String kind = RecordKinds.group(event.kind());
        return new Row(
                anchor,
                words.clock(event.time()),
                during < 0 ? "" : words.step(steps.get(during).id()),
                related.stream().map(String::valueOf).collect(Collectors.joining(" ")),
                new Option(kind, words.get("kind_" + kind)),
                DocumentWords.dotted(event.level(), event.mode(), DocumentWords.speed(event.speedKmh())),
                EventText.in(words.language(), event),
                RecordPlaces.place(event, words),
                cited.containsKey(event),
                fields);
    }

    private static boolean isAfter(@Nullable Instant time, @Nullable Instant other) {
        return time != null && other != null && time.isAfter(other);
    }

    /** What comes into a camera's view and leaves it is as frequent, and says as little. */
    private static boolean isPeriodic(Event event) {
        return RecordKinds.isPeriodic(event.kind()) || (event.kind() == Kind.MARKER && RecordPlaces.isFilmed(event));
    }
}
