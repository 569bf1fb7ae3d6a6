package org.etcslog.samples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;

/** A written run as the decoder reads it back. */
record DecodedRows(Timeline timeline) implements AutoCloseable {
    /** The recorder's file alone. */
    static DecodedRows of(Variant variant, Path folder, SampleOptions options) {
        return of(Samples.write(variant, folder, options.withOutputs(SampleOptions.Output.JRU)));
    }

    static DecodedRows of(Sample sample) {
        return new DecodedRows(Decoder.load(sample.recordings(), DecodeOptions.defaults()));
    }

    List<Integer> where(IntPredicate test) {
        return IntStream.range(0, timeline.size()).filter(test).boxed().toList();
    }

    List<Integer> of(Kind kind) {
        return where(row -> timeline.kind(row) == kind);
    }

    /** The radio messages of a number, in either direction. */
    List<Integer> messages(int number) {
        return where(row -> (timeline.kind(row) == Kind.RADIO_TO_TRAIN || timeline.kind(row) == Kind.RADIO_TO_TRACK)
                && value(row, "NID_MESSAGE") == number);
    }

    long value(int row, String name) {
        return timeline.payload(row).first(name);
    }

    List<Long> values(int row, String name) {
        Payload payload = timeline.payload(row);
        return IntStream.range(0, payload.size())
                .filter(index -> payload.name(index).equals(name))
                .mapToObj(payload::value)
                .toList();
    }

    long millis(int from, int to) {
        return timeline.time(to) - timeline.time(from);
    }

    /** Each level and mode in turn, such as {@code L2 FS}. */
    List<String> states() {
        List<String> states = new ArrayList<>();
        for (int row : where(row -> timeline.mode(row) != null)) {
            String state = timeline.level(row) + " " + timeline.mode(row);
            if (states.isEmpty() || !states.get(states.size() - 1).equals(state)) {
                states.add(state);
            }
        }
        return states;
    }

    /** Whatever the decoder had to say about the files or a row. */
    List<String> complaints() {
        List<String> complaints = new ArrayList<>();
        for (Source source : timeline.sources()) {
            source.damage().forEach(damage -> complaints.add(damage.reason()));
            complaints.addAll(source.warnings());
        }
        for (int row = 0; row < timeline.size(); row++) {
            complaints.addAll(timeline.event(row).notes());
        }
        return complaints;
    }

    @Override
    public void close() {
        timeline.close();
    }
}
