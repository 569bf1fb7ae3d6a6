package org.etcslog.analyzer.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Odometer;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Phrases;
import org.etcslog.decoder.Kind;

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

    /** Metres beyond the expectation window, for the antenna's place on the vehicle. */
    private static final double ANTENNA = 14;

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        Run run = scope.run();
        List<Telegram> received = run.received();
        List<Telegram> linkings =
                received.subList(Telegram.ceiling(received, from - REACH), Telegram.ceiling(received, to + 1)).stream()
                        .filter(telegram -> telegram.packet(5) != null)
                        .toList();
        return IntStream.range(0, linkings.size())
                .boxed()
                .flatMap(i ->
                        missed(
                                run,
                                linkings.get(i),
                                i + 1 < linkings.size() ? linkings.get(i + 1).time() : to)
                                .stream());
    }

    /** Until the next linking replaces this one. */
    private List<Match> missed(Run run, Telegram telegram, long until) {
        Packet linking = Objects.requireNonNull(telegram.packet(5));
        long[] distances = linking.all("D_LINK");
        long[] groups = linking.all("NID_BG");
        long[] ordered = linking.all("Q_LINKREACTION");
        long[] accuracies = linking.all("Q_LOCACC");
        Odometer odometer = run.odometer();
        List<Match> missed = new ArrayList<>();
        double ahead = odometer.reference(telegram) - odometer.interpolate(telegram.time());
        int complete = Math.min(Math.min(distances.length, groups.length), Math.min(ordered.length, accuracies.length));
        for (int i = 0; i < complete; i++) {
            ahead += linking.metres(distances[i]);
            long there = ahead > 0 ? odometer.timeAfter(telegram.time(), ahead) : Signal.NEVER;
            long passed = there > until
                    ? Signal.NEVER
                    : odometer.timeAfter(there, (double) accuracies[i] + odometer.doubt(there) + ANTENNA);
            if (passed <= until
                    && groups[i] != Telegram.UNKNOWN_GROUP
                    && reactions.contains(ordered[i])
                    && isUnread(run, groups[i], telegram.time(), passed)) {
                String name = (telegram.reference() >> 14) + "/" + groups[i];
                Text reaction = Phrases.of("linking." + REACTIONS.get((int) ordered[i]));
                missed.add(Probe.match(
                        overdue ? passed : there,
                        new Fact(Phrases.of("linking.unread", name), run.rowAt(passed), true),
                        new Fact(Phrases.of("linking.announces", name, reaction), linking.row(), false)));
            }
        }
        return missed;
    }

    private static boolean isUnread(Run run, long group, long from, long to) {
        List<Telegram> read = run.recorder().telegrams(Kind.BALISE);
        return run.recorder().canHold(Kind.BALISE)
                && run.recorder().coverage().isComplete(from, to)
                && Boolean.TRUE.equals(run.authority().held().value(to - 5_000))
                && read.subList(Telegram.ceiling(read, from), Telegram.ceiling(read, to + 5_000)).stream()
                        .noneMatch(telegram -> telegram.nidBg() == group);
    }

    @Override
    public Text describe(Scope scope) {
        return Phrases.of("linking.unread", "…");
    }
}
