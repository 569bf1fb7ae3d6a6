package org.etcslog.analyzer.internal.judge;

import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.jspecify.annotations.Nullable;

/**
 * A step at its time.
 *
 * @param begins the time of its stimulus or moment, where that was found; else that of the step
 * @param own true if a record of its own places it, rather than the step before
 * @param lost why nothing tells when it took place, which leaves its checkpoints unobserved
 */
public record Placed(
        PackStep step,
        Moment moment,
        long begins,
        boolean own,
        @Nullable Outcome lead,
        @Nullable Outcome response,
        @Nullable Text lost) {
    Placed at(Moment other) {
        return new Placed(step, other, begins, own, lead, response, lost);
    }

    /** The testers did not do what the step asks, or its moment never came. */
    public boolean isMissed() {
        return lead != null && lead.status() == Status.NOT_REACHED;
    }

    public boolean isFailed() {
        return response != null && response.status() == Status.FAILED;
    }
}
