package org.etcslog.analyzer.internal.check;

import java.util.List;
import org.etcslog.analyzer.Text;

/** A state with the key and the values that a pack wrote for it, from which the cause analysis tells what it asks. */
public record KeyedCondition(String key, List<String> values, Condition inner) implements DerivedCondition {
    @Override
    public Truth test(Scope scope, long time) {
        return inner.test(scope, time);
    }

    @Override
    public boolean isSteady() {
        return inner.isSteady();
    }

    @Override
    public Text describe(Scope scope) {
        return inner.describe(scope);
    }
}
