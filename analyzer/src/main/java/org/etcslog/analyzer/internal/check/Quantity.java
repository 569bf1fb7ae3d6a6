package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * A figure of the run that packs can name.
 *
 * @param lacks the key of the words that say why it can be unknown
 */
public record Quantity(
        String name, Dimension dimension, Checkpoint.Interface seenAt, String lacks, Reading reading, Change change) {

    /** Null where the quantity is unknown. */
    public interface Reading {
        @Nullable
        Amount at(Run run, long time);
    }

    /** The first time after {@code time} at which the quantity may differ. */
    public interface Change {
        long after(Run run, long time);

        /** The same for its comparison with a limit, which may change less often than the quantity. */
        default long against(Run run, long time, double limit) {
            return after(run, time);
        }

        /** The first time at which a place may differ by more than {@code metres}. */
        default long beyond(Run run, long time, double metres) {
            return after(run, time);
        }
    }

    BlindSpot whyUnknown() {
        return lacks.equals("lacks.telegram") ? BlindSpot.untold(describe()) : BlindSpot.noSource(lacks, describe());
    }

    Text describe() {
        return Words.label("quantity", name);
    }
}
