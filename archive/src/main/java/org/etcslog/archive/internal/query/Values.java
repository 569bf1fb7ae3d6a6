package org.etcslog.archive.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.common.Folding;
import org.etcslog.common.Suggestions;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Turns the values that a query gives a key into terms. */
final class Values {
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,120})(?i:(km/h))?");
    private static final Pattern IDENTITY = Pattern.compile("(\\d{1,4})/(\\d{1,5}|\\*)");
    private static final int COUNTRIES = 1 << 10;
    private static final int PER_COUNTRY = EtcsId.HIGHEST_NUMBER + 1;

    /** One end of a range. */
    record Bound(Token value, boolean included) {}

    private Values() {}

    static Query equal(Key key, Token value) {
        if (value.isAny()) {
            return present(key);
        }
        Bound both = new Bound(value, true);
        return switch (key.type()) {
            case NUMBER, IDENTITY, TIME -> range(key, value, both, both);
            case KEYWORD -> keyword(key, value);
            case TEXT -> words(Vocabulary.TEXT, value);
        };
    }

    /** An end that is null is open. */
    static Query range(Key key, Token place, @Nullable Bound from, @Nullable Bound to) {
        if (key.type() == Key.Type.TIME) {
            return QueryTimes.range(place, from, to);
        }
        if (key.type() == Key.Type.KEYWORD || key.type() == Key.Type.TEXT) {
            throw place.error(
                    "'" + key.name() + "' has no order", "name its values, as in " + key.name() + ":(a OR b)");
        }
        if (from != null && to != null && number(key, from.value, false).compareTo(number(key, to.value, true)) >= 0) {
            throw place.error("the range ends before it begins", "swap its ends");
        }
        return Vocabulary.numbers(
                key.name(),
                from == null ? BigInteger.ZERO : number(key, from.value, !from.included),
                to == null ? null : number(key, to.value, to.included));
    }

    static Query words(String field, Token value) {
        List<String> words = Vocabulary.words(stem(value));
        if (words.isEmpty()) {
            throw value.error(
                    "there is no letter or digit to search for", "remove this, or join conditions with AND, OR");
        }
        if (!value.isPrefix()) {
            return new Query.Phrase(field, words);
        }
        if (words.size() > 1) {
            throw value.error("* can end a single word only", "write the words apart");
        }
        return Vocabulary.startingWith(field, words.get(0).getBytes(UTF_8));
    }

    private static Query present(Key key) {
        return switch (key.type()) {
            case TIME -> new Query.Time(Timeline.NO_TIME + 1, Long.MAX_VALUE);
            case TEXT -> Vocabulary.startingWith(Vocabulary.TEXT, new byte[0]);
            case NUMBER, IDENTITY, KEYWORD ->
                Vocabulary.any(Vocabulary.isSpeed(key.name()) ? key.name() + Vocabulary.RAW : key.name());
        };
    }

    private static Query keyword(Key key, Token value) {
        String stem = stem(value);
        if (key.isPersonal() && value.isPrefix()) {
            throw value.error("driver ids are personal data, and are found only in full", "give the whole id");
        }
        String folded = Folding.fold(stem);
        Predicate<String> fits = known -> value.isPrefix() ? known.startsWith(folded) : known.equals(folded);
        if (!key.allowed().isEmpty()
                && key.allowed().stream().map(Folding::fold).noneMatch(fits)) {
            throw value.error("'" + value.text() + "' is no " + key.name(), Suggestions.remedy(stem, key.allowed()));
        }
        return Vocabulary.keywords(key.name(), stem, !value.isPrefix());
    }

    /** The text without its closing asterisk. */
    private static String stem(Token value) {
        String stem = value.isPrefix() ? value.text().substring(0, value.text().length() - 1) : value.text();
        if (!value.quoted() && stem.contains("*")) {
            throw value.error("* can stand only at the end of a value", "write it like PLK-3.9*");
        }
        return stem;
    }

    /** The first number that a value stands for, or the one after its last. */
    private static BigInteger number(Key key, Token value, boolean after) {
        if (key.type() == Key.Type.IDENTITY) {
            return BigInteger.valueOf(identity(value, after));
        }
        if (key.equals(Key.KM)) {
            return metres(value, after);
        }
        Matcher number = NUMBER.matcher(value.text());
        boolean speed = Vocabulary.isSpeed(key.name()) || key.equals(Key.SPEED);
        if (!number.matches() || (number.group(2) != null && !speed)) {
            throw value.error(
                    "'" + value.text() + "' is not a whole number from 0 up",
                    speed ? "give km/h, like 40, <=40 or [10 TO 40]" : "give the raw value, like 3, <=3 or [1 TO 3]");
        }
        return new BigInteger(number.group(1)).add(after ? BigInteger.ONE : BigInteger.ZERO);
    }

    /** 12 stands for that whole kilometre, and 12.3 for its hundred metres. */
    private static BigInteger metres(Token value, boolean after) {
        if (!value.text().matches("\\d{1,6}([.,]\\d{1,3})?")) {
            throw value.error("'" + value.text() + "' is no kilometre", "write it like 12.3 or [12 TO 14.5]");
        }
        BigDecimal km = new BigDecimal(value.text().replace(',', '.'));
        return (after ? km.add(km.ulp()) : km).movePointRight(3).toBigInteger();
    }

    private static int identity(Token value, boolean after) {
        Matcher parts = IDENTITY.matcher(value.text());
        if (!parts.matches()) {
            throw value.error("'" + value.text() + "' is not NID_C/number", "write it like 262/15438 or 262/*");
        }
        boolean whole = parts.group(2).equals("*");
        int country = Integer.parseInt(parts.group(1));
        int number = whole ? 0 : Integer.parseInt(parts.group(2));
        if (country >= COUNTRIES || number >= PER_COUNTRY) {
            throw value.error("'" + value.text() + "' is out of range", "the highest is 1023/16383");
        }
        int width = whole ? PER_COUNTRY : 1;
        return country * PER_COUNTRY + number + (after ? width : 0);
    }
}
