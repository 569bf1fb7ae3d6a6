package org.etcslog.analyzer.internal.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * A pattern, and when it must be met.
 *
 * @param text the pack's own words; otherwise they are made from the pattern
 * @param pattern null if only a person can confirm it
 * @param inferredFrom what bears it out where it cannot be seen itself
 * @param provided what must hold for it to fail
 */
public record Check(
        String id,
        @Nullable Text text,
        Checkpoint.Interface at,
        @Nullable Pattern pattern,
        Demand demand,
        Timing timing,
        @Nullable Check inferredFrom,
        @Nullable Check provided) {

    /** How a pattern must fill its window. */
    public enum Demand {
        /** It is met at some time. */
        ONCE,
        /** The state holds all the time. */
        ALWAYS,
        /** The event does not occur. */
        NEVER
    }

    /**
     * A window, counted from the time of a step.
     *
     * @param of that step, if it is not the check's own
     * @param within its end, as a time or a distance
     * @param after the earliest that a match may come
     * @param since how far it reaches back before the step
     * @param sinceStep the step that it reaches back to
     * @param hold for how long, or how far, a state must then last
     * @param until the step up to which a state must last or an event stay away, or {@code next}
     * @param before what ends the window sooner
     * @param prompt what makes it due, within that check's own {@code within}
     */
    public record Timing(
            @Nullable String of,
            @Nullable Expression within,
            @Nullable Expression after,
            @Nullable Expression since,
            @Nullable String sinceStep,
            @Nullable Expression hold,
            @Nullable String until,
            @Nullable Pattern before,
            @Nullable Check prompt) {
        public static final Timing NONE = new Timing(null, null, null, null, null, null, null, null, null);
    }

    public Pattern requirePattern() {
        return Objects.requireNonNull(pattern);
    }

    /** What is expected, in words. */
    public Text describe(Scope scope) {
        Check prompt = timing.prompt();
        if (prompt == null) {
            return withOwnLimit(scope);
        }
        Text due = limit(Objects.requireNonNull(prompt.timing().within()), scope);
        return Words.of(
                "timing.prompt",
                withOwnLimit(scope),
                due,
                prompt.text() != null ? prompt.text() : prompt.requirePattern().describe(scope));
    }

    private static Text limit(Expression span, Scope scope) {
        return span.isOwnLimit(scope) ? Words.of("timing.own", span.describe(scope)) : span.describe(scope);
    }

    /** A pack's own words say nothing of a limit that a run sheet can change, so that is added. */
    private Text withOwnLimit(Scope scope) {
        Expression within = timing.within();
        if (text == null || within == null || !within.isOwnLimit(scope)) {
            return text != null ? text : fromThePattern(scope);
        }
        return Words.fill(
                Text.of("{0}, {1}"),
                text,
                Words.of(demand == Demand.ONCE ? "timing.within" : "timing.for", limit(within, scope)));
    }

    private Text fromThePattern(Scope scope) {
        List<Text> parts = new ArrayList<>();
        Text what = requirePattern().describe(scope);
        parts.add(demand == Demand.NEVER ? Words.of("never", what) : what);
        Expression within = timing.within();
        boolean limited = within != null && !within.source().matches("0 ?\\w+");
        if (timing.after() != null) {
            parts.add(Words.of("timing.after", timing.after().describe(scope)));
        }
        if (within != null && limited) {

            parts.add(Words.of(demand == Demand.ONCE ? "timing.within" : "timing.for", limit(within, scope)));
        }
        if (timing.of() != null && (limited || timing.after() != null)) {
            parts.add(Words.of("timing.of", timing.of()));
        }
        if (timing.before() != null) {
            parts.add(Words.of("timing.before", timing.before().describe(scope)));
        }
        if (timing.hold() != null) {
            parts.add(Words.of("timing.for", timing.hold().describe(scope)));
        }
        if (timing.until() != null) {
            parts.add(
                    timing.until().equals("next")
                            ? Words.of("timing.until-next")
                            : timing.until().equals("end")
                                    ? Words.of("timing.until-end")
                                    : Words.of("timing.until", timing.until()));
        }
        return Words.capitalise(Words.join(" ", parts));
    }

    /** The id is unique within a pack, and patterns are costly to compare. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Check that && id.equals(that.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
