package org.etcslog.reports.results;

import java.util.List;
import org.etcslog.analyzer.Verdict;

/**
 * Where a test case stands.
 *
 * @param attempts in order of time
 */
public record CaseProgress(StoredCase testCase, List<StoredResult> attempts) {

    /** By the latest attempt that counts. An open one after a pass leaves the pass standing. */
    public enum Standing {
        PASSED,
        FAILED,
        OPEN,
        NOT_DRIVEN
    }

    /** The cases that the campaign requires or, where it names none, those that have a result. */
    public static List<CaseProgress> counted(ResultFile file) {
        List<String> required =
                file.campaign() == null ? List.of() : file.campaign().plan().cases();
        return all(file).stream()
                .filter(progress ->
                        required.isEmpty() ? !progress.attempts.isEmpty() : required.contains(progress.testCase.id()))
                .toList();
    }

    public static List<CaseProgress> all(ResultFile file) {
        return file.cases().stream()
                .map(testCase -> new CaseProgress(
                        testCase,
                        file.results().stream()
                                .filter(result -> result.caseId().equals(testCase.id()))
                                .toList()))
                .toList();
    }

    public Standing standing() {
        Standing standing = Standing.NOT_DRIVEN;
        for (StoredResult attempt : attempts) {
            standing = switch (attempt.verdict()) {
                case OK, OK_MB -> Standing.PASSED;
                case NOK -> Standing.FAILED;
                case OPEN -> standing == Standing.PASSED ? standing : Standing.OPEN;
                case NOT_RUN -> standing;
            };
        }
        return standing;
    }

    public boolean passedOnce() {
        return attempts.stream()
                .anyMatch(attempt -> attempt.verdict() == Verdict.OK || attempt.verdict() == Verdict.OK_MB);
    }
}
