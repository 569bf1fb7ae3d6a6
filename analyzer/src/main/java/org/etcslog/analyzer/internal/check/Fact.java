package org.etcslog.analyzer.internal.check;

import org.etcslog.analyzer.Text;
import org.jspecify.annotations.Nullable;

/**
 * What one row of the timeline shows.
 *
 * @param inferred true if the row implies the statement rather than states it
 * @param caveat set if a measurement lies within the recorder's resolution of its limit
 * @param unproven set if the row makes the statement likely but is no evidence of it, with the reason
 */
public record Fact(
        Text statement,
        int row,
        boolean inferred,
        @Nullable Text caveat,
        @Nullable Text unproven) {
    public Fact(Text statement, int row, boolean inferred) {
        this(statement, row, inferred, null);
    }

    public Fact(Text statement, int row, boolean inferred, @Nullable Text caveat) {
        this(statement, row, inferred, caveat, null);
    }

    public Fact asInferred() {
        return new Fact(statement, row, true, caveat, unproven);
    }

    Fact asUnproven(Text why) {
        return new Fact(statement, row, true, caveat, why);
    }
}
