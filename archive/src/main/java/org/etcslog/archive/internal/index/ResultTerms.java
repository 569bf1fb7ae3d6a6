package org.etcslog.archive.internal.index;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.etcslog.archive.internal.index.ValueTerms.Stem;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.query.Vocabulary;
import org.etcslog.archive.internal.store.StoredResult;
import org.etcslog.decoder.Timeline;

/** Says by what a result can be found. */
final class ResultTerms {
    private static final String IDENTITY = "identity";

    private ResultTerms() {}

    /** The term that all evaluations of one attempt share. */
    static Term identity(StoredResult result) {
        return new Term(Vocabulary.VALUES, new BytesRef(Vocabulary.keyword(IDENTITY, result.identity())));
    }

    static void add(StoredResult result, String run, PageDraft draft) {
        ValueTerms values = draft.values;
        values.add(Stem.whole(Vocabulary.keyword(IDENTITY, result.identity())));
        BiConsumer<Key, String> keyword = (key, value) -> {
            if (!value.isEmpty()) {
                values.add(Stem.whole(Vocabulary.keyword(key.name(), value)));
            }
        };
        keyword.accept(Key.KIND, Key.RESULT);
        keyword.accept(Key.RUN, run);
        result.inputs().forEach(input -> keyword.accept(Key.RUN, input.name()));
        keyword.accept(Key.CASE, result.caseId());
        keyword.accept(Key.ATTEMPT, result.attempt());
        keyword.accept(Key.VERDICT, result.verdict());
        keyword.accept(Key.STEP, result.failedStep());
        if (result.engine() != Timeline.ABSENT) {
            values.add(Stem.ofNumbers(Key.ENGINE.name()), result.engine());
        }
        Stream.of(result.caseId(), result.verdict(), result.title(), result.reason(), result.remarks())
                .forEach(draft.words::add);
        for (StoredResult.Cause cause : result.causes()) {
            keyword.accept(Key.CAUSE, cause.id());
            keyword.accept(Key.PARTY, cause.party());
            draft.words.add(cause.id());
            draft.words.add(cause.summary());
        }
    }
}
