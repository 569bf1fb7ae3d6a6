package org.etcslog.reports.internal.campaign;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Finding;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Text;
import org.etcslog.reports.internal.text.DocumentWords;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredCase;
import org.etcslog.reports.results.StoredResult;
import org.etcslog.reports.results.StoredRun;
import org.jspecify.annotations.Nullable;

/**
 * result.json holds each text in the language of its evaluation. Those that the overview shows are kept in all
 * languages, so that it can be written in one, whichever the evaluations before had.
 */
record OverviewTexts(ResultFile file, DocumentWords words) {

    /** Texts that were read back keep their {@code earlier} translations. */
    static ResultFile translated(ResultFile file, ResultFile earlier, DocumentWords words) {
        Map<String, Map<String, String>> translations = new TreeMap<>();
        shown(file).forEach(text -> {
            String stored = text.in(words.language());
            Map<String, String> languages = new TreeMap<>();
            if (text instanceof Text.Literal) {
                languages.putAll(earlier.translations().getOrDefault(stored, Map.of()));
            } else {
                Stream.of(Language.values())
                        .forEach(language -> languages.put(language.id(), text.in(language, words.zoneId())));
            }
            if (!languages.isEmpty()) {
                translations.put(stored, languages);
            }
        });
        return new ResultFile(file.format(), file.results(), file.runs(), file.cases(), file.campaign(), translations);
    }

    private static Stream<Text> shown(ResultFile file) {
        return Stream.of(
                        file.cases().stream().map(StoredCase::title),
                        file.results().stream().map(StoredResult::reason),
                        file.results().stream()
                                .flatMap(result -> result.causes().stream().limit(1))
                                .map(Cause::summary),
                        file.runs().stream()
                                .flatMap(run -> run.findings().stream().limit(IndexPage.MAX_FINDINGS))
                                .map(Finding::summary),
                        file.runs().stream()
                                .flatMap(run -> run.incidents().stream())
                                .flatMap(incident -> Stream.of(
                                        incident.summary(), incident.cause().summary(), incident.place()))
                                .filter(Objects::nonNull))
                .flatMap(texts -> texts);
    }

    String of(@Nullable Text text) {
        if (text == null) {
            return "";
        }
        String stored = text.in(words.language());
        return file.translations()
                .getOrDefault(stored, Map.of())
                .getOrDefault(words.language().id(), stored);
    }

    /** With the zone that the run's texts have their times in. */
    DocumentWords wordsOf(StoredRun run) {
        try {
            return new DocumentWords(words.language(), ZoneId.of(run.zone()));
        } catch (DateTimeException e) {
            return words;
        }
    }
}
