package org.etcslog.decoder.internal.clock;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.dmi.Film;
import org.etcslog.dmi.FilmAligner;
import org.etcslog.dmi.FilmTiming;
import org.etcslog.dmi.Readout;
import org.jspecify.annotations.Nullable;

/** One video, and what is known of its time. */
public final class PlacedFilm {
    private static final long AGREEMENT = 1_000;

    private final Placement claimed;
    final Film film;
    private final List<String> warnings = new ArrayList<>();

    @Nullable
    FilmAligner aligner;

    @Nullable
    FilmTiming measured;

    int engine = Timeline.ABSENT;

    PlacedFilm(Placement claimed, Film film) {
        this.claimed = claimed;
        this.film = film;
    }

    /** The train whose recording it fits. */
    public int engine() {
        return engine;
    }

    /** The start on the file's own clock; if it has none, the measured one. */
    public @Nullable Instant start() {
        Instant own = claimed.recording().source().first();
        return own != null || measured == null ? own : Instant.ofEpochMilli(measured.start());
    }

    /** Where the metadata, the user or the subtitles put its start. */
    @Nullable
    Long claim() {
        Instant own = claimed.recording().source().first();
        return own == null ? null : own.toEpochMilli() - claimed.clock().aheadMillis();
    }

    boolean isProven() {
        return measured != null && measured.isProven();
    }

    @Nullable
    FilmTiming stated() {
        Long claim = claim();
        return claim == null || claimed.clock().basis() == Source.Clock.Basis.ASSUMED
                ? null
                : new FilmTiming(claim, 0, 0, 0);
    }

    private boolean contradictsTheUser() {
        FilmTiming stated = stated();
        return measured != null
                && stated != null
                && Math.abs(stated.start() - measured.start()) > measured.uncertainty() + AGREEMENT;
    }

    @Nullable
    FilmTiming timing() {
        return measured != null ? measured : stated();
    }

    /** What may stand on the timeline. */
    public List<Readout> readouts() {
        FilmTiming timing = timing();
        List<Readout> all = film.readouts();
        if (timing == null || aligner == null) {
            if (timing == null && aligner != null && !all.isEmpty()) {
                warnings.add("It shows a DMI, but fits the recording at no one time, so what it shows is no evidence.");
            }
            return all;
        }
        if (contradictsTheUser()) {
            warnings.add(
                    "It is stated to begin at " + Instant.ofEpochMilli(timing.start() - offBy())
                            + ", but what it shows puts that at " + Instant.ofEpochMilli(timing.start())
                            + "; its frames go by the stated time, and what it shows is no evidence until that is corrected or left out.");
            return List.of();
        }
        List<Readout> inStep = aligner.inStep(timing);
        if (!inStep.equals(all)) {
            warnings.add(
                    "Parts of it are out of step with the recording, as after a cut or a pause, and are no evidence; give each uncut part as a file of its own.");
        }
        return inStep;
    }

    private long offBy() {
        Long claim = claim();
        return measured == null || claim == null ? 0 : measured.start() - claim;
    }

    /** For the file as it was read again, with its events. */
    public Placement place(TimedSource recording) {
        Placement placement = new Placement(recording);
        Instant start = start();
        FilmTiming timing = measured;
        if (timing == null || start == null || contradictsTheUser()) {
            placement.shift(claimed.clock());
            claimed.warnings().forEach(placement::warn);
        } else {
            Timeline events = recording.timeline();
            long[] times = new long[events.size()];
            Arrays.setAll(times, row -> timing.time(events.time(row) - start.toEpochMilli()));
            placement.setTimes(times);
            placement.describe(new Source.Clock(
                    Source.Clock.Basis.MATCHED,
                    start.toEpochMilli() - timing.start(),
                    0.0 - timing.drift() * 1e6,
                    timing.uncertainty(),
                    timing.matches()));
        }
        warnings.forEach(placement::warn);
        return placement;
    }
}
