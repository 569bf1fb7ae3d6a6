package org.etcslog.analyzer.internal.display;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.common.Folding;
import org.etcslog.common.TextFiles;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;

/** Observations of the DMI that the recorder contradicts. */
public record Contradictions(Run run) {
    /** A speed read off a dial or a moving figure is no finer than this, in km/h. */
    private static final double READING_ERROR = 5;

    /** How far a camera's clock that was set by hand is commonly off. */
    private static final long UNALIGNED_SLACK = 5_000;

    /** The row of an observation, that of the record which says otherwise, and from when they differ. */
    public record Pair(int observed, int recorded, long time) {}

    public List<Pair> find() {
        List<Pair> pairs = new ArrayList<>();
        Rows rows = run.observations().rows();
        for (int i = 0; i < rows.size() && !run.recorder().isEmpty(); i++) {
            int recorded = contradicting(rows.row(i), rows.time(i));
            if (recorded != Timeline.ABSENT) {
                pairs.add(new Pair(rows.row(i), recorded, rows.time(i)));
            }
        }
        Set<Integer> reported = new HashSet<>();
        for (FilmDifference difference : filmed()) {
            if (difference.isSure() && reported.add(difference.expected())) {
                pairs.add(new Pair(difference.seen(), difference.expected(), difference.from()));
            }
        }
        return pairs;
    }

    private List<FilmDifference> filmed() {
        return run.recorder().isEmpty()
                ? List.of()
                : new FilmedDisplay(run)
                        .differences(code ->
                                new Display(run).areAbolished(List.of(code)) ? Signal.unknown() : recordedSymbol(code));
    }

    private int contradicting(int row, long time) {
        Timeline timeline = run.timeline();
        String label = timeline.labels(row).stream().findFirst().orElse("");
        boolean appears = new Display(run).appears(row);
        return switch (timeline.kind(row)) {
            case OBSERVED_SYMBOL ->
                new Display(run).areAbolished(List.of(label))
                        ? Timeline.ABSENT
                        : against(recordedSymbol(label), time, shown -> shown == appears);
            case OBSERVED_TEXT -> {
                String seen = Folding.fold(Objects.requireNonNullElse(timeline.text(row), ""));
                // System status messages are texts on the DMI, but the recorder holds them as flags or not at all.
                boolean mayBeStatus = !isRecordedText(seen)
                        && !List.of().equals(new Display(run).status().value(time + Display.OBSERVATION_SLACK / 2));
                yield mayBeStatus || TextFiles.isSpoilt(seen)
                        ? Timeline.ABSENT
                        : against(
                                new Display(run).texts(),
                                time,
                                texts -> texts.stream().map(Folding::fold).anyMatch(seen::equals) == appears);
            }
            case OBSERVED_SPEED -> {
                Signal<Double> speed = new Supervision(run).recorded(label);
                long seen = timeline.payload(row).first("V_OBSERVED");
                // Testers also call the ceiling speed the target, where the DMI shows no target.
                boolean ceiling = label.equals("target")
                        && against(new Supervision(run).permitted(), time, value -> value == (double) seen)
                                == Timeline.ABSENT;
                yield speed == null || ceiling
                        ? Timeline.ABSENT
                        : against(
                                speed,
                                time,
                                value -> Math.abs(value - (double) seen)
                                        <= READING_ERROR * (label.equals("train") ? 3 : 1));
            }
            default -> Timeline.ABSENT;
        };
    }

    private boolean isRecordedText(String folded) {
        Rows rows = run.recorder().rows(Kind.TEXT_START);
        return IntStream.range(0, rows.size())
                .anyMatch(i -> Folding.fold(
                                Objects.requireNonNullElse(run.timeline().text(rows.row(i)), ""))
                        .equals(folded));
    }

    /** Of the implied symbols, only those of level and mode are sure enough to contradict anything. */
    private Signal<Boolean> recordedSymbol(String code) {
        return run.once("recorded symbol " + code, () -> {
            Signal<Boolean> recorded = new Display(run).recordedSymbols().map(codes -> codes.contains(code));
            return Symbols.LEVELS.containsValue(code) || Symbols.MODES.containsValue(code)
                    ? recorded.or(new ImpliedSymbols(run).of(code))
                    : recorded;
        });
    }

    /** The row that disagrees, if the signal is known around the time and never agrees. */
    private <T> int against(Signal<T> signal, long time, Predicate<T> agrees) {
        long slack = new Display(run).isCameraAligned() ? Display.OBSERVATION_SLACK : UNALIGNED_SLACK;
        int row = Timeline.ABSENT;
        for (long t = time - slack; t <= time + slack; t = signal.nextChange(t)) {
            Signal.Sample<T> sample = signal.at(t);
            if (sample == null || sample.origin() == Signal.Origin.ASSUMED || agrees.test(sample.value())) {
                return Timeline.ABSENT;
            }
            row = t <= time ? sample.row() : row;
        }
        return row;
    }
}
