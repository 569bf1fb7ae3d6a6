package org.etcslog.reports.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.io.function.Uncheck;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Traffic;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.TypedTimes;
import org.etcslog.reports.internal.json.RecordNullness;
import org.jspecify.annotations.Nullable;

/** How the records look in JSON: keys in snake case, constants in kebab case, and events as citations. */
final class ResultBinding {

    static final JsonMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .annotationIntrospector(new RecordNullness())
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .addModule(module())
            .build();

    private ResultBinding() {}

    /** Where a record stands; as evidence, also what it shows. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Citation(
            String file,
            @Nullable Long offset,
            @Nullable Long line,
            @JsonInclude @Nullable Instant time,
            @Nullable Instant recordedTime,
            @Nullable Text statement,
            @Nullable String record) {

        static Citation of(Event event, @Nullable Text statement) {
            return new Citation(
                    event.source(),
                    event.offset(),
                    event.line(),
                    event.time(),
                    Objects.equals(event.time(), event.recordedTime()) ? null : event.recordedTime(),
                    statement,
                    statement == null ? null : event.summary());
        }

        Event event() {
            Instant own = recordedTime == null ? time : recordedTime;
            String summary = Objects.toString(record, "");
            return new Event(
                    file,
                    offset,
                    line,
                    time,
                    own,
                    Kind.UNKNOWN_RECORD,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    List.of(),
                    null,
                    summary,
                    List.of(),
                    List.of(),
                    "");
        }

        Evidence evidence() {
            return new Evidence(Objects.requireNonNullElse(statement, Text.of("")), event());
        }
    }

    /** A radio message, whose direction is a word. */
    private record RadioMessage(
            int nidMessage,
            Heading direction,
            @Nullable String rbc,
            Traffic.Fate fate,
            @Nullable Event sent,
            @Nullable Event received) {
        enum Heading {
            TO_TRAIN,
            TO_TRACK
        }

        static RadioMessage of(Traffic.Message message) {
            Heading heading = message.toTrain() ? Heading.TO_TRAIN : Heading.TO_TRACK;
            return new RadioMessage(
                    message.number(), heading, message.rbc(), message.fate(), message.sent(), message.received());
        }

        Traffic.Message message() {
            return new Traffic.Message(nidMessage, direction == Heading.TO_TRAIN, rbc, sent, received, fate);
        }
    }

    /** Indented, with the same line ends on every system. */
    static byte[] write(ResultFile file, Language language) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        String json =
                Uncheck.apply(MAPPER.writer(printer).withAttribute(Language.class, language)::writeValueAsString, file);
        return (json + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static SimpleModule module() {
        SimpleModule module = new SimpleModule();
        bind(module, Instant.class, String.class, time -> TypedTimes.shown(time, null), ResultBinding::time);
        bind(module, Duration.class, Long.class, Duration::toMillis, Duration::ofMillis);
        bind(module, Event.class, Citation.class, event -> Citation.of(event, null), Citation::event);
        bind(
                module,
                Evidence.class,
                Citation.class,
                item -> Citation.of(item.event(), item.statement()),
                Citation::evidence);
        bind(module, Traffic.Message.class, RadioMessage.class, RadioMessage::of, RadioMessage::message);
        module.addKeyDeserializer(FormField.class, new KeyDeserializer() {
            @Override
            public FormField deserializeKey(String key, DeserializationContext context) {
                return FormField.valueOf(key.toUpperCase(Locale.ROOT));
            }
        });
        module.addSerializer(Text.class, new JsonSerializer<>() {
            @Override
            public void serialize(Text text, JsonGenerator out, SerializerProvider context) throws IOException {
                out.writeString(text.in((Language) context.getAttribute(Language.class)));
            }
        });
        module.addDeserializer(Text.class, new JsonDeserializer<>() {
            @Override
            public Text deserialize(JsonParser in, DeserializationContext context) throws IOException {
                return Text.of(context.readValue(in, String.class));
            }

            @Override
            public Text getEmptyValue(DeserializationContext context) {
                return Text.of("");
            }
        });
        return module;
    }

    private static Instant time(String text) {
        if (!text.matches("\\d{4}-.*")) {
            throw new DateTimeException("the year must have four digits");
        }
        return Instant.parse(text);
    }

    private static <T, J> void bind(
            SimpleModule module, Class<T> type, Class<J> json, Function<T, J> write, Function<J, T> read) {
        module.addSerializer(type, new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider context) throws IOException {
                context.defaultSerializeValue(write.apply(value), out);
            }
        });
        module.addDeserializer(type, new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                return read.apply(context.readValue(in, json));
            }
        });
    }
}
