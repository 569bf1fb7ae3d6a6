package org.etcslog.analyzer.internal.check;

import java.util.List;
import java.util.Set;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Telegrams that the recorder holds, and that the on-board then rejected as inconsistent. */
public final class Rejections {
    /** The error's record follows its telegram within this time. */
    private static final long DELAY = 1_500;

    private static final Set<String> ERRORS =
            Set.of("radio-message-error", "radio-sequence-error", "linked-message-error", "unlinked-message-error");

    private Rejections() {}

    /** The error that the telegram met; null if it was accepted. */
    public static @Nullable Fact of(Run run, Telegram received) {
        boolean group = received.number() == Telegram.BALISE;
        Kind kind = group ? Kind.BALISE_ERROR : Kind.RADIO_ERROR;
        List<Telegram> alike = run.recorder().telegrams(group ? Kind.BALISE : Kind.RADIO_TO_TRAIN);
        Rows errors = run.recorder().rows(kind);
        for (int i = errors.ceiling(received.time()); i <= errors.floor(received.time() + DELAY); i++) {
            int last = Telegram.ceiling(alike, errors.time(i) + 1) - 1;
            for (String label : run.timeline().labels(errors.row(i))) {
                if (ERRORS.contains(label)
                        && last >= 0
                        && received.equals(alike.get(last))
                        && !(group && namesAnother(run.timeline().payload(errors.row(i)), received))) {
                    return new Fact(Words.of(kind.id(), Words.label(kind.id(), label)), errors.row(i), false);
                }
            }
        }
        return null;
    }

    /** A group that cannot be decoded leaves an error but no telegram. */
    private static boolean namesAnother(Payload error, Telegram group) {
        long named = Math.max(error.first("NID_ERRORBG"), error.first("NID_BG"));
        return named != Timeline.ABSENT && named != Telegram.UNKNOWN_GROUP && named != group.nidBg();
    }

    /** The error that the telegram in a row met; null if it was accepted, or the row is no recorded telegram. */
    public static @Nullable Fact of(Run run, int row) {
        Kind kind = row == Timeline.ABSENT ? Kind.GENERAL : run.timeline().kind(row);
        if ((kind != Kind.BALISE && kind != Kind.RADIO_TO_TRAIN)
                || run.sourceOf(row).type() != Source.Type.RECORDER) {
            return null;
        }
        List<Telegram> alike = run.recorder().telegrams(kind);
        int index = Telegram.ceiling(alike, run.timeline().time(row) + 1) - 1;
        return index < 0 ? null : of(run, alike.get(index));
    }
}
