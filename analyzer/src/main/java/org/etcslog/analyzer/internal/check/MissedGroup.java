package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.onboard.Linking;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.run.Odometer;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The train passes the place of a group that linking announced, and does not read it.
 *
 * @param reactions the values of Q_LINKREACTION that count
 * @param overdue true if its time is when the on-board must have noticed, rather than when the train was at the place
 */
public record MissedGroup(Set<Long> reactions, boolean overdue) implements Probe {
    /** By Q_LINKREACTION. */
    public static final List<String> REACTIONS = List.of("trip", "brake", "none");

    /** Linking older than this is not looked for. */
    private static final long REACH = 60 * 60_000;

    /** The trip that follows a missed group deletes the linking, up to this long before the window has surely closed. */
    private static final long DELETION = 5_000;

    /** Metres beyond the expectation window, for the antenna's place on the vehicle. */
    private static final double ANTENNA = 14;

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        Run run = scope.run();
        Signal<Linking> linkings = new OnboardModel(run).linking();
        List<Match> missed = new ArrayList<>();
        for (long time = linkings.nextChange(from - REACH);
                time <= to && time < Signal.NEVER;
                time = linkings.nextChange(time)) {
            Linking linking = linkings.value(time);
            long next = linkings.nextChange(time);
            long until = next > to ? to : Linking.NONE.equals(linkings.value(next)) ? next + DELETION : next;
            for (Linking.Announced group : linking == null ? List.<Linking.Announced>of() : linking.groups()) {
                Match match = missed(run, group, time, until);
                if (match != null) {
                    missed.add(match);
                }
            }
        }
        return missed.stream();
    }

    /** While this linking is stored. */
    private @Nullable Match missed(Run run, Linking.Announced group, long since, long until) {
        Odometer odometer = run.odometer();
        if (group.isAnonymous()
                || !reactions.contains((long) group.reaction())
                || !(group.place() > odometer.interpolate(since))
                || !(group.place() <= odometer.interpolate(until))) {
            return null;
        }
        long there = odometer.timeAt(group.place(), since);
        long passed = odometer.timeAfter(there, group.accuracy() + odometer.doubt(there) + ANTENNA);
        if (passed > until || !isUnread(run, group.group() & Telegram.UNKNOWN_GROUP, since, passed)) {
            return null;
        }
        String name = EtcsId.text(group.group());
        Text reaction = Words.of("linking." + REACTIONS.get(group.reaction()));
        return Probe.match(
                overdue ? passed : there,
                new Fact(Words.of("linking.unread", name), run.rowAt(passed), true),
                new Fact(Words.of("linking.announces", name, reaction), group.row(), false));
    }

    private static boolean isUnread(Run run, long group, long from, long to) {
        List<Telegram> read = run.recorder().telegrams(Kind.BALISE);
        return run.recorder().canHold(Kind.BALISE)
                && run.recorder().coverage().isComplete(from, to)
                && Boolean.TRUE.equals(
                        new OnboardModel(run).authorities().held().value(to - 5_000))
                && read.subList(Telegram.ceiling(read, from), Telegram.ceiling(read, to + 5_000)).stream()
                        .noneMatch(telegram -> telegram.nidBg() == group);
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of("linking.unread", "…");
    }
}
