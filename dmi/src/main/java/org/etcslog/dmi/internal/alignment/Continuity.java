package org.etcslog.dmi.internal.alignment;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.etcslog.dmi.FilmTiming;
import org.etcslog.dmi.Readout;
import org.etcslog.dmi.RecordedDrive;
import org.etcslog.dmi.Topic;
import org.etcslog.dmi.internal.film.FilmBlock;

/** Finds the parts of a film that were not taken when its timing says, as after a cut or a pause of the camera. */
public final class Continuity {
    private static final long BLOCK = FilmBlock.MILLIS;

    private static final long MINUTE = 60_000;

    /** For so long in a block the speeds must disagree, in milliseconds. */
    private static final long DISAGREEMENT = 4_000;

    private Continuity() {}

    /** The readouts without those parts. Where the clock runs on, a wrong speed is the display's fault and stays. */
    public static List<Readout> inStep(
            List<Readout> readouts, SortedMap<Long, Integer> clock, RecordedDrive drive, FilmTiming timing) {
        SortedMap<Long, Long> disagreeing = new TreeMap<>();
        for (Readout readout : readouts) {
            for (long at = readout.from(); readout.topic() == Topic.TRAIN && at < readout.to(); at += FilmBlock.STEP) {
                if (Math.abs(drive.speedAt(timing.time(at))
                                - Integer.parseInt(readout.shown().get(0)))
                        > 1.5 * TimingSearch.SPEED_TOLERANCE) {
                    disagreeing.merge(at / BLOCK * BLOCK, (long) FilmBlock.STEP, Long::sum);
                }
            }
        }
        disagreeing.values().removeIf(millis -> millis < DISAGREEMENT);
        // The clock counts as it is where the speeds fit, which need not be most of the film.
        SortedMap<Long, Integer> whereSpeedsFit = new TreeMap<>(clock);
        whereSpeedsFit.keySet().removeAll(disagreeing.keySet());
        NavigableSet<Long> onTime = new TreeSet<>();
        NavigableSet<Long> astray = new TreeSet<>(disagreeing.keySet());
        new DisplayClock(whereSpeedsFit)
                .ahead(timing)
                .ifPresent(ahead -> clock.forEach((block, shown) -> {
                    // The seconds show a cut, and the hours and minutes are more often misread.
                    long off = DisplayClock.around(shown - timing.time(block) - ahead, MINUTE);
                    (Math.abs(off) < 1500 ? onTime : astray).add(block);
                }));
        // A clock that is off between two that are right was misread.
        astray.removeIf(
                block -> onTime.contains(block) || (onTime.lower(block) != null && onTime.higher(block) != null));
        List<Readout> kept = new ArrayList<>();
        for (Readout readout : readouts) {
            // Without a clock to say where, the break may lie anywhere since the last part that is known to be in step.
            long from = readout.from();
            for (long block : astray) {
                Long before = onTime.lower(block);
                Long after = onTime.higher(block);
                long lostFrom = before != null ? before : after != null ? 0 : block - BLOCK;
                long lostTo = after != null ? after + BLOCK : before != null ? Long.MAX_VALUE : block + 2 * BLOCK;
                keep(readout, from, lostFrom, kept);
                from = Math.max(from, lostTo);
            }
            keep(readout, from, readout.to(), kept);
        }
        return kept;
    }

    private static void keep(Readout readout, long from, long until, List<Readout> kept) {
        long to = Math.min(until, readout.to());
        if (from < to) {
            kept.add(new Readout(readout.topic(), from, to, readout.shown(), readout.confidence()));
        }
    }
}
