package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.Checkpoint;

/** Some of another pattern's matches. Each kind says for itself what may hide one. */
interface DerivedPattern extends Pattern {
    Pattern event();

    @Override
    default boolean isRecordable(Scope scope) {
        return event().isRecordable(scope);
    }

    @Override
    default Checkpoint.Interface seenAt() {
        return event().seenAt();
    }
}
