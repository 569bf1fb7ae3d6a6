package org.etcslog.analyzer;

import java.util.List;
import java.util.Optional;

/**
 * What people have stated of an attempt.
 *
 * @param ownVerdict etcslog's, whatever the assessments say; with its {@code ownReason}
 * @param statements in the order in which they count
 * @param sheet a run sheet that holds all of them, and all else that is needed to evaluate the attempt again
 */
public record Testimony(
        Verdict ownVerdict, Text ownReason, List<Assessment> assessments, List<Statement> statements, String sheet) {

    /**
     * What one run sheet says of the attempt, in a form that a later evaluation can take up.
     *
     * @param source stands for the sheet's path
     * @param general true for what it says of every attempt
     * @param sheet a run sheet with only this
     */
    public record Statement(String name, String sha256, String source, boolean general, String sheet) {}

    public Optional<Assessment> find(Assessment.Act act) {
        return assessments.stream()
                .filter(assessment -> assessment.act() == act)
                .findFirst();
    }
}
