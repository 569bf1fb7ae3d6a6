package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.words.Words;

/** A record contradicts a state. An assumption can support a state, but never refutes it. */
public record Refutation(Condition inner) implements DerivedCondition {

    @Override
    public Truth test(Scope scope, long time) {
        Truth truth = inner.test(scope, time);
        return truth.holds() ? Truth.FALSE : truth == Truth.FALSE ? Truth.TRUE : Truth.UNKNOWN;
    }

    @Override
    public Text describe(Scope scope) {
        return Words.of("not", inner.describe(scope));
    }
}
