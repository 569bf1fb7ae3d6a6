package org.etcslog.analyzer.internal.display;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.common.Folding;
import org.etcslog.common.TextFiles;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;

/** What the DMI shows: as a video has it, else the recorder, else the tester's notes, else as the on-board state implies. */
public record Display(Run run) {
    /** How far an observation may lie from the change that it saw. */
    static final long OBSERVATION_SLACK = 2_000;

    private static final Set<String> NOT_IN_BASELINE_4 = Set.of("LE05", "LE11", "LE13", "LE14", "LE15");

    /** Whether the recorder's layout has a bit for none of these symbols, and so says nothing about them. */
    boolean areAbolished(List<String> codes) {
        return NOT_IN_BASELINE_4.containsAll(codes) && run.isBaseline4();
    }

    /** One of several symbols that a check accepts. If all of them are abolished, only the CamCorder can show it. */
    public Signal<Boolean> symbolAmong(List<String> codes, String code) {
        return areAbolished(codes)
                ? run.once("observed " + code, () -> filmed().symbol(code, observed(code)))
                : symbol(code);
    }

    /** The observations, with a gap wherever the recorder shows them to be unfinished. */
    Log notes() {
        return run.once("notes", () -> run.observations().without(MissingNotes.of(run)));
    }

    /** Whether a symbol is shown, by its code. */
    public Signal<Boolean> symbol(String code) {
        return run.once("symbol " + code, () -> filmed().symbol(code, unfilmed(code)));
    }

    private FilmedDisplay filmed() {
        return new FilmedDisplay(run);
    }

    private Signal<Boolean> unfilmed(String code) {
        return run.once("unfilmed " + code, () -> {
            Signal<Boolean> recorded = recordedSymbols().map(codes -> codes.contains(code));
            Signal<Boolean> implied = new ImpliedSymbols(run).of(code);
            Signal<Boolean> observed = observed(code);
            if (!observed.isEverKnown()) {
                return recorded.or(implied);
            }
            return recorded.or(isCameraAligned() ? prefer(code, observed, implied) : implied.or(observed));
        });
    }

    /** Unknown throughout on a Baseline 2 recorder, which has no such record. */
    public Signal<List<String>> recordedSymbols() {
        return run.once("symbols", () -> labels(Kind.DMI_SYMBOLS));
    }

    /** The system status messages shown. Only from Baseline 3 does the lack of a record mean that there is none. */
    public Signal<List<String>> status() {
        return run.once(
                "status",
                () -> filmed().status(
                                !run.recorder().canHold(Kind.DMI_STATUS)
                                        ? Signal.<List<String>>unknown()
                                        : labels(Kind.DMI_STATUS).or(noneSinceTheStart())));
    }

    /** The plain texts shown, and the fixed ones by their meaning. */
    public Signal<List<String>> texts() {
        return run.once("texts", () -> {
            Rows rows = run.recorder().rows(Kind.TEXT_START, Kind.TEXT_STOP);
            Signal<List<String>> recorded =
                    shown(run.recorder(), rows, row -> run.timeline().kind(row) == Kind.TEXT_START);
            Signal<List<String>> known = run.recorder().canHold(Kind.TEXT_STOP)
                    ? recorded.or(observedTexts())
                    : later(observedTexts(), recorded);
            return filmed().texts(run.recorder().canHold(Kind.TEXT_START) ? known.or(noneSinceTheStart()) : known);
        });
    }

    /** Notes tell when a text goes, which some recorders do not. They cannot hide one that came after the last note. */
    private Signal<List<String>> later(Signal<List<String>> observed, Signal<List<String>> recorded) {
        return Signal.derive(List.of(observed, recorded), time -> {
            Sample<List<String>> seen = observed.at(time);
            Sample<List<String>> written = recorded.at(time);
            return seen == null
                            || (written != null && run.timeline().time(written.row()) > seen.time() + OBSERVATION_SLACK)
                    ? written
                    : seen;
        });
    }

    /** The texts that the CamCorder saw; on a Baseline 2 train these are the only trace of system status messages. */
    private Signal<List<String>> observedTexts() {
        return run.once("observed-texts", () -> {
            Signal<List<String>> seen = shown(notes(), timedByTheRecorder(), this::appears);
            return Signal.derive(List.of(seen), time -> {
                Sample<List<String>> shown = seen.at(time);
                return shown == null || shown.value().stream().anyMatch(TextFiles::isSpoilt) ? null : shown;
            });
        });
    }

    /** An observation is loosely timed, and could put a text before the telegram that brings it. */
    private Rows timedByTheRecorder() {
        Rows seen = run.observations().rows(Kind.OBSERVED_TEXT);
        Rows timed = new Rows();
        if (!isCameraAligned() && isMisplaced(seen)) {
            return timed;
        }
        for (int i = 0; i < seen.size(); i++) {
            int row = seen.row(i);
            Rows recorded = run.recorder().rows(appears(row) ? Kind.TEXT_START : Kind.TEXT_STOP);
            timed.add(
                    row,
                    IntStream.rangeClosed(
                                    recorded.ceiling(seen.time(i)), recorded.floor(seen.time(i) + OBSERVATION_SLACK))
                            .filter(j -> isSameText(recorded.row(j), row))
                            .mapToLong(recorded::time)
                            .findFirst()
                            .orElse(seen.time(i)));
        }
        return timed;
    }

    /** Whether a text was seen to appear that the recorder has at other times only, so that the camera's clock is off. */
    private boolean isMisplaced(Rows seen) {
        Rows starts = run.recorder().rows(Kind.TEXT_START);
        return IntStream.range(0, seen.size())
                .filter(i -> appears(seen.row(i)))
                .anyMatch(i -> IntStream.range(0, starts.size())
                                .filter(j -> isSameText(starts.row(j), seen.row(i)))
                                .mapToLong(j -> Math.abs(starts.time(j) - seen.time(i)))
                                .min()
                                .orElse(0)
                        > OBSERVATION_SLACK);
    }

    boolean isSameText(int one, int other) {
        return Folding.fold(text(one)).equals(Folding.fold(text(other)));
    }

    private Signal<List<String>> shown(Log log, Rows rows, IntPredicate begins) {
        Signal.Builder<List<String>> signal = new Signal.Builder<>(log.coverage());
        boolean recordsEnds = log.canHold(Kind.TEXT_STOP);
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.row(i);
            List<String> texts =
                    new ArrayList<>(Objects.requireNonNullElse(signal.current(rows.time(i)), List.<String>of()));
            String text = text(row);
            texts.removeIf(other -> Folding.fold(other).equals(Folding.fold(text)));
            if (begins.test(row)) {
                texts.add(text);
            }
            signal.set(rows.time(i), List.copyOf(texts), row, origin(row));
            if (!recordsEnds && (i + 1 == rows.size() || rows.time(i + 1) > rows.time(i) + 1)) {
                // The oldest layouts do not record when a text goes.
                signal.set(rows.time(i) + 1, List.copyOf(texts), row, Origin.ASSUMED);
            }
        }
        return signal.build();
    }

    String text(int row) {
        String text = run.timeline().text(row);
        return text != null ? text : "Q_TEXT " + run.timeline().payload(row).first("Q_TEXT");
    }

    /** Nothing is shown until a record says so; after a gap that is only an assumption. */
    private Signal<List<String>> noneSinceTheStart() {
        Signal.Builder<List<String>> signal =
                new Signal.Builder<List<String>>(run.recorder().coverage()).restingAt(List.of());
        if (!run.recorder().isEmpty()) {
            signal.set(run.start(), List.of(), run.rowAt(run.start()), Origin.INFERRED);
        }
        return signal.build();
    }

    private Signal<List<String>> labels(Kind kind) {
        return new Signal.Builder<List<String>>(run.recorder().coverage())
                .recording(run.recorder().rows(kind), run.timeline()::labels)
                .build();
    }

    /** On a clock that nothing ties to the recorder's, what was seen cannot be set against what was recorded. */
    public boolean isCameraAligned() {
        Rows rows = run.observations().rows();
        return rows.isEmpty() || !run.isUnaligned(rows.row(0));
    }

    private Origin origin(int row) {
        return run.isUnaligned(row) ? Origin.ASSUMED : Origin.RECORDED;
    }

    /** The notes of a symbol, and of those that take its place: the DMI shows one level and one mode at a time. */
    private Rows notesOn(String code) {
        Collection<String> family = Symbols.LEVELS.containsValue(code)
                ? Symbols.LEVELS.values()
                : Symbols.MODES.containsValue(code) ? Symbols.MODES.values() : List.of(code);
        Rows all = run.observations().rows(Kind.OBSERVED_SYMBOL);
        Rows notes = new Rows();
        for (int i = 0; i < all.size(); i++) {
            if (!Collections.disjoint(run.timeline().labels(all.row(i)), family)) {
                notes.add(all.row(i), all.time(i));
            }
        }
        return notes;
    }

    /** Whether one of {@link #notesOn} a symbol has it shown. That another one goes says nothing of it. */
    private @Nullable Boolean says(int note, String code) {
        if (run.timeline().labels(note).contains(code)) {
            return appears(note);
        }
        return appears(note) ? Boolean.FALSE : null;
    }

    private Signal<Boolean> observed(String code) {
        Signal.Builder<Boolean> signal = new Signal.Builder<>(notes().coverage().inner());
        Rows rows = notesOn(code);
        for (int i = 0; i < rows.size(); i++) {
            Boolean shown = says(rows.row(i), code);
            if (shown != null) {
                signal.set(rows.time(i), shown, rows.row(i), origin(rows.row(i)));
            }
        }
        int last = rows.size() - 1;
        // With no later note of it, the tester may have left off noting this symbol.
        Boolean lasting = last < 0 ? null : signal.current(rows.time(last) + OBSERVATION_SLACK);
        if (lasting != null) {
            signal.set(rows.time(last) + OBSERVATION_SLACK, lasting, rows.row(last), Origin.ASSUMED);
        }
        Rows all = run.observations().rows();
        if (!all.isEmpty()) {
            signal.unknown(all.time(all.size() - 1) + OBSERVATION_SLACK);
        }
        return signal.build();
    }

    boolean appears(int row) {
        return run.timeline().payload(row).first("STATE") == 1;
    }

    /**
     * Notes overrule what the recorder implies only by what they say: a note must begin or end the disagreement. Near a
     * change they are too loosely timed for that.
     */
    private Signal<Boolean> prefer(String code, Signal<Boolean> observed, Signal<Boolean> implied) {
        Rows notes = notesOn(code);
        return Signal.derive(List.of(observed, implied), time -> {
            Sample<Boolean> seen = observed.at(time);
            Sample<Boolean> inferred = implied.at(time);
            if (seen == null || inferred == null) {
                return seen != null ? seen : inferred;
            }
            if (seen.value().equals(inferred.value())) {
                return seen.origin() == Origin.ASSUMED && inferred.origin() != Origin.ASSUMED ? inferred : seen;
            }
            long seenEnds = end(observed, time);
            long impliedEnds = end(implied, time);
            long begins = Math.max(run.timeline().time(seen.row()), inferred.time());
            boolean said = (seenEnds < impliedEnds && observed.at(seenEnds) != null)
                    || IntStream.rangeClosed(
                                    notes.ceiling(begins - OBSERVATION_SLACK), notes.floor(time + OBSERVATION_SLACK))
                            .anyMatch(i -> seen.value().equals(says(notes.row(i), code)));
            boolean brief = Math.min(seenEnds, impliedEnds) - begins <= OBSERVATION_SLACK;
            return said && !brief ? seen : inferred;
        });
    }

    /** When the value that holds at a time gives way to another, or becomes unknown. */
    private static long end(Signal<Boolean> signal, long time) {
        long end = signal.nextChange(time);
        while (end < Signal.NEVER && Objects.equals(signal.value(end), signal.value(time))) {
            end = signal.nextChange(end);
        }
        return end;
    }
}
