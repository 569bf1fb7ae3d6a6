package org.etcslog.decoder.internal.clock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.VideoOptions.Period;
import org.etcslog.dmi.Film;
import org.etcslog.dmi.FilmAligner;
import org.etcslog.dmi.FilmTiming;
import org.etcslog.dmi.RecordedDrive;
import org.jspecify.annotations.Nullable;

/** Puts videos on the recorder's clock by what they show. One that is in several files is placed as one. */
public final class FilmPlacing {
    /** Creation times count in seconds, and a camera may lose a moment between two files. */
    private static final long SEAM = 2_500;

    /** Some cameras date a file by its end, and some a little late. */
    private static final long CLAIMS_DIFFER = 120_000;

    private final List<Placement> placements;
    private final Map<Integer, RecordedDrive> drives = new LinkedHashMap<>();
    private final List<PlacedFilm> reels = new ArrayList<>();

    /** The placements of all sources, with the videos where their metadata put them. */
    public FilmPlacing(List<Placement> placements) {
        this.placements = placements;
        Map<Integer, List<Placement>> byEngine = new LinkedHashMap<>();
        for (Placement recorder : placements) {
            if (recorder.recording().is(Source.Type.RECORDER)) {
                int engine = recorder.recording().source().contents().engines().stream()
                        .findFirst()
                        .orElse(Timeline.ABSENT);
                byEngine.computeIfAbsent(engine, none -> new ArrayList<>()).add(recorder);
            }
        }
        byEngine.forEach((engine, recorders) -> drives.put(engine, drive(recorders)));
    }

    private static RecordedDrive drive(List<Placement> recorders) {
        RecordedDrive drive = new RecordedDrive();
        for (Placement recorder : recorders) {
            Timeline timeline = recorder.recording().timeline();
            for (int row = 0; row < timeline.size(); row++) {
                if (recorder.time(row) != Timeline.NO_TIME && timeline.speed(row) != Timeline.ABSENT) {
                    drive.addSpeed(recorder.time(row), timeline.speed(row));
                }
            }
        }
        new DmiChanges(recorders).addTo(drive);
        return drive;
    }

    public PlacedFilm add(int source, Film film) {
        PlacedFilm reel = new PlacedFilm(placements.get(source), film);
        reels.add(reel);
        return reel;
    }

    /** Times every file, and reads what the periods need of it; with none given, all of it. */
    public void read(@Nullable Supplier<List<Period>> wanted) {
        for (PlacedFilm reel : reels) {
            if (wanted == null) {
                reel.film.readAll();
            }
            if (!follows(reel)) {
                search(reel);
            }
        }
        // A file may get its time from one that comes after it.
        for (int i = reels.size() - 1; i >= 0; i--) {
            if (!reels.get(i).isProven()) {
                follows(reels.get(i));
            }
        }
        List<Period> periods = wanted == null
                        || reels.stream()
                                .allMatch(reel -> reel.timing() == null || reel.film.askedFor() == reel.film.length())
                ? List.of()
                : wanted.get();
        for (PlacedFilm reel : reels) {
            FilmTiming timing = reel.timing();
            if (timing != null) {
                reel.film.read(periods.stream()
                        .map(period -> new Film.Excerpt(
                                timing.position(period.from().toEpochMilli()),
                                timing.position(period.to().toEpochMilli())))
                        .toList());
            }
            // What the user states goes before the display's clock alone.
            if (!reel.isProven() && reel.stated() != null) {
                reel.measured = null;
            }
            if (reel.aligner != null) {
                // What was read since gives a finer time, and the drift.
                reel.measured = reel.aligner
                        .fromWhatIsRead()
                        .filter(FilmTiming::isProven)
                        .orElse(reel.measured);
            }
        }
    }

    private void search(PlacedFilm reel) {
        for (Map.Entry<Integer, RecordedDrive> train : drives.entrySet()) {
            reel.aligner = new FilmAligner(reel.film, train.getValue(), reel.claim());
            reel.measured = reel.aligner.search().orElse(null);
            if (reel.measured != null) {
                reel.engine = train.getKey();
                return;
            }
        }
    }

    /** Takes the time from another part of the same film, if there is one that has a time. */
    private boolean follows(PlacedFilm reel) {
        for (PlacedFilm other : reels) {
            RecordedDrive drive = drives.get(other.engine);
            if (other.isProven() && other.measured != null && other.aligner != null && drive != null) {
                FilmAligner aligner = new FilmAligner(reel.film, drive, reel.claim());
                Optional<FilmTiming> timing =
                        beside(reel, aligner, other, other.measured, other.aligner.clockAhead(other.measured));
                if (timing.isPresent()) {
                    reel.aligner = aligner;
                    reel.measured = timing.get();
                    reel.engine = other.engine;
                    return true;
                }
            }
        }
        return false;
    }

    /** By the display's clock, if that agrees with the files' claims or makes them touch; else by claims that touch. */
    private static Optional<FilmTiming> beside(
            PlacedFilm reel, FilmAligner aligner, PlacedFilm other, FilmTiming known, OptionalLong clockAhead) {
        Long own = reel.claim();
        Long theirs = other.claim();
        long after = known.time(other.film.length());
        long before = known.start() - reel.film.length();
        Long claimed = own == null || theirs == null || own.equals(theirs) ? null : known.start() + own - theirs;
        if (clockAhead.isPresent()) {
            Optional<FilmTiming> byClock =
                    aligner.byClock(clockAhead.getAsLong(), claimed != null ? claimed : known.start());
            if (byClock.isPresent()) {
                long start = byClock.get().start();
                long tolerance = CLAIMS_DIFFER + Math.abs(reel.film.length() - other.film.length());
                return byClock.filter(timing -> claimed != null
                        ? Math.abs(start - claimed) < tolerance
                        : Math.min(Math.abs(start - after), Math.abs(start - before)) < SEAM);
            }
        }
        return Stream.of(after, before)
                .filter(start -> claimed != null && Math.abs(start - claimed) < SEAM)
                .map(start -> new FilmTiming(start, 0, SEAM, 1))
                .findFirst();
    }
}
