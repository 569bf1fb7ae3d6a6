package org.etcslog.archive.internal.web;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.etcslog.archive.Hit;
import org.etcslog.archive.Search;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.query.Vocabulary;
import org.etcslog.archive.internal.search.Matches;
import org.etcslog.archive.internal.search.Searcher;
import org.etcslog.archive.internal.store.Entry;
import org.etcslog.archive.internal.store.Flags;
import org.etcslog.archive.internal.store.Originals;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * One event among its neighbours, decoded anew from the original and without its driver id.
 *
 * @param headerSize how many of its fields are the recorder's header
 * @param results the attempts of its train, or else of its file, that began in the hour before it
 */
record EventPage(
        Address address, Entry entry, Event event, int headerSize, List<Neighbour> context, List<Hit> results) {
    private static final int AROUND = 10;

    /** An event near the hit, or the hit itself. */
    record Neighbour(String id, Event event, boolean current) {}

    static EventPage of(Entry entry, long ordinal, Originals originals, Searcher searcher, Address address)
            throws IOException {
        Window window = new Window(entry.number(), ordinal);
        Path file = originals.readable(entry.file());
        window.read(file, withoutDrivers(List.of(file), Flags.options(entry, originals)));
        Event event = window.neighbours.stream()
                .filter(Neighbour::current)
                .map(Neighbour::event)
                .findFirst()
                .orElseThrow(() -> InputException.of(
                        entry.file().name(), "it has no such event", "search again, or run 'archive verify'"));
        return new EventPage(
                address, entry, event, window.headerSize, window.neighbours, attempts(entry, event, searcher));
    }

    /** Only a recorder tells the drivers' ids, and the decoder refuses to hide them without one. */
    static DecodeOptions withoutDrivers(List<Path> files, DecodeOptions options) {
        DecodeOptions quick = options.withUnusable(reportedWhenAdded -> {});
        return options.withAnonymise(
                Decoder.inspect(files, quick).stream().anyMatch(source -> source.type() == Source.Type.RECORDER));
    }

    private static List<Hit> attempts(Entry entry, Event event, Searcher searcher) throws IOException {
        Instant time = event.time();
        if (time == null) {
            return List.of();
        }
        String whose = event.engine() != null
                ? "engine:" + event.engine()
                : Address.condition(Key.RUN.name(), entry.file().rename(event.source()));
        String query = "kind:result " + whose + " time:[" + time.minus(Duration.ofHours(1)) + " TO " + time + "]";
        return searcher.search(Search.of(query).withNewestFirst(true).withPage(1, AROUND), Matches::hits)
                .hits();
    }

    String run() {
        return entry.file().rename(event.source());
    }

    @Nullable
    String timeline() {
        Instant time = event.time();
        String place = event.source() + "@" + (event.offset() != null ? event.offset() : event.line());
        return time == null
                ? null
                : ValueFormats.timeline(Integer.toString(entry.number()), event.engine(), time, place);
    }

    /** What sets a neighbour apart that is of another train or file; else empty. */
    String foreign(Event near) {
        boolean otherTrain = near.engine() != null && !near.engine().equals(event.engine());
        return ((otherTrain ? "engine " + near.engine() : "") + " "
                        + (near.source().equals(event.source())
                                ? ""
                                : entry.file().rename(near.source())))
                .strip();
    }

    List<Field> header() {
        return shown(0, headerSize);
    }

    List<Field> payload() {
        return shown(headerSize, event.fields().size());
    }

    private List<Field> shown(int from, int to) {
        return event.fields().stream()
                .limit(to)
                .skip(from)
                .filter(field -> !Vocabulary.variable(field.name()).equals(Vocabulary.DRIVER_ID))
                .toList();
    }

    /** The query for everything else that has this value. */
    String alike(Field field) {
        String name = Vocabulary.variable(field.name());
        return (Vocabulary.isSpeed(name) ? name + ".raw" : name) + ":" + field.decimal();
    }

    /** The query for what every source recorded in this minute. */
    @Nullable
    String sameMinute() {
        Instant time = event.time();
        return time == null ? null : "time:[" + time.minusSeconds(30) + " TO " + time.plusSeconds(30) + "]";
    }

    /** Takes the events around one place from the decoder, and stops it there. */
    private static final class Window {
        private final int entry;
        private final long ordinal;
        private final List<Neighbour> neighbours = new ArrayList<>();
        private long passed;
        private int headerSize;

        Window(int entry, long ordinal) {
            this.entry = entry;
            this.ordinal = ordinal;
        }

        /** Tells whether the file goes on after the window. */
        boolean read(Path file, DecodeOptions options) {
            try {
                Decoder.stream(List.of(file), options.withUnusable(reportedWhenAdded -> {}), this::take);
                return false;
            } catch (CancellationException enough) {
                return true;
            }
        }

        private void take(Timeline batch) {
            long end = Math.min(passed + batch.size(), ordinal + AROUND + 1);
            for (long at = Math.max(passed, ordinal - AROUND); at < end; at++) {
                neighbours.add(new Neighbour(entry + "-" + at, batch.event((int) (at - passed)), at == ordinal));
                if (at == ordinal) {
                    headerSize = batch.header((int) (at - passed)).size();
                }
            }
            passed += batch.size();
            if (passed > ordinal + AROUND) {
                throw new CancellationException();
            }
        }
    }
}
