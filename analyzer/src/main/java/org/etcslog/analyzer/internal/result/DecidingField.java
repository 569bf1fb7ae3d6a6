package org.etcslog.analyzer.internal.result;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;

/** Finds the field of a record that a statement about it rests on. */
public final class DecidingField {
    private static final Pattern VARIABLE = Pattern.compile("\\b[A-Z]{1,3}_[A-Z_]+\\b");

    /** By a message's key; of several names, each layout has one. */
    private static final Map<String, List<String>> VARIABLES = Map.ofEntries(
            Map.entry("mode", List.of("M_MODE")),
            Map.entry("panel.mode", List.of("M_MODE")),
            Map.entry("level", List.of("M_LEVEL")),
            Map.entry("profile", List.of("M_MAMODE")),
            Map.entry("announces", List.of("M_LEVELTR")),
            Map.entry("position-known", List.of("NID_LRBG", "NID_BG")),
            Map.entry("group", List.of("NID_BG")),
            Map.entry("line-allows", List.of("V_STATIC")),
            Map.entry("quantity.speed", List.of("V_TRAIN")),
            Map.entry("quantity.permitted", List.of("V_PERM", "V_PERMITTED")),
            Map.entry("quantity.target", List.of("V_TARGET", "V_LOA")),
            Map.entry("quantity.release", List.of("V_RELEASE")),
            Map.entry("quantity.target-distance", List.of("D_TARGET", "D_LOA", "L_TARGET")),
            Map.entry("quantity.position", List.of("D_LRBG")),
            Map.entry("quantity.rear", List.of("D_LRBG")),
            Map.entry("quantity.min-front", List.of("D_LRBG")),
            Map.entry("quantity.max-front", List.of("D_LRBG")),
            Map.entry("quantity.ma-end", List.of("L_ENDSECTION")),
            Map.entry("quantity.previous-ma-end", List.of("L_ENDSECTION")),
            Map.entry("ma-gains", List.of("L_ENDSECTION")),
            Map.entry("ma-loses", List.of("L_ENDSECTION")),
            Map.entry("quantity.profile-start", List.of("D_MAMODE")),
            Map.entry("quantity.profile-speed", List.of("V_MAMODE")),
            Map.entry("quantity.profile-end", List.of("L_MAMODE")),
            Map.entry("quantity.rbc-border", List.of("D_RBCTR")),
            Map.entry("quantity.border", List.of("D_LEVELTR")),
            Map.entry("quantity.tsr-speed", List.of("V_TSR")),
            Map.entry("quantity.tsr-start", List.of("D_TSR")),
            Map.entry("quantity.tsr-end", List.of("L_TSR")),
            Map.entry("quantity.train-length", List.of("L_TRAIN")));

    private DecidingField() {}

    /** A variable that the statement names comes first, then what it speaks of, then what the record is written for. */
    public static OptionalInt of(Text statement, Event event) {
        List<Field> fields = event.fields();
        List<Text.Message> messages = statement
                .pieces()
                .filter(Text.Message.class::isInstance)
                .map(Text.Message.class::cast)
                .toList();
        int packet = messages.stream()
                .filter(message -> message.key().equals("packet"))
                .flatMapToInt(message -> named(fields, "NID_PACKET")
                        .filter(i -> fields.get(i)
                                .decimal()
                                .equals(message.arguments().get(0).en())))
                .findFirst()
                .orElse(0);
        Stream<String> names = Stream.concat(
                VARIABLE.matcher(statement.en()).results().map(MatchResult::group),
                messages.stream().flatMap(message -> VARIABLES.getOrDefault(message.key(), List.of()).stream()));
        OptionalInt found = names.flatMapToInt(name -> named(fields, name).filter(i -> i >= packet))
                .findFirst();
        return found.isPresent() ? found : packet > 0 ? OptionalInt.of(packet) : subject(event);
    }

    private static OptionalInt subject(Event event) {
        List<Field> fields = event.fields();
        return switch (event.kind()) {
            // A recorder's header has a NID_MESSAGE of its own.
            case RADIO_TO_TRAIN, RADIO_TO_TRACK -> named(fields, "NID_MESSAGE").max();
            case BALISE -> named(fields, "NID_PACKET").findFirst();
            case TEXT_START, TEXT_STOP -> named(fields, "X_TEXT").findFirst();
            case GENERAL, UNKNOWN_RECORD, OTHER_RECORD, TRAIN_DATA, SPEED_MONITORING -> OptionalInt.empty();
            default -> IntStream.range(0, fields.size()).max();
        };
    }

    private static IntStream named(List<Field> fields, String name) {
        return IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).name().equals(name));
    }
}
