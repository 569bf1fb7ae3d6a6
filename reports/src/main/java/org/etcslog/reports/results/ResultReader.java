package org.etcslog.reports.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/** Opens a result.json, and says what is wrong with one that cannot be used. */
final class ResultReader {
    private static final Set<String> BULK =
            Set.of("steps", "traffic", "findings", "translations", "consequences", "evidence");

    private ResultReader() {}

    static boolean isOne(Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.equals(ResultFile.NAME) || !name.endsWith(".json")) {
            return name.equals(ResultFile.NAME);
        }
        try {
            return format(file) != 0;
        } catch (JsonProcessingException | CharConversionException e) {
            return false;
        }
    }

    static ResultFile read(Path file, String name, String remedy, boolean outline) {
        String cause;
        try {
            if (Files.size(file) > ResultFile.MAX_BYTES) {
                throw InputException.of(name, "it is larger than " + (ResultFile.MAX_BYTES >> 20) + " MiB", remedy);
            }
            int format = format(file);
            if (format == ResultFile.FORMAT) {
                return bind(file, outline);
            }
            cause = format > ResultFile.FORMAT
                    ? "format " + format + " is too new for this release, which reads format " + ResultFile.FORMAT
                    : "it lacks 'format' or 'results'";
        } catch (JsonProcessingException e) {
            cause = e instanceof JsonMappingException wrong && !(e.getCause() instanceof JsonProcessingException)
                    ? "'" + path(wrong) + "' is missing or has a wrong value"
                    : "this is not valid JSON"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at line " + e.getLocation().getLineNr());
        } catch (CharConversionException e) {
            cause = "this is not text";
        } catch (NoSuchFileException e) {
            cause = "no such file";
        } catch (IOException e) {
            cause = "it cannot be read (" + (e instanceof AccessDeniedException ? "access denied" : e.getMessage())
                    + ")";
        }
        throw InputException.of(name, cause, remedy);
    }

    /** Looked up first, since a later format may not fit the records. It is 0 for a file of another kind. */
    private static int format(Path file) throws IOException {
        try (JsonParser parser = ResultBinding.MAPPER.createParser(Files.newInputStream(file))) {
            int format = 0;
            boolean results = false;
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    format = key.equals("format") ? parser.getValueAsInt() : format;
                    results |= key.equals("results");
                    if (results && format != 0) {
                        return format;
                    }
                    parser.skipChildren();
                }
            }
            return 0;
        }
    }

    private static ResultFile bind(Path file, boolean outline) throws IOException {
        TokenFilter lean = new TokenFilter() {
            @Override
            public @Nullable TokenFilter includeProperty(String key) {
                return BULK.contains(key) ? null : this;
            }
        };
        try (JsonParser parser = ResultBinding.MAPPER.createParser(Files.newInputStream(file))) {
            return ResultBinding.MAPPER.readValue(
                    outline
                            ? new FilteringParserDelegate(parser, lean, TokenFilter.Inclusion.INCLUDE_NON_NULL, true)
                            : parser,
                    ResultFile.class);
        }
    }

    /** Such as results[0].verdict. */
    private static String path(JsonMappingException wrong) {
        return wrong.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }
}
