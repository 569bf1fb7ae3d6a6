package org.etcslog.archive.internal.index;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.FormField;
import org.etcslog.archive.internal.index.ValueTerms.Stem;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.query.Vocabulary;
import org.etcslog.archive.internal.store.ArchivedIncident;
import org.etcslog.archive.internal.store.ArchivedResult;
import org.etcslog.decoder.Timeline;
import org.etcslog.reports.results.StoredResult;

/** Says by what a result can be found. */
final class ResultTerms {
    private static final String IDENTITY = "identity";

    private ResultTerms() {}

    static Term identity(ArchivedResult result) {
        return new Term(Vocabulary.VALUES, new BytesRef(Vocabulary.keyword(IDENTITY, result.key())));
    }

    static void add(ArchivedResult archived, String run, PageDraft draft) {
        StoredResult result = archived.stored();
        ValueTerms values = draft.values;
        values.add(Stem.whole(Vocabulary.keyword(IDENTITY, archived.key())));
        BiConsumer<Key, String> keyword = (key, value) -> IncidentTerms.keyword(key, value, draft);
        keyword.accept(Key.KIND, Key.RESULT);
        keyword.accept(Key.RUN, run);
        archived.inputs().forEach(input -> keyword.accept(Key.RUN, input.name()));
        keyword.accept(Key.CASE, result.caseId());
        keyword.accept(Key.ATTEMPT, result.attempt());
        keyword.accept(Key.VERDICT, result.verdict().id());
        keyword.accept(Key.TRAIN, ArchivedIncident.text(result.form(), FormField.TRAIN_NUMBER));
        keyword.accept(Key.LINE, ArchivedIncident.text(result.form(), FormField.LINE));
        IncidentTerms.place(ArchivedIncident.text(result.form(), FormField.KM), draft);
        keyword.accept(Key.STEP, Objects.toString(result.firstFailedStep(), ""));
        if (archived.engine() != Timeline.ABSENT) {
            values.add(Stem.ofNumbers(Key.ENGINE.name()), archived.engine());
        }
        Stream.of(
                        result.caseId(),
                        result.verdict().id(),
                        result.title().en(),
                        result.reason().en(),
                        Objects.toString(result.remarks(), ""))
                .forEach(draft.words::add);
        for (Cause cause : result.causes()) {
            keyword.accept(Key.CAUSE, cause.id());
            keyword.accept(Key.PARTY, cause.party().id());
            draft.words.add(cause.id());
            draft.words.add(cause.summary().en());
        }
    }
}
