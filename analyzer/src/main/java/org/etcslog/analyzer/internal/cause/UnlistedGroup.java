package org.etcslog.analyzer.internal.cause;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Probe;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.onboard.Datum;
import org.etcslog.analyzer.internal.onboard.Information;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** A balise group that the train reads in SR, and that the list of its SR authorisation lacks (4.4.11.1.3). */
record UnlistedGroup() implements Probe {
    private static final int LIST_OF_BALISES = 63;

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        Run run = scope.run();
        List<Telegram> passages = run.recorder().telegrams(Kind.BALISE);
        List<Datum> authorisations = new OnboardModel(run).heeded(Information.SR_AUTHORISATION);
        return passages
                .subList(Telegram.ceiling(passages, from), Telegram.ceiling(passages, Math.max(from, to + 1)))
                .stream()
                .flatMap(passage -> Stream.ofNullable(match(run, passage, authorisations)));
    }

    private static @Nullable Match match(Run run, Telegram passage, List<Datum> authorisations) {
        Telegram last = authorisations.stream()
                .map(Datum::telegram)
                .filter(message -> message.time() < passage.time())
                .reduce((earlier, later) -> later)
                .orElse(null);
        Packet list = last == null ? null : last.packet(LIST_OF_BALISES);
        if (last == null
                || list == null
                || !run.recorder().coverage().isComplete(last.time(), passage.time())
                || !staysInSr(run, last.time(), passage.time())) {
            return null;
        }
        long[] listed = list.all("NID_BG");
        if (LongStream.of(listed).anyMatch(group -> group == passage.nidBg())) {
            return null;
        }
        String groups = listed.length == 0
                ? "–"
                : LongStream.of(listed).mapToObj(Long::toString).collect(Collectors.joining(", "));
        return Probe.match(
                passage.time(),
                new Fact(Words.of("unlisted.read", EtcsId.text(passage.reference())), passage.row(), false),
                new Fact(Words.of("unlisted.list", groups), list.row(), false));
    }

    /** The list goes when SR is left. */
    private static boolean staysInSr(Run run, long authorised, long read) {
        Signal<Mode> mode = run.onboard().mode();
        boolean entered = false;
        for (long time = authorised; time < read; time = mode.nextChange(time)) {
            if (entered && mode.value(time) != Mode.SR) {
                return false;
            }
            entered = mode.value(time) == Mode.SR;
        }
        return entered;
    }

    @Override
    public Text describe(Scope scope) {
        return Words.numbered("packet", LIST_OF_BALISES);
    }
}
