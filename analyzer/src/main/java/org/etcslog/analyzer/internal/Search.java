package org.etcslog.analyzer.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.etcslog.analyzer.Finding;
import org.etcslog.analyzer.Verdict;
import org.etcslog.analyzer.internal.judge.Attempt;
import org.etcslog.analyzer.internal.judge.Finder;
import org.etcslog.analyzer.internal.judge.Siblings;
import org.etcslog.analyzer.internal.monitor.Monitors;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Runs;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.decoder.Timeline;

/** Looks for attempts in every run of a timeline, and picks those that are reported. */
public final class Search {
    private final List<Pack> packs;
    private final boolean named;
    private final Sheet sheet;
    private final List<Runs.Stretch> runs;
    private final List<String> overlaps;
    private final long from;
    private final long to;

    /** What one run holds. A run that holds no attempt is not kept. */
    private record Found(List<Attempt> attempts, Monitors findings) {}

    /** The attempts in order of time, the monitors' findings, and what the user should know of what was left out. */
    public record Harvest(List<Attempt> attempts, List<Finding> findings, List<String> warnings) {}

    public Search(Timeline timeline, List<Pack> packs, boolean named, Sheet sheet, long from, long to) {
        this.packs = packs;
        this.named = named;
        this.sheet = sheet;
        Runs split = Runs.of(timeline);
        this.runs = split.stretches();
        this.overlaps = split.warnings();
        this.from = from;
        this.to = to;
    }

    public boolean hasRuns() {
        return !runs.isEmpty();
    }

    public Harvest harvest() {
        List<Found> found = runs.parallelStream()
                .filter(run -> run.end() >= from && run.start() <= to)
                .map(run -> search(run.run()))
                .toList();
        List<Attempt> all =
                found.stream().flatMap(run -> run.attempts().stream()).toList();
        List<String> warnings = new ArrayList<>(overlaps);
        List<Attempt> attempts = new ArrayList<>(named ? List.of() : all);
        for (Pack pack : named ? packs : List.<Pack>of()) {
            attempts.addAll(reported(
                    pack,
                    all.stream()
                            .filter(attempt -> attempt.pack().id().equals(pack.id()))
                            .toList(),
                    warnings));
        }
        attempts.sort(Comparator.comparingLong(Attempt::trigger));
        return new Harvest(
                attempts,
                Monitors.of(found.stream().map(Found::findings).toList()).findings(),
                warnings);
    }

    private Found search(Run run) {
        List<Attempt> attempts = new ArrayList<>();
        for (Pack pack : packs) {
            attempts.addAll(finder(pack, run).find(named));
        }
        return new Found(
                named
                        ? attempts
                        : Siblings.best(
                                attempts.stream().filter(this::wasDriven).toList()),
                Monitors.of(run, from, to));
    }

    private Finder finder(Pack pack, Run run) {
        return new Finder(pack, run, sheet, runs, from, to);
    }

    /** An attempt that the testers aborted is reported as such. */
    private boolean wasDriven(Attempt attempt) {
        return attempt.verdict() != Verdict.NOT_RUN || sheet.notes(attempt.id()).aborted() != null;
    }

    private List<Attempt> reported(Pack pack, List<Attempt> attempts, List<String> warnings) {
        List<Attempt> driven = attempts.stream().filter(this::wasDriven).toList();
        if (attempts.isEmpty()) {
            Attempt unseen = unseen(pack);
            if (unseen.verdict() == Verdict.NOK) {
                warnings.add(
                        pack.id() + ": no record shows step " + pack.trigger().id()
                                + ", so this nok holds only if the case was driven between "
                                + Instant.ofEpochMilli(unseen.trigger()) + " and "
                                + Instant.ofEpochMilli(unseen.run().end())
                                + "; check that the download covers it");
            }
            return List.of(unseen);
        }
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
        List<Attempt> recognised = driven.stream().filter(Attempt::isRecognised).toList();
        if (pack.testCase().onlyWhenNamed() || recognised.isEmpty()) {
            return firstOfEachVerdict(pack, recognised.isEmpty() ? driven : recognised, warnings);
        }
        if (recognised.size() < driven.size()) {
            List<Attempt> others =
                    driven.stream().filter(attempt -> !attempt.isRecognised()).toList();
            warnings.add(
                    pack.id() + ": " + others.size() + " more may be a failed attempt or ordinary driving, the first "
                            + others.get(0).id() + "; --from and --to show such a one");
        }
        return recognised;
    }

    private static List<Attempt> firstOfEachVerdict(Pack pack, List<Attempt> driven, List<String> warnings) {
        Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
        List<Attempt> first =
                driven.stream().filter(attempt -> seen.add(attempt.verdict())).toList();
        if (first.size() < driven.size()) {
            warnings.add(pack.id() + " looks like ordinary driving and fits " + driven.size()
                    + " times; the first of each verdict is reported, and --from and --to choose another");
        }
        return first;
    }

    /** A named case whose trigger no record shows. */
    private Attempt unseen(Pack pack) {
        Attempt nearest = null;
        for (Runs.Stretch stretch : runs) {
            Finder finder = finder(pack, stretch.run());
            finder.find(true);
            Attempt unseen = finder.unseen();
            if (unseen != null) {
                return unseen;
            }
            nearest = nearest == null || finder.cameNear() ? finder.notRun() : nearest;
        }
        return Objects.requireNonNull(nearest);
    }
}
