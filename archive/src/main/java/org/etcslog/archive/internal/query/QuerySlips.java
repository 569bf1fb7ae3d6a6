package org.etcslog.archive.internal.query;

import java.util.List;
import java.util.Optional;
import org.etcslog.common.Folding;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;

/** Notices a plain word that was probably meant otherwise. It is still searched as a word, since it may be one. */
final class QuerySlips {
    private static final List<String> OPERATORS = List.of("AND", "OR", "NOT");

    private final Names names;
    private @Nullable Key key;
    private @Nullable Token value;
    private boolean wasWord;

    QuerySlips(Names names) {
        this.names = names;
    }

    void condition(Key field, Token given) {
        key = field;
        value = given;
        wasWord = false;
    }

    /** The hint for this word, by what stood before it. */
    Optional<String> word(Token word) {
        String meant = word.quoted() ? null : meant(word);
        key = word.quoted() ? null : Key.find(word.text(), names);
        value = word;
        wasWord = true;
        return Optional.ofNullable(meant)
                .map(query -> "'" + word.text() + "' is searched as a word; did you mean '" + query + "'?");
    }

    private @Nullable String meant(Token word) {
        if (key != null && value != null && !key.isPersonal() && fits(key, word.text())) {
            String between = word.query()
                    .substring(
                            Math.min(word.start(), value.start() + value.text().length()), word.start());
            if (wasWord && between.isBlank()) {
                return value.text() + ":" + word.text();
            }
            if (!wasWord && between.strip().equalsIgnoreCase("OR")) {
                return key.name() + ":(" + value.text() + " OR " + word.text() + ")";
            }
        }
        return Lists.first(OPERATORS, operator -> letters(operator).equals(letters(word.text())));
    }

    private boolean fits(Key field, String text) {
        return switch (field.type()) {
            case NUMBER, IDENTITY, TIME -> text.matches("\\d[\\d/.*T:-]*");
            case KEYWORD ->
                names.holds(field, text)
                        || field.allowed().stream().map(Folding::fold).anyMatch(Folding.fold(text)::equals);
            case TEXT -> false;
        };
    }

    /** The same for ADN and ANDD as for AND. */
    private static List<Integer> letters(String word) {
        return word.chars().distinct().sorted().boxed().toList();
    }
}
