package org.etcslog.archive;

import java.math.BigInteger;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;

/** Makes queries together with what they mean for one {@link Event}. It shares no code with the archive. */
final class RandomQueries {
    private static final Pattern KMH = Pattern.compile("(\\d+) km/h.*");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");
    private static final Pattern MARK = Pattern.compile("\\p{M}");

    record Asked(String text, Predicate<Event> holds) {}

    private final Map<String, List<String>> split = new HashMap<>();
    private final Random random;
    private final List<List<Event>> byKind;

    RandomQueries(Random random, List<Event> events) {
        this.random = random;
        byKind = List.copyOf(events.stream()
                .collect(Collectors.groupingBy(Event::kind, TreeMap::new, Collectors.toList()))
                .values());
    }

    Asked next(int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            Asked condition = null;
            while (condition == null) {
                condition = condition(pick(pick(byKind)));
            }
            return condition;
        }
        Asked a = next(depth - 1);
        Asked b = next(depth - 1);
        return switch (random.nextInt(4)) {
            case 0 -> new Asked("(" + a.text + " " + b.text + ")", a.holds.and(b.holds));
            case 1 -> new Asked("(" + a.text + " AND NOT " + b.text + ")", a.holds.and(b.holds.negate()));
            case 2 -> new Asked("(" + a.text + " OR " + b.text + ")", a.holds.or(b.holds));
            default -> new Asked("NOT " + a.text, a.holds.negate());
        };
    }

    static Stream<BigInteger> raw(Event event, String name) {
        return event.fields().stream()
                .filter(field -> field.name().equals(name))
                .map(field -> new BigInteger(field.decimal()));
    }

    /** A condition that the event meets or just misses, or null if it lacks what was drawn. */
    private Asked condition(Event like) {
        return switch (random.nextInt(14)) {
            case 0 -> keyword("mode", like, event -> Stream.ofNullable(event.mode()));
            case 1 -> keyword("level", like, event -> Stream.ofNullable(event.level()));
            case 2 -> keyword("kind", like, event -> Stream.of(event.kind().id()));
            case 3 -> keyword("label", like, event -> event.labels().stream());
            case 4 -> keyword("rbc", like, event -> Stream.ofNullable(event.rbc()));
            case 5 -> keyword("balise", like, RandomQueries::group);
            case 6 ->
                number(
                        "speed",
                        like,
                        event -> Stream.ofNullable(event.speedKmh()).map(BigInteger::valueOf));
            case 7 ->
                number(
                        "engine",
                        like,
                        event -> Stream.ofNullable(event.engine()).map(BigInteger::valueOf));
            case 8 -> number("packet", like, event -> raw(event, "NID_PACKET"));
            case 9 -> time(like);
            case 10 -> phrase(like);
            default ->
                like.fields().isEmpty()
                        ? null
                        : variable(like, pick(like.fields()).name());
        };
    }

    private Asked variable(Event like, String name) {
        if (name.equals("DRIVER_ID")) {
            return null;
        }
        if (name.startsWith("V_") && random.nextBoolean()) {
            return number(name, like, event -> kmh(event, name));
        }
        return number(name.startsWith("V_") ? name + ".raw" : name, like, event -> raw(event, name));
    }

    /** Read from the meaning that the declarations give the value. */
    private static Stream<BigInteger> kmh(Event event, String name) {
        return event.fields().stream()
                .filter(field -> field.name().equals(name) && field.meaning() != null)
                .map(field -> KMH.matcher(field.meaning().replace("standstill", "0 km/h")))
                .filter(Matcher::matches)
                .map(speed -> new BigInteger(speed.group(1)));
    }

    private static Stream<String> group(Event event) {
        if (event.kind() != Kind.BALISE && event.kind() != Kind.BALISE_ERROR) {
            return Stream.empty();
        }
        List<String> names = event.fields().stream().map(Field::name).toList();
        int at = names.contains("NID_ERRORBG") ? names.indexOf("NID_ERRORBG") : names.indexOf("NID_BG");
        return Stream.of(event.fields().get(at - 1).value() + "/"
                + event.fields().get(at).value());
    }

    private Asked keyword(String field, Event like, Function<Event, Stream<?>> values) {
        List<?> own = values.apply(like).toList();
        if (own.isEmpty()) {
            return null;
        }
        Object value = pick(own);
        return new Asked(
                anyCase(field + ":" + value), event -> values.apply(event).anyMatch(value::equals));
    }

    private Asked number(String field, Event like, Function<Event, Stream<BigInteger>> values) {
        List<BigInteger> own = values.apply(like).toList();
        if (own.isEmpty()) {
            return null;
        }
        BigInteger low = pick(own);
        BigInteger high = low.add(BigInteger.valueOf(random.nextInt(1 << random.nextInt(17))));
        Map<String, Predicate<BigInteger>> forms = new LinkedHashMap<>();
        forms.put("" + low, low::equals);
        forms.put("<" + low, value -> value.compareTo(low) < 0);
        forms.put("<=" + low, value -> value.compareTo(low) <= 0);
        forms.put(">" + low, value -> value.compareTo(low) > 0);
        forms.put("[" + low + " TO *]", value -> value.compareTo(low) >= 0);
        forms.put("[" + low + " TO " + high + "]", value -> value.compareTo(low) >= 0 && value.compareTo(high) <= 0);
        forms.put("{" + low + " TO " + high + "}", value -> value.compareTo(low) > 0 && value.compareTo(high) < 0);
        String form = pick(List.copyOf(forms.keySet()));
        return new Asked(
                anyCase(field) + ":" + form, event -> values.apply(event).anyMatch(forms.get(form)));
    }

    private Asked time(Event like) {
        Instant from = like.time();
        if (from == null) {
            return null;
        }
        Instant to = from.plusMillis(50L * (1 + random.nextInt(1 << random.nextInt(27))));
        return new Asked(
                "time:[" + from + " TO " + to + "}",
                event -> event.time() != null
                        && !event.time().isBefore(from)
                        && event.time().isBefore(to));
    }

    private Asked phrase(Event like) {
        boolean free = like.text() == null || random.nextBoolean();
        List<String> own = words(free ? like.summary() : like.text());
        if (own.isEmpty()) {
            return null;
        }
        int from = random.nextInt(own.size());
        List<String> sought = own.subList(from, Math.min(own.size(), from + 1 + random.nextInt(3)));
        Function<Event, Stream<String>> texts = event -> Stream.concat(
                Stream.ofNullable(event.text()),
                free ? Stream.concat(Stream.of(event.summary()), event.labels().stream()) : Stream.empty());
        return new Asked(
                (free ? "\"" : "text:\"") + anyCase(String.join(" ", sought)) + "\"",
                event -> texts.apply(event).anyMatch(text -> Collections.indexOfSubList(words(text), sought) >= 0));
    }

    private List<String> words(String text) {
        return split.computeIfAbsent(text, RandomQueries::split);
    }

    private static List<String> split(String text) {
        String plain = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        return WORD.matcher(MARK.matcher(plain).replaceAll("").replace("ł", "l").replace("ß", "ss"))
                .results()
                .map(word -> word.group())
                .toList();
    }

    private String anyCase(String text) {
        return random.nextBoolean() ? text.toLowerCase(Locale.ROOT) : text.toUpperCase(Locale.ROOT);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
