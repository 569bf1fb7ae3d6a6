package org.etcslog.decoder.internal.text;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.source.SourceReader;

/** What a reader hands over, a line of text for each row. */
public final class Collected implements EventSink {
    public final List<String> rows = new ArrayList<>();
    public final List<String> damage = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    public SourceReader.Reading reading;

    /** By the first reader that recognises the input. */
    public static Collected read(List<SourceReader> readers, Input input, DecodeOptions options) throws IOException {
        SourceReader reader = readers.stream()
                .filter(candidate -> candidate.recognises(input, options))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no reader recognises " + input.name()));
        Collected collected = new Collected();
        collected.reading = reader.read(input, options, collected);
        return collected;
    }

    @Override
    public void record(long place, byte[] record) {
        throw new AssertionError("not a recorder's export");
    }

    @Override
    public void record(long place, String layout, List<Field> header, List<Field> payload, List<String> notes) {
        throw new AssertionError("not a recorder's export");
    }

    @Override
    public void message(long place, long time, boolean toTrain, int engine, int rbc, byte[] message, int length) {
        add(
                time,
                engine,
                rbc,
                Stream.of(toTrain ? "to-train" : "to-track", HexFormat.of().formatHex(message, 0, length)));
    }

    @Override
    public void event(
            long place,
            long time,
            Kind kind,
            int engine,
            int rbc,
            List<String> labels,
            String text,
            List<Field> fields) {
        Stream<String> values = fields.stream().map(field -> field.name() + "=" + field.value());
        String name = kind == Kind.TRACKSIDE_EVENT ? null : kind.id();
        add(
                time,
                engine,
                rbc,
                Stream.of(Stream.of(name), labels.stream(), Stream.of(text), values)
                        .flatMap(s -> s));
    }

    @Override
    public void damage(Source.Damage found) {
        damage.add((found.line() == null ? "@" + found.offset() : found.line()) + ": " + found.reason());
    }

    @Override
    public void warning(String sentence) {
        warnings.add(sentence);
    }

    private void add(long time, int engine, int rbc, Stream<String> what) {
        rows.add(Instant.ofEpochMilli(time)
                + (engine == Timeline.ABSENT ? "" : " " + engine)
                + (rbc == Timeline.ABSENT ? "" : " " + EtcsId.text(rbc))
                + what.filter(Objects::nonNull).collect(Collectors.joining(" ", " ", "")));
    }
}
