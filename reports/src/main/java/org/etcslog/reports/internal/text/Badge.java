package org.etcslog.reports.internal.text;

import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Verdict;

/**
 * A status or verdict as it is shown: always a sign and a word, so that it never rests on colour.
 *
 * @param id as in result.json, and the CSS class
 */
public record Badge(String id, String sign, String label, String meaning) {

    public static Badge of(Status status, DocumentWords words) {
        String sign = switch (status) {
            case PASSED -> "✓";
            case INFERRED -> "(✓)";
            case CONFIRMED -> "✎";
            case UNOBSERVED -> "?";
            case FAILED -> "✗";
            case NOT_REACHED -> "–";
        };
        return new Badge(status.id(), sign, words.name("status", status), words.name("status_meaning", status));
    }

    public static Badge of(Verdict verdict, DocumentWords words) {
        String sign = switch (verdict) {
            case OK -> "✓";
            case OK_MB -> "✓*";
            case NOK -> "✗";
            case OPEN -> "?";
            case NOT_RUN -> "–";
        };
        return new Badge(verdict.id(), sign, verdict.id(), words.name("verdict", verdict));
    }
}
