package org.etcslog.analyzer.internal.check;

import java.util.List;
import org.etcslog.analyzer.Checkpoint;

/** A state that rests on the same records as another, and changes when that does. */
interface DerivedCondition extends Condition {
    Condition inner();

    @Override
    default long nextChange(Scope scope, long time) {
        return inner().nextChange(scope, time);
    }

    @Override
    default List<Fact> facts(Scope scope, long time) {
        return inner().facts(scope, time);
    }

    @Override
    default BlindSpot lacks(Scope scope, long time) {
        return inner().lacks(scope, time);
    }

    @Override
    default Checkpoint.Interface seenAt() {
        return inner().seenAt();
    }
}
