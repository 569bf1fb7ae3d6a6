package org.etcslog.analyzer.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.etcslog.analyzer.Finding;
import org.etcslog.analyzer.Verdict;
import org.etcslog.analyzer.internal.cause.CauseCatalogue;
import org.etcslog.analyzer.internal.incident.RunIncident;
import org.etcslog.analyzer.internal.judge.Attempt;
import org.etcslog.analyzer.internal.judge.Finder;
import org.etcslog.analyzer.internal.judge.Siblings;
import org.etcslog.analyzer.internal.monitor.Monitors;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Runs;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.decoder.Timeline;

/** Looks for attempts in every run of a timeline, and picks those that are reported. */
public final class AttemptSearch {
    /** How many attempts with one verdict are reported of those that look like ordinary driving. */
    private static final int MOST_ALIKE = 10;

    private final List<Pack> packs;
    private final boolean named;
    private final Sheet sheet;
    private final Supplier<CauseCatalogue> causes;
    private final List<Runs.Stretch> runs;
    private final List<String> overlaps;
    private final long from;
    private final long to;
    private final Memo memo;

    private record Sought(List<Attempt> attempts, List<Attempt> unfound) {}

    /** What one run holds: its attempts, and for each named case without one, why not. */
    private record Found(
            List<Attempt> attempts, List<Attempt> unfound, Monitors findings, List<RunIncident> incidents) {}

    /** The attempts in order of time, the monitors' findings, and what the user should know of what was left out. */
    public record Harvest(
            List<Attempt> attempts, List<Finding> findings, List<RunIncident> incidents, List<String> warnings) {}

    public AttemptSearch(
            Timeline timeline,
            List<Pack> packs,
            boolean named,
            Sheet sheet,
            Supplier<CauseCatalogue> causes,
            long from,
            long to,
            Memo memo) {
        this.memo = memo;
        this.causes = causes;
        this.packs = packs;
        this.named = named;
        this.sheet = sheet;
        Runs split = runs(timeline, memo);
        this.runs = split.stretches();
        this.overlaps = split.warnings();
        this.from = from;
        this.to = to;
    }

    public static Runs runs(Timeline timeline, Memo memo) {
        return memo.get(Runs.class, () -> Runs.of(timeline));
    }

    public static Run run(Runs.Stretch stretch, Memo memo) {
        return memo.get(List.of(Run.class, stretch.firstRow()), stretch::run);
    }

    public boolean hasRuns() {
        return !runs.isEmpty();
    }

    public Harvest harvest() {
        return harvest(Sections.LENGTH);
    }

    Harvest harvest(long sectionLength) {
        List<Runs.Stretch> chosen = runs.stream()
                .filter(run -> run.end() >= from && run.start() <= to)
                .toList();
        List<Found> found = (chosen.isEmpty() && named ? runs.subList(0, 1) : chosen)
                .parallelStream()
                        .flatMap(run -> search(run, sectionLength).stream())
                        .toList();
        List<String> warnings = new ArrayList<>(overlaps);
        List<Attempt> all = SheetNotes.apply(
                sheet, found.stream().flatMap(run -> run.attempts().stream()).toList(), memo);
        List<Attempt> attempts = new ArrayList<>(
                named
                        ? List.of()
                        : Siblings.best(
                                all.stream().filter(AttemptSearch::wasDriven).toList()));
        for (Pack pack : named ? packs : List.<Pack>of()) {
            List<Attempt> own = all.stream()
                    .filter(attempt -> attempt.pack().id().equals(pack.id()))
                    .toList();
            attempts.addAll(own.isEmpty() ? unfound(pack, found) : reported(pack, own, warnings));
        }
        attempts.sort(Comparator.comparingLong(attempt -> attempt.times().trigger()));
        return new Harvest(
                attempts,
                Monitors.of(found.stream().map(Found::findings).toList()).findings(),
                found.stream().flatMap(run -> run.incidents().stream()).toList(),
                warnings);
    }

    private List<Found> search(Runs.Stretch stretch, long sectionLength) {
        if (memo != Memo.NONE) {
            return List.of(search(new Sections.Section(run(stretch, memo), -Signal.NEVER, Signal.NEVER)));
        }
        long lookBack = packs.stream().mapToLong(Pack::lookBack).max().orElse(0);
        return Sections.map(stretch, sectionLength, lookBack, this::search);
    }

    /** A run that holds nothing to report is not kept. */
    private Found search(Sections.Section section) {
        Run run = section.run();
        long first = Math.max(from, section.from());
        long last = Math.min(to, section.to());
        List<Attempt> attempts = new ArrayList<>();
        List<Attempt> unfound = new ArrayList<>();
        for (Pack pack : packs) {
            Sought sought = memo.get(List.of(run, pack.id()), () -> sheet.groundsOfSearch(pack, run), () -> {
                Finder finder = new Finder(pack, run, sheet, runs, from, to);
                List<Attempt> all = finder.find(named).stream()
                        .filter(attempt -> section.holds(attempt.times().trigger()))
                        .toList();
                return new Sought(all, named && all.isEmpty() ? List.of(finder.unfound()) : List.of());
            });
            List<Attempt> own = sought.attempts();
            own.stream()
                    .filter(attempt -> named || sheet.hasNotes(pack, run) || wasDriven(attempt))
                    .forEach(attempts::add);
            unfound.addAll(sought.unfound());
        }
        return new Found(
                attempts,
                unfound,
                memo.get(List.of(run, Monitors.class), () -> Monitors.of(run, first, last)),
                memo.get(List.of(run, RunIncident.class), () -> RunIncident.in(run, first, last, causes)));
    }

    /** An attempt that the testers aborted is reported as such. */
    private static boolean wasDriven(Attempt attempt) {
        return attempt.verdict() != Verdict.NOT_RUN || attempt.notes().aborted() != null;
    }

    /** One result for a named case that no run shows: open if any may hide it, else the one that says most. */
    private List<Attempt> unfound(Pack pack, List<Found> found) {
        Attempt best = found.stream()
                .flatMap(run -> run.unfound().stream())
                .filter(attempt -> attempt.pack().id().equals(pack.id()))
                .min(Comparator.comparing((Attempt attempt) -> attempt.verdict() == Verdict.NOT_RUN)
                        .thenComparing(attempt -> !attempt.recognised()))
                .orElseThrow();
        return SheetNotes.apply(sheet, List.of(best), memo);
    }

    private static List<Attempt> reported(Pack pack, List<Attempt> attempts, List<String> warnings) {
        List<Attempt> driven =
                attempts.stream().filter(AttemptSearch::wasDriven).toList();
        if (driven.isEmpty()) {
            return List.of(Collections.max(
                    attempts,
                    Comparator.comparingInt(attempt ->
                            Objects.requireNonNull(attempt.course()).steps().size())));
        }
        if (driven.size() < attempts.size()) {
            warnings.add(pack.id() + ": " + (attempts.size() - driven.size())
                    + " more began like an attempt but lacked a later stimulus; --from and --to show such a one");
        }
        List<Attempt> tests = drives(driven).stream()
                .flatMap(drive -> amidOrdinaryDriving(drive).stream())
                .toList();
        if (tests.size() < driven.size()) {
            warnings.add(pack.id() + ": " + (driven.size() - tests.size())
                    + " more look like ordinary driving; --from and --to show such a one");
        }
        Map<Verdict, Integer> counts = new HashMap<>();
        List<Attempt> listed = tests.stream()
                .filter(attempt -> (!pack.testCase().onlyWhenNamed() && attempt.recognised())
                        || counts.merge(attempt.verdict(), 1, Integer::sum) <= MOST_ALIKE
                        || !attempt.notes().keys().isEmpty())
                .toList();
        if (listed.size() < tests.size()) {
            warnings.add(pack.id() + " looks like ordinary driving and fits " + tests.size() + " times; the first "
                    + MOST_ALIKE + " of each verdict are reported, and --from and --to choose others");
        }
        return listed;
    }

    /** Attempts with a break in the recording between them are told apart as they would be in files of their own. */
    private static List<List<Attempt>> drives(List<Attempt> attempts) {
        List<List<Attempt>> drives = new ArrayList<>();
        for (int i = 0; i < attempts.size(); i++) {
            if (i == 0 || attempts.get(i).followsABreakSince(attempts.get(i - 1))) {
                drives.add(new ArrayList<>());
            }
            drives.get(drives.size() - 1).add(attempts.get(i));
        }
        return drives;
    }

    /**
     * In one drive, what lacks the signs of a test is a failed attempt if it lies where a recognised one does, and may be
     * one if it lies on the same stretch. With none recognised, only a case that is not ordinary driving, and that fits at
     * one place, is known to be meant.
     */
    private static List<Attempt> amidOrdinaryDriving(List<Attempt> driven) {
        List<Attempt> tests = driven.stream().filter(Attempt::recognised).toList();
        if (tests.isEmpty()) {
            boolean meant = !driven.get(0).pack().testCase().onlyWhenNamed()
                    && driven.stream().map(Attempt::site).distinct().count() == 1;
            return meant
                    ? driven
                    : driven.stream().map(Attempt::asOrdinaryDriving).toList();
        }
        List<Attempt> kept = new ArrayList<>();
        for (Attempt attempt : driven) {
            boolean ownPass = tests.stream().noneMatch(attempt::isOnOnePassWith);
            if (attempt.recognised() || (ownPass && tests.stream().anyMatch(test -> test.site() == attempt.site()))) {
                kept.add(attempt);
            } else if (attempt.verdict() == Verdict.NOK && tests.stream().anyMatch(attempt::isAnotherPassOf)) {
                kept.add(attempt.asOrdinaryDriving());
            }
        }
        return kept;
    }
}
