package org.etcslog.archive.internal.query;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.Verdict;
import org.etcslog.common.Suggestions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/**
 * What may stand before a colon: a field or a variable.
 *
 * @param name under which it is indexed
 * @param allowed its only values, if it has a fixed set of them
 */
public record Key(String name, Type type, List<String> allowed) {
    /** The kind of a hit that is no event. */
    public static final String RESULT = "result";

    /** Likewise. */
    public static final String INCIDENT = "incident";

    public static final Key TIME = of("time", Type.TIME);
    public static final Key TEXT = of("text", Type.TEXT);
    public static final Key RUN = of("run", Type.KEYWORD);
    public static final Key KIND =
            fixed("kind", Stream.concat(Stream.of(Kind.values()).map(Kind::id), Stream.of(RESULT, INCIDENT)));
    public static final Key LEVEL = fixed("level", Stream.of(Level.values()).map(Level::name));
    public static final Key MODE = fixed("mode", Stream.of(Mode.values()).map(Mode::name));
    public static final Key SPEED = of("speed", Type.NUMBER);
    public static final Key ENGINE = of("engine", Type.NUMBER);
    public static final Key BALISE = of("balise", Type.IDENTITY);
    public static final Key LRBG = of("lrbg", Type.IDENTITY);
    public static final Key RBC = of("rbc", Type.IDENTITY);
    public static final Key MESSAGE = of("message", Type.NUMBER);
    public static final Key LABEL = of("label", Type.KEYWORD);
    public static final Key CASE = of("case", Type.KEYWORD);
    public static final Key ATTEMPT = of("attempt", Type.KEYWORD);
    public static final Key VERDICT =
            fixed("verdict", Stream.of(Verdict.values()).map(Verdict::id));
    public static final Key CAUSE = of("cause", Type.KEYWORD);
    public static final Key PARTY =
            fixed("party", Stream.of(Cause.Party.values()).map(Cause.Party::id));
    public static final Key STEP = of("step", Type.KEYWORD);
    public static final Key INCIDENT_TYPE =
            fixed(INCIDENT, Stream.of(Incident.Type.values()).map(Incident.Type::id));
    public static final Key PLACE = of("place", Type.KEYWORD);
    public static final Key TRAIN = of("train", Type.KEYWORD);
    public static final Key LINE = of("line", Type.KEYWORD);

    /** Written in kilometres, and indexed in metres. */
    public static final Key KM = of("km", Type.NUMBER);

    private static final Map<String, Key> FIELDS = fields();

    /** How the values of a key are written. */
    public enum Type {
        NUMBER,
        /** A country and a number in it, such as 262/15438, indexed as an {@link EtcsId}. */
        IDENTITY,
        KEYWORD,
        TEXT,
        TIME
    }

    /** The field or variable that was typed, in any letter case, or null. */
    public static @Nullable Key find(String typed, Names names) {
        Key field = FIELDS.get(typed.toLowerCase(Locale.ROOT));
        if (field != null) {
            return field;
        }
        String name = typed.toUpperCase(Locale.ROOT);
        String variable = name.endsWith(Vocabulary.RAW) ? name.substring(0, name.lastIndexOf('.')) : name;
        if (variable.equals(Vocabulary.DRIVER_ID)) {
            return of(variable, Type.KEYWORD);
        }
        String indexed = Vocabulary.isSpeed(variable) ? name : variable;
        return names.has(variable) ? of(indexed, Type.NUMBER) : null;
    }

    /** Sorted. */
    public static List<String> fieldNames() {
        return List.copyOf(FIELDS.keySet());
    }

    /** What to tell someone who typed a name that is neither. */
    public static String remedy(String typed, Names names) {
        Set<String> known = new HashSet<>(names.all());
        known.addAll(FIELDS.keySet());
        String remedy = Suggestions.remedy(typed, known);
        return remedy.endsWith("?")
                ? remedy
                : "use a variable such as V_TSR, or one of: " + String.join(", ", FIELDS.keySet());
    }

    /** The values that etcslog itself gives a key whose set is open: logs and users' packs may bring others. */
    Set<String> declared() {
        Set<String> values = new HashSet<>();
        if (equals(LABEL)) {
            Stream.of(Kind.values()).map(Decoder::labels).forEach(values::addAll);
        } else if (equals(CASE)) {
            Analyzer.builtIn().cases().stream().map(TestCase::id).forEach(values::add);
        }
        return values;
    }

    public boolean isPersonal() {
        return name.equals(Vocabulary.DRIVER_ID);
    }

    /** The value of one of this key's terms, as a query would give it. */
    public String valueOf(BytesRef term) {
        int prefix = name.length() + 1;
        if (type == Type.KEYWORD) {
            return Vocabulary.keywordOf(term, prefix);
        }
        BigInteger number = Vocabulary.numberOf(term, prefix);
        if (equals(KM)) {
            return new BigDecimal(number, 3).toPlainString();
        }
        return type == Type.IDENTITY ? EtcsId.text(number.intValue()) : number.toString();
    }

    private static Key of(String name, Type type) {
        return new Key(name, type, List.of());
    }

    private static Key fixed(String name, Stream<String> values) {
        return new Key(name, Type.KEYWORD, values.toList());
    }

    private static Map<String, Key> fields() {
        Map<String, Key> fields = new TreeMap<>();
        Stream.of(TIME, TEXT, RUN, KIND, LEVEL, MODE, SPEED, ENGINE, BALISE, LRBG, RBC, MESSAGE, LABEL)
                .forEach(key -> fields.put(key.name, key));
        Stream.of(CASE, ATTEMPT, VERDICT, CAUSE, PARTY, STEP, INCIDENT_TYPE, PLACE, TRAIN, LINE, KM)
                .forEach(key -> fields.put(key.name, key));
        fields.put("packet", of("NID_PACKET", Type.NUMBER));
        return fields;
    }
}
