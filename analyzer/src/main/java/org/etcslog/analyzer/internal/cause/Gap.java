package org.etcslog.analyzer.internal.cause;

import java.util.Objects;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Gaps;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Probe;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;

/** The gap in a file, or its end, that left a checkpoint unobserved. Its time is that of the checkpoint. */
record Gap(Failure failure) implements Probe {

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        BlindSpot why = failure.outcome().doubt();
        Run run = scope.run();
        return Stream.of(run.recorder(), run.rbc())
                .filter(log -> why != null && why.isHole() && !log.isEmpty())
                .flatMap(log -> log.coverage().gaps().stream()
                        .filter(gap -> isMeant(Objects.requireNonNull(why), log, gap))
                        .map(gap -> match(run, log, gap)));
    }

    private static boolean isMeant(BlindSpot why, Log log, Coverage.Gap gap) {
        BlindSpot own = Gaps.in(log, gap.from() + 1, gap.from() + 1);
        return own != null && own.words().equals(why.words());
    }

    private Match match(Run run, Log log, Coverage.Gap gap) {
        Rows rows = log.rows();
        int before = rows.row(Math.max(0, rows.floor(gap.from())));
        String file = run.sourceOf(before).name();
        if (!gap.isInner()) {
            boolean ends = gap.to() == Signal.NEVER;
            Text words = Words.of(ends ? "gap.ends" : "gap.begins", file, Words.clock(ends ? gap.from() : gap.to()));
            return Probe.match(failure.time(), new Fact(words, before, false));
        }
        Text words = Words.of(
                "gap.between",
                file,
                Words.clock(gap.from()),
                Words.clock(gap.to()),
                Words.seconds(gap.to() - gap.from()));
        return Probe.match(
                failure.time(),
                new Fact(words, before, false),
                new Fact(Words.of("gap.resumes"), gap.rowAfter(), false));
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of("gap");
    }
}
