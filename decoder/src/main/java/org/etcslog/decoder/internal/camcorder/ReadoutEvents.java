package org.etcslog.decoder.internal.camcorder;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.dmi.Readout;
import org.etcslog.dmi.Topic;
import org.jspecify.annotations.Nullable;

/**
 * What was read, as the events that notes give. Since covered is not off, a marker says when parts of the display come
 * into view or leave it. After one comes into view, each thing that it shows is stated afresh.
 */
final class ReadoutEvents {
    private final EventSink sink;
    private final long start;
    private final int engine;
    private final boolean film;
    private final Map<Topic, List<String>> shown = new EnumMap<>(Topic.class);

    /** The start may be {@link Timeline#NO_TIME}. A picture has no positions, and nothing in it leaves the view. */
    ReadoutEvents(EventSink sink, long start, int engine, boolean film) {
        this.sink = sink;
        this.start = start;
        this.engine = engine;
        this.film = film;
    }

    void send(List<Readout> readouts) {
        SortedMap<Long, List<Readout>> beginning = new TreeMap<>();
        Map<Long, Set<Topic>> ending = new TreeMap<>();
        for (Readout readout : readouts) {
            beginning.computeIfAbsent(readout.from(), none -> new ArrayList<>()).add(readout);
            if (film) {
                beginning.computeIfAbsent(readout.to(), none -> new ArrayList<>());
                ending.computeIfAbsent(readout.to(), none -> EnumSet.noneOf(Topic.class))
                        .add(readout.topic());
            }
        }
        beginning.forEach((position, begun) -> {
            Set<Topic> ended = ending.getOrDefault(position, Set.of());
            List<Topic> topics = begun.stream().map(Readout::topic).sorted().toList();
            mark(
                    position,
                    ended.stream().filter(topic -> !topics.contains(topic)).toList(),
                    0);
            mark(
                    position,
                    topics.stream().filter(topic -> !ended.contains(topic)).toList(),
                    1);
            begun.forEach(readout -> change(readout, !ended.contains(readout.topic())));
        });
    }

    void clock(long position, String time) {
        event(position, Kind.MARKER, List.of("clock"), time);
    }

    private void mark(long position, List<Topic> topics, int state) {
        if (!topics.isEmpty()) {
            event(position, Kind.MARKER, topics.stream().map(Topic::label).toList(), null, field("STATE", state));
        }
    }

    private void change(Readout readout, boolean afresh) {
        Topic topic = readout.topic();
        Field confidence = field("CONFIDENCE", readout.confidence());
        List<String> before = shown.getOrDefault(topic, List.of());
        shown.put(topic, readout.shown());
        if (topic.isSpeed()) {
            readout.shown()
                    .forEach(speed -> event(
                            readout.from(),
                            Kind.OBSERVED_SPEED,
                            List.of(topic.label()),
                            null,
                            field("V_OBSERVED", Long.parseLong(speed)),
                            confidence));
            return;
        }
        before.stream()
                .distinct()
                .filter(name -> !readout.shown().contains(name))
                .forEach(name -> state(readout, name, 0, confidence));
        readout.shown().stream()
                .distinct()
                .filter(name -> afresh || !before.contains(name))
                .forEach(name -> state(readout, name, 1, confidence));
    }

    private void state(Readout readout, String name, int state, Field confidence) {
        boolean text = readout.topic() == Topic.TEXTS;
        boolean unread = text && name.equals(Readout.UNREAD);
        event(
                readout.from(),
                text ? Kind.OBSERVED_TEXT : Kind.OBSERVED_SYMBOL,
                unread ? List.of("unread") : text ? List.of() : List.of(name),
                text && !unread ? name : null,
                field("STATE", state),
                confidence);
    }

    private void event(long position, Kind kind, List<String> labels, @Nullable String text, Field... values) {
        List<Field> fields = new ArrayList<>(List.of(values));
        if (film) {
            fields.add(field("T_VIDEO", position));
        }
        sink.event(
                position / 1000 + 1,
                start == Timeline.NO_TIME ? start : start + position,
                kind,
                engine,
                Timeline.ABSENT,
                labels,
                text,
                fields);
    }

    private static Field field(String name, long value) {
        return new Field(name, value, 0, 0, null, null);
    }
}
