package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.internal.onboard.RadioContact;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The time since the last radio message was sent by its T_TRAIN, which is what T_NVCONTACT limits. It grows evenly, so
 * the moment at which it meets a limit is known.
 */
record Silence() implements Quantity.Reading, Quantity.Change {
    private static final long STEP = 200;

    @Override
    public @Nullable Amount at(Run run, long time) {
        Telegram last = new RadioContact(run).lastMessage(time);
        return last == null
                ? null
                : new Amount(
                        (time - RadioContact.stamp(run, last)) / 1000.0,
                        run.resolution() / 1000.0,
                        last.row(),
                        Origin.RECORDED);
    }

    @Override
    public long after(Run run, long time) {
        return time > run.end() ? Signal.NEVER : time + STEP;
    }

    @Override
    public long against(Run run, long time, double limit) {
        Rows messages = run.primary().rows(Kind.RADIO_TO_TRAIN);
        int index = messages.floor(time);
        long next = index + 1 < messages.size() ? messages.time(index + 1) : Signal.NEVER;
        Coverage.Gap gap = run.primary().coverage().gapIn(time, next);
        if (gap != null && gap.from() >= time) {
            next = gap.from() + 1;
        }
        Telegram last = new RadioContact(run).lastMessage(time);
        long met = last == null
                ? time - 1
                : RadioContact.stamp(run, last) + (long) Math.min(limit * 1000, Integer.MAX_VALUE);
        return met < time ? next : Math.min(next, Math.max(met, time + 1));
    }
}
