package org.etcslog.archive.internal.index;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.etcslog.analyzer.Incident;
import org.etcslog.archive.internal.index.ValueTerms.Stem;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.archive.internal.query.Vocabulary;
import org.etcslog.archive.internal.store.ArchivedIncident;

/** Says by what an incident can be found, and by what a place can. */
final class IncidentTerms {
    private static final String IDENTITY = "identity";

    /** As line data gives it in each language, or as a tester writes it into the form: 12.345, 12,3 or 12+345. */
    private static final Pattern KILOMETRE =
            Pattern.compile("(?:^|km )(\\d{1,6})(?:[.,+](\\d{1,3}))?(?![\\d/]| m\\b|\\u00a0m\\b)");

    private static final Pattern GROUP = Pattern.compile("^\\d+/\\d+");

    private IncidentTerms() {}

    static Term identity(ArchivedIncident incident) {
        return new Term(Vocabulary.VALUES, new BytesRef(Vocabulary.keyword(IDENTITY, incident.key())));
    }

    static void add(ArchivedIncident archived, PageDraft draft) {
        Incident incident = archived.incident();
        draft.values.add(Stem.whole(Vocabulary.keyword(IDENTITY, archived.key())));
        keyword(Key.KIND, Key.INCIDENT, draft);
        keyword(Key.INCIDENT_TYPE, incident.type().id(), draft);
        keyword(Key.CAUSE, incident.cause().id(), draft);
        keyword(Key.PARTY, incident.cause().party().id(), draft);
        keyword(Key.TRAIN, archived.train(), draft);
        keyword(Key.LINE, archived.line(), draft);
        archived.inputs().forEach(input -> keyword(Key.RUN, input.name(), draft));
        if (incident.engine() != null) {
            draft.values.add(Stem.ofNumbers(Key.ENGINE.name()), incident.engine());
        }
        if (incident.speedKmh() != null) {
            draft.values.add(Stem.ofNumbers(Key.SPEED.name()), incident.speedKmh());
        }
        place(archived.place(), draft);
        Stream.of(incident.type().id(), incident.cause().id(), archived.summary(), archived.place())
                .forEach(draft.words::add);
    }

    /** Its {@code place} is the whole kilometre or the balise group, so that what happens at one spot is counted together. */
    static void place(String words, PageDraft draft) {
        Matcher kilometre = KILOMETRE.matcher(words);
        Matcher group = GROUP.matcher(words);
        if (group.find()) {
            keyword(Key.PLACE, group.group(), draft);
        } else if (kilometre.find()) {
            String number = kilometre.group(1) + (kilometre.group(2) == null ? "" : "." + kilometre.group(2));
            draft.values.add(
                    Stem.ofNumbers(Key.KM.name()),
                    new BigDecimal(number).movePointRight(3).longValue());
            keyword(Key.PLACE, "km " + kilometre.group(1), draft);
        }
    }

    static void keyword(Key key, String value, PageDraft draft) {
        if (!value.isEmpty()) {
            draft.values.add(Stem.whole(Vocabulary.keyword(key.name(), value)));
        }
    }
}
