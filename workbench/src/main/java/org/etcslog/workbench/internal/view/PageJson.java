package org.etcslog.workbench.internal.view;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.apache.commons.io.function.Uncheck;
import org.etcslog.decoder.InputException;
import org.etcslog.workbench.web.WebReply;
import org.jspecify.annotations.Nullable;

/** JSON to and from the page. page/types.js has the shapes; times are epoch milliseconds. */
public final class PageJson {
    static final JsonMapper MAPPER = new JsonMapper();

    private PageJson() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static WebReply reply(int status, Object value) {
        return Uncheck.get(() -> WebReply.bytes(status, "application/json", MAPPER.writeValueAsBytes(value)));
    }

    public static JsonNode read(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw InputException.of("the change", "it is no JSON", "load the page anew");
        }
    }

    static @Nullable Long millis(@Nullable Instant time) {
        return time == null ? null : time.toEpochMilli();
    }
}
