package org.etcslog.analyzer.internal.traffic;

import java.util.List;
import java.util.Set;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;

/** What ends the session of a request, so that no later message answers it. */
final class SessionBreaks {
    private static final int INITIATE_SESSION = 155;
    private static final Set<Integer> ENDS = Set.of(39, 154);

    /** A train in a session is heard within this time, and a gap so long may hide a whole new one. */
    private static final long LONGEST_SILENCE = 60_000;

    /** In ticks of T_TRAIN: no message overtakes another by so much. */
    private static final long OVERTAKING = 3_000;

    private SessionBreaks() {}

    static boolean between(Run run, Log log, Telegram request, Telegram answer) {
        return isInterrupted(log, request.time(), answer.time())
                || isInterrupted(run.primary(), request.time(), answer.time())
                || beginsAnew(log, request, answer)
                || during(log.telegrams(Kind.RADIO_TO_TRAIN), request, answer).stream()
                        .anyMatch(message -> ends(message, request))
                || isLoggedDown(run, request, answer);
    }

    private static boolean isInterrupted(Log log, long from, long to) {
        for (Coverage.Gap gap = log.coverage().gapIn(from, to);
                gap != null;
                gap = log.coverage().gapIn(gap.to(), to)) {
            if (gap.isInner() && gap.to() - gap.from() > LONGEST_SILENCE) {
                return true;
            }
        }
        return false;
    }

    private static boolean beginsAnew(Log log, Telegram request, Telegram answer) {
        Telegram last = request;
        for (Telegram message : during(log.telegrams(Kind.RADIO_TO_TRACK), request, answer)) {
            // A call may be repeated, and where no RBC is named it may go to the next one of a handover.
            boolean calls = message.number() == INITIATE_SESSION
                    && (message.time() - last.time() > LONGEST_SILENCE
                            || (request.number() != INITIATE_SESSION
                                    && message.rbc() == request.rbc()
                                    && request.rbc() != Timeline.ABSENT));
            if (calls || ends(message, request) || restarts(last, message)) {
                return true;
            }
            last = message;
        }
        return restarts(last, answer);
    }

    private static boolean ends(Telegram message, Telegram request) {
        return ENDS.contains(message.number()) && message.rbc() == request.rbc();
    }

    /** Only the train's own messages carry its clock for sure. */
    private static boolean restarts(Telegram one, Telegram next) {
        long stamp = next.header("T_TRAIN");
        return one.number() >= 128
                && next.number() >= 128
                && stamp != Timeline.ABSENT
                && stamp < one.header("T_TRAIN") - OVERTAKING;
    }

    /** The log's events are loosely timed against a prompt answer, which the session's end may follow at once. */
    private static boolean isLoggedDown(Run run, Telegram request, Telegram answer) {
        Rows events = run.rbc().rows(Kind.TRACKSIDE_EVENT);
        for (int i = events.ceiling(request.time());
                i < events.size() && events.time(i) < answer.time() - Run.REPORT_LAG;
                i++) {
            int rbc = run.timeline().rbc(events.row(i));
            if (run.timeline().labels(events.row(i)).contains("session-down")
                    && run.timeline().engine(events.row(i)) != Timeline.ABSENT
                    && (rbc == request.rbc() || rbc == Timeline.ABSENT)) {
                return true;
            }
        }
        return false;
    }

    private static List<Telegram> during(List<Telegram> messages, Telegram from, Telegram to) {
        int first = Telegram.ceiling(messages, from.time() + 1);
        return messages.subList(first, Math.max(first, Telegram.ceiling(messages, to.time())));
    }
}
