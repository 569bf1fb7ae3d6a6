package org.etcslog.analyzer.internal.check;

import java.util.List;
import java.util.function.Function;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;

/** Conditions made of others. */
public final class Logic {
    private Logic() {}

    public static Condition all(List<Condition> parts) {
        return parts.size() == 1 ? parts.get(0) : new Joined(parts, true);
    }

    public static Condition any(List<Condition> parts) {
        return parts.size() == 1 ? parts.get(0) : new Joined(parts, false);
    }

    public static Condition not(Condition inner) {
        return new Changed(inner, true, scope -> Words.of("not", inner.describe(scope)));
    }

    static Condition not(Condition inner, Text words) {
        return new Changed(inner, true, scope -> words);
    }

    /** The same condition as evidence for something that it only implies. */
    public static Condition inferred(Condition inner) {
        return new Changed(inner, false, inner::describe);
    }

    /** All of its parts, or any. */
    public record Joined(List<Condition> parts, boolean all) implements Condition {
        @Override
        public Truth test(Scope scope, long time) {
            Truth truth = all ? Truth.TRUE : Truth.FALSE;
            for (Condition part : parts) {
                truth = all ? truth.and(part.test(scope, time)) : truth.or(part.test(scope, time));
                if (truth == (all ? Truth.FALSE : Truth.TRUE)) {
                    break;
                }
            }
            return truth;
        }

        @Override
        public long nextChange(Scope scope, long time) {
            // While one part decides, the others do not matter, and their signals need not be folded.
            long next = Signal.NEVER;
            for (Condition part : parts) {
                if (part.test(scope, time) == (all ? Truth.FALSE : Truth.TRUE)) {
                    return part.nextChange(scope, time);
                }
                next = Math.min(next, part.nextChange(scope, time));
            }
            return next;
        }

        @Override
        public List<Fact> facts(Scope scope, long time) {
            Truth truth = test(scope, time);
            if (truth.holds() == all) {
                return parts.stream()
                        .flatMap(part -> part.facts(scope, time).stream())
                        .distinct()
                        .toList();
            }
            return deciding(scope, time).facts(scope, time);
        }

        @Override
        public BlindSpot lacks(Scope scope, long time) {
            return deciding(scope, time).lacks(scope, time);
        }

        private Condition deciding(Scope scope, long time) {
            Truth truth = test(scope, time);
            return parts.stream()
                    .filter(part -> part.test(scope, time) == truth)
                    .findFirst()
                    .orElseThrow();
        }

        @Override
        public boolean isSteady() {
            return parts.stream().allMatch(Condition::isSteady);
        }

        @Override
        public Text describe(Scope scope) {
            List<Text> words = parts.stream().map(part -> part.describe(scope)).toList();
            return all ? Words.join(", ", words) : Words.either(words);
        }

        @Override
        public Checkpoint.Interface seenAt() {
            return parts.get(0).seenAt();
        }
    }

    /** Either negated or marked as inferred. */
    public record Changed(Condition inner, boolean negated, Function<Scope, Text> words) implements DerivedCondition {
        @Override
        public Truth test(Scope scope, long time) {
            return negated ? inner.test(scope, time).not() : inner.test(scope, time);
        }

        @Override
        public List<Fact> facts(Scope scope, long time) {
            return negated
                    ? inner.facts(scope, time)
                    : inner.facts(scope, time).stream().map(Fact::asInferred).toList();
        }

        @Override
        public Text describe(Scope scope) {
            return words.apply(scope);
        }
    }
}
