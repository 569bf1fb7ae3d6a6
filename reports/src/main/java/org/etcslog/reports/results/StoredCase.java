package org.etcslog.reports.results;

import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.Text;

/** A test case that was looked for, driven or not. */
public record StoredCase(String id, Text title, TestCase.Form form, boolean onlyWhenNamed) {
    public static StoredCase of(TestCase testCase) {
        return new StoredCase(testCase.id(), testCase.title(), testCase.form(), testCase.onlyWhenNamed());
    }
}
