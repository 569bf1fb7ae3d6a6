package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Gaps;
import org.etcslog.analyzer.internal.check.Logic;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Runs;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Finds the attempts at one case in one run. */
public final class Finder {
    private static final long IN_A_ROW = 5 * 60_000;

    private final Pack pack;
    private final Run run;
    private final Sheet sheet;
    private final List<Runs.Stretch> runs;
    private final Scope scope;
    private final Check stimulus;
    private final long from;
    private final long to;
    private @Nullable Approach nearest;

    /** Only attempts whose trigger lies between {@code from} and {@code to} count. */
    public Finder(Pack pack, Run run, Sheet sheet, List<Runs.Stretch> runs, long from, long to) {
        this.pack = pack;
        this.run = run;
        this.sheet = sheet;
        this.runs = runs;
        this.scope = new Scope(run, sheet.parameters(pack, Sheet.Notes.NONE));
        this.stimulus = Objects.requireNonNull(pack.trigger().stimulus());
        this.from = Math.max(from, run.start());
        this.to = Math.min(to, run.end());
    }

    /** The attempts whose trigger a record shows. Unless the case was named, only those that are recognised as tests. */
    public List<Attempt> find(boolean named) {
        // An attempt's own notes may set other parameters than the scope has.
        if (!named && !sheet.hasNotes() && Recognition.isNowhere(pack, scope)) {
            return List.of();
        }
        List<Approach> valid = approaches(named);
        List<Attempt> attempts = new ArrayList<>();
        for (int i = 0; i < valid.size(); i++) {
            Approach approach = valid.get(i);
            Recognition recognition = new Recognition(approach);
            if (!named && recognition.isRuledOut()) {
                continue;
            }
            Course course =
                    new Walk(approach, i + 1 < valid.size() ? valid.get(i + 1).trigger() : Signal.NEVER, runs).walk();
            Referee referee = new Referee(approach, course, notes(approach.trigger()));
            if (recognition.holds(course)) {
                course.recognise();
            }
            if (named || course.isRecognised()) {
                attempts.add(referee.judge(Attempt.id(pack, approach.trigger())));
            }
        }
        return attempts;
    }

    private List<Approach> approaches(boolean named) {
        List<Approach> valid = new ArrayList<>();
        for (Approach.Sighting sighting : triggers()) {
            if (!valid.isEmpty() && answers(sighting, valid.get(valid.size() - 1))) {
                continue;
            }
            long time = sighting.match().time();
            boolean replaces = !valid.isEmpty() && wasForAnotherTrain(valid.get(valid.size() - 1), time);
            int kept = valid.size() - (replaces ? 1 : 0);
            long last = kept == 0 ? -Signal.NEVER : valid.get(kept - 1).trigger();
            if (time - last >= Math.max(pack.repeatAfter(), 1)) {
                Approach approach = approach(sighting, last + 1, null);
                if (approach.isValid()) {
                    valid.subList(kept, valid.size()).clear();
                    valid.add(approach);
                } else if (named && (nearest == null || distance(approach) < distance(nearest))) {
                    nearest = approach;
                }
            }
        }
        return valid;
    }

    /** An RBC logs every route of its area. Of several in a row, the one that counts is the last before the telegram. */
    private boolean wasForAnotherTrain(Approach earlier, long next) {
        Pattern standIn = pack.trigger().standIn();
        return standIn != null
                && earlier.isUnaddressed()
                && next - earlier.trigger() <= IN_A_ROW
                && standIn.first(earlier.scope(), earlier.trigger(), next) == null;
    }

    private static int distance(Approach approach) {
        return approach.unmet().size() + (approach.missed() == null ? 0 : 1);
    }

    private List<Approach.Sighting> triggers() {
        List<Approach.Sighting> sightings = new ArrayList<>();
        Pattern pattern = stimulus.pattern();
        matches(pattern).stream()
                .filter(match -> Approach.lasts(stimulus, scope, match))
                .forEach(match -> sightings.add(new Approach.Sighting(match, false)));
        for (Match match : matches(pack.trigger().standIn())) {
            long before = match.time() - Math.max(Run.REPORT_LAG, head());
            if (pattern == null
                    || (pattern.first(scope, before, match.time() + Window.REACTION) == null
                            ? pattern.blind(scope, before, match.time()) != null
                            : head() > 0)) {
                sightings.add(new Approach.Sighting(match, true));
            }
        }
        sightings.sort(Comparator.comparingLong(sighting -> sighting.match().time()));
        return sightings;
    }

    /** How long before its stand-in the stimulus may lie, where it does not depend on the train; else 0. */
    private long head() {
        Expression since = stimulus.timing().since();
        return since == null ? 0 : Window.offset(scope, since, from) - from;
    }

    /** Whether a stand-in only answers the stimulus that began the attempt before. */
    private boolean answers(Approach.Sighting sighting, Approach earlier) {
        Approach.Sighting own = earlier.lead(pack.trigger());
        return sighting.standIn()
                && own != null
                && !own.standIn()
                && sighting.match().time() - earlier.trigger() <= head();
    }

    private List<Match> matches(@Nullable Pattern pattern) {
        List<Match> matches = new ArrayList<>();
        for (Match match = pattern == null ? null : pattern.first(scope, from, to);
                pattern != null && match != null;
                match = pattern.next(scope, match, to)) {
            matches.add(match);
        }
        return matches;
    }

    private Approach approach(Approach.Sighting sighting, long floor, Approach.@Nullable Unseen unseen) {
        return new Approach(
                pack,
                new Scope(run, sheet.parameters(pack, notes(sighting.match().time()))),
                sighting,
                floor,
                unseen);
    }

    private Sheet.Notes notes(long trigger) {
        return sheet.hasNotes() ? sheet.notes(Attempt.id(pack, trigger)) : Sheet.Notes.NONE;
    }

    /** For a named case with no attempt: one whose trigger no file could record, or lies in a gap. Null if there is none. */
    public @Nullable Attempt unseen() {
        Pattern pattern = stimulus.pattern();
        Text blind = from > to ? null : pattern == null ? Words.of("lacks.person") : pattern.blind(scope, from, to);
        if (blind == null) {
            return null;
        }
        // Gaps come first: where one may hide the trigger, the lack of a response proves nothing.
        for (Coverage.Gap gap : run.primary().coverage().gaps()) {
            Attempt attempt = gap.isInner() && gap.to() >= from && gap.from() <= to
                    ? unseenAt(gap.from(), Objects.requireNonNull(Gaps.in(run.primary(), gap.from(), gap.to())))
                    : null;
            if (attempt != null) {
                return attempt;
            }
        }
        boolean onlyGaps = pattern != null
                && pattern.isRecordable(scope)
                && pattern.seenAt() != Checkpoint.Interface.RBC
                && pattern.seenAt() != Checkpoint.Interface.CMI_IL
                && !isUndecided(pattern);
        for (long time : onlyGaps ? List.<Long>of() : possibleStarts()) {
            Attempt attempt = unseenAt(time, blind);
            if (attempt != null) {
                return attempt;
            }
        }
        return null;
    }

    /** Whether the records leave it open somewhere outside the gaps, as a stop before an MA's end that none gives. */
    private boolean isUndecided(Pattern pattern) {
        List<Coverage.Gap> gaps = run.primary().coverage().gaps();
        return IntStream.range(1, gaps.size()).anyMatch(i -> {
            long begins = Math.max(from, gaps.get(i - 1).to());
            long ends = Math.min(to, gaps.get(i).from());
            return begins < ends && pattern.blind(scope, begins, ends) != null;
        });
    }

    /** Each occurrence of the last recordable stimulus before the trigger, or else each time the start conditions come to hold. */
    private List<Long> possibleStarts() {
        Pattern earlier = null;
        for (PackStep step : pack.beforeTrigger()) {
            Pattern lead =
                    step.lead() == null || step.optional() ? null : step.lead().pattern();
            earlier = lead != null && lead.isRecordable(scope) ? lead : earlier;
        }
        List<Condition> states = Approach.startStates(pack).stream()
                .filter(state -> state.isRecordable(scope))
                .toList();
        // An earlier state may hold before the start conditions do.
        if (earlier instanceof Condition state) {
            earlier = Logic.all(Stream.concat(Stream.of(state), states.stream()).toList());
        }
        List<Match> found = matches(earlier);
        if (found.isEmpty() && states.isEmpty()) {
            return earlier == null ? List.of(from) : List.of();
        }
        return (found.isEmpty() ? matches(Logic.all(states)) : found)
                .stream().map(Match::time).toList();
    }

    private @Nullable Attempt unseenAt(long time, Text why) {
        Approach approach = approach(
                new Approach.Sighting(new Match(time, Timeline.ABSENT, List::of), false),
                -Signal.NEVER,
                new Approach.Unseen(why, elsewhere()));
        return approach.isValid()
                ? new Referee(approach, new Walk(approach, Signal.NEVER, runs).walk(), notes(time))
                        .judge(Attempt.id(pack, time))
                : null;
    }

    /** Why a named case may have been driven outside the recording, unless the user has said when it was. */
    private @Nullable Text elsewhere() {
        if (to == run.end() && run.isCutShort()) {
            return Gaps.in(run.primary(), to, to + 1);
        }
        return from == run.start() && run.beginsLate() ? Gaps.in(run.primary(), from - 1, from) : null;
    }

    /** Whether {@link #find} met the trigger at all. */
    public boolean cameNear() {
        return nearest != null;
    }

    /** Says what kept the case from being run, and what came nearest. */
    public Attempt notRun() {
        return nearest == null ? NotRun.withoutTrigger(pack, scope, from, to) : NotRun.nearest(nearest);
    }
}
